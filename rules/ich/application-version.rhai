//! ---
//! title: { en: "application-version gives the version of a PDF", ja: "application-version にPDFのバージョンを記述している" }
//! each: leaf
//! formats: [3.2.2]
//! where: { operation: { not: delete } }
//! severity: warning
//! sources: [qa-56]
//! params:
//!   pattern: '(^|\D)(1\.[0-7]|2\.0)($|\D)|(?i:PDF/A)'
//! message:
//!   en: application-version is "{found}", which names no PDF version
//!   ja: application-version の「{found}」はPDFのバージョンを示していません
//! help:
//!   en: Write the version of the file format, as in "PDF 1.4", not that of the program that made the file.
//!   ja: 作成したソフトウェアのバージョンではなく、「PDF 1.4」のようにファイル形式のバージョンを記述してください。
//! variants:
//!   not-pdf:
//!     message:
//!       en: application-version is "{found}", but the leaf's file is not a PDF
//!       ja: application-version が「{found}」ですが、リーフのファイルはPDFではありません
//!     help:
//!       en: Leave the attribute out. It is used for PDFs only.
//!       ja: この属性はPDFにのみ使用します。記述しないでください。
//! ---
//! The attribute tells the agency which PDF version to expect. Publishing tools spell it in many ways,
//! so any value with a PDF version in it passes.

let found = leaf.attribute("application-version");
if found == () || found.is_blank() { return; }
if leaf.file != () && leaf.file.extension != "pdf" {
    report(leaf.at("application-version"), "not-pdf", #{ found: found });
} else if !found.normalized().matches(params.pattern) {
    report(leaf.at("application-version"), #{ found: found });
}
