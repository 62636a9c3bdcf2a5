//! ---
//! title: { en: Module 1 files lie under m1/jp, ja: 第1部のリーフファイルが m1/jp フォルダ以下にある }
//! each: leaf
//! formats: [3.2.2]
//! where: { backbone.region: jp, reach: found }
//! severity: warning
//! sources: [jp-m1-files]
//! params: { folder: m1/jp }
//! message:
//!   en: the Module 1 document "{name}" lies in {found}, outside {folder}
//!   ja: 第1部のリーフファイル「{name}」が {folder} の外（{found}）にあります
//! help:
//!   en: Move it into {folder} or a folder below, and correct its xlink:href.
//!   ja: "{folder} 又はその下のフォルダに移動し、xlink:href を修正してください。"
//! ---
//! The Module 1 instance and its documents share one folder. Subfolders of it are allowed.

let file = leaf.file;
if !file.path_in_sequence.starts_with(params.folder + "/") {
    report(file, #{ name: file.name, found: file.folder.path });
}
