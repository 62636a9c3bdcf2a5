//! ---
//! title:
//!   en: A study has each dataset once as new
//!   ja: 試験内で同じデータセットを重複して new にしていない
//! each: study
//! severity: warning
//! sources: [fda-1737, US-eCTD4-519]
//! message:
//!   en: the study {id} already has a dataset {name} with the title "{title}"
//!   ja: 試験 {id} には、タイトル「{title}」のデータセット {name} が既にあります
//! help:
//!   en: Use the operation replace to update it, or give the two different titles.
//!   ja: 更新する場合は replace を使用してください。別のものであれば、タイトルを変えてください。
//! ---
//! Reviewers cannot tell which of two such datasets is the right one.

let seen = #{};
for leaf in study.leaves {
    let name = leaf.path.replaced(".*/", "").to_lower();
    if leaf.operation != "new" && leaf.context == () || !name.ends_with(".xpt") { continue; }
    let key = `${name} ${leaf.title.trimmed()}`;
    let first = seen.get(key);
    if first == () { seen[key] = leaf; }
    else if first != leaf && leaf.sequence == study.sequence { report(leaf, #{ id: study.id, name: name, title: leaf.title.trimmed(), see: first }); }
}
