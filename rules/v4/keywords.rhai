//! ---
//! title:
//!   en: A context of use has the keywords of its heading
//!   ja: Context of Use のキーワードが見出しに合っている
//! each: context
//! formats: ["4.0"]
//! where: { action: [add, replace], code: { not: "" } }
//! severity: error
//! params: { headings: !data v4/keywords }
//! message:
//!   en: "{code} needs these keywords too: {names}"
//!   ja: "{code} に必須のキーワードがありません: {names}"
//! help:
//!   en: Add a keyword of each of these types.
//!   ja: 該当する種類のキーワードを追加してください。
//! variants:
//!   type:
//!     message:
//!       en: a keyword of the type {name} is not allowed under {code}
//!       ja: "{code} では、種類が {name} のキーワードを使用できません"
//!     help:
//!       en: "Remove it. This heading takes: [{allowed}]."
//!       ja: "取り除いてください。この見出しで使用できる種類: [{allowed}]。"
//!   repeated:
//!     message:
//!       en: the context of use has two keywords of the type {name}
//!       ja: Context of Use に、種類が {name} のキーワードが複数あります
//!     help:
//!       en: Keep one. For a document that belongs to both, add a second context of use.
//!       ja: 一つだけ残してください。両方に該当する文書には、Context of Use をもう一つ追加します。
//!   regional:
//!     message:
//!       en: which keywords the regional headings take is not known
//!       ja: 地域の見出しで使用できるキーワードが不明なため、確認していません
//!   unknown:
//!     message:
//!       en: the type of a keyword is not known, so the required ones were not checked
//!       ja: キーワードの種類が不明なため、必須のキーワードを確認できません
//! when:
//!   - { variant: [message, regional, unknown], sources: [eCTD4-070] }
//!   - { variant: [type, regional], sources: [eCTD4-071] }
//!   - { variant: repeated, sources: [eCTD4-072] }
//! ---
//! Keywords place a document within its heading, as attributes and study tagging files did in 3.2.2.
//! Regional keywords under an ICH heading are left to the region.

let keywords = context.keywords;
let seen = [];
for keyword in keywords {
    if keyword.type != "" && keyword.attribute in seen { report(keyword.element, "repeated", #{ name: keyword.attribute }); }
    seen.push(keyword.attribute);
}
let code = context.code;
if !code.starts_with("ich_") { not_checked(context.backbone, "regional"); return; }
let section = context.leaf.section;
let row = params.headings.find(|row| section in row.sections);
if row == () { return; }
let allowed = row.required + row.optional;
for keyword in keywords {
    if keyword.type.starts_with("ich_") && keyword.attribute != keyword.type && keyword.attribute !in allowed {
        report(keyword.element, "type", #{ name: keyword.attribute, code: code, allowed: allowed });
    }
}
let names = row.required.filter(|name| name !in seen);
if names.is_empty() { return; }
if keywords.some(|keyword| keyword.type == "") { not_checked(context, "unknown"); } else { report(context, #{ code: code, names: names }); }
