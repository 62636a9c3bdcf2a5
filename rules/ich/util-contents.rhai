//! ---
//! title:
//!   en: util/dtd and util/style hold only ICH and regional files
//!   ja: util/dtd 及び util/style にはICH及び地域のファイルだけがある
//! each: file
//! formats: [3.2.2]
//! where: { path_in_sequence: { matches: "^util/(dtd|style)/" } }
//! severity: warning
//! sources: [qa-51]
//! params:
//!   allowed:
//!     - '^ich-(ectd|stf)-v?\d+-\d+\.dtd$'
//!     - '^[a-z]{2,3}-(regional|envelope|leaf)[-v0-9]*\.(dtd|mod|xsd)$'
//!     - '^(xlink|xml)\.xsd$'
//!     - '^(valid-values|[a-z-]+-type)\.xml$'
//!     - '^(ectd-\d-\d|ich-stf-stylesheet.*|[a-z]{2,3}-regional[-v0-9]*)\.xsl$'
//! supersedes: [ich/file-name]
//! message:
//!   en: "\"{name}\" is not a support file of ICH or of a region"
//!   ja: 「{name}」はICH又は地域のサポートファイルではありません
//! help:
//!   en: Remove it. This folder is only for the published DTDs, schemas, value lists and stylesheets.
//!   ja: このファイルを削除してください。このフォルダには、公開されているDTD、スキーマ、値の一覧及びスタイルシートだけを格納します。
//! ---
//! No leaf names the files in `util`, so a document left there is never reviewed. The support files of
//! other regions do no harm. Stylesheets in `util/style` are judged by `ich/util-style`.

if file.path_in_sequence.matches("(?i)^util/style/.*\\.(xslt?|css)$") { return; }
if !params.allowed.some(|pattern| file.name.matches(pattern)) {
    report(file, #{ name: file.name });
}
