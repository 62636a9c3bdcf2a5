//! ---
//! title:
//!   en: A study has one keyword under a heading
//!   ja: 同じ見出しの下で、一つの試験に一つのキーワードを用いている
//! each: study
//! formats: ["4.0"]
//! severity: warning
//! sources: [US-eCTD4-555]
//! message:
//!   en: the study {id} has the two keywords "{found}" and "{expected}" under {section}
//!   ja: "{section} で、試験 {id} に「{found}」と「{expected}」の二つのキーワードが使われています"
//! help:
//!   en: Use one keyword for all documents of the study. Its title can be corrected with updateMode.
//!   ja: 試験のすべての文書に同じキーワードを使用してください。試験名は updateMode で訂正できます。
//! ---
//! Two keywords make one study look like two.

let first = ();
for leaf in study.leaves {
    let keyword = leaf.context?.keywords?.find(|keyword| keyword.attribute == "study");
    first = first ?? keyword;
    if keyword != () && keyword.code != first.code && leaf.sequence == study.sequence {
        report(keyword.element, #{ id: study.id, section: study.section, found: keyword.code, expected: first.code, see: first.element });
        return;
    }
}
