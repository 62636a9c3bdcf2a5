//! ---
//! title: { en: Both XML instances have a stylesheet, ja: 両方のXMLインスタンスにスタイルシートがある }
//! each: sequence
//! formats: [3.2.2]
//! severity: error
//! sources: [jp-2.2]
//! supersedes: [ich/empty-folder]
//! params:
//!   folder: util/style
//!   standard: { index: ectd-2-0.xsl, regional: jp-regional-1-0.xsl }
//! message:
//!   en: "{folder} has no stylesheet for {instances}"
//!   ja: "{folder} に {instances} のスタイルシートがありません"
//! help:
//!   en: Add the standard stylesheet ({names}), or one of your own that works alike, and name it in the instance.
//!   ja: 標準スタイルシート（{names}）又は同様に動作する申請者作成のスタイルシートを格納し、XMLインスタンスから参照してください。
//! variants:
//!   unreadable:
//!     message:
//!       en: the instance or the folder cannot be read, so its stylesheet is unknown
//!       ja: XMLインスタンス又はフォルダを読み込めないため、スタイルシートを確認できません
//! ---
//! Reviewers open the dossier through its stylesheets. Applicants may write their own, so any file
//! that the instance names will do, whatever its name and checksum.

let folder = sequence.folder_at(params.folder);
let instances = [];
let names = [];
for backbone in [sequence.index, sequence.regional] {
    if backbone == () || backbone.stylesheets.some(|sheet| sheet.file != ()) { continue; }
    // With the standard one at hand, a wrong reference is ich/prolog's finding.
    let standard = params.standard[backbone.kind];
    if sequence.file_at(`${params.folder}/${standard}`) != () { continue; }
    if !backbone.well_formed || folder?.error != () { not_checked(backbone, "unreadable"); continue; }
    instances.push(backbone.file.name);
    names.push(standard);
}
if !instances.is_empty() { report(folder ?? sequence, #{ instances: instances, names: names }); }
