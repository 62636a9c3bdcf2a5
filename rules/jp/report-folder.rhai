//! ---
//! title: { en: Each study report has a folder of its own, ja: 報告書ごとにフォルダがある }
//! each: leaf
//! formats: [3.2.2]
//! where:
//!   restated: false
//!   reach: found
//!   file.extension: pdf
//!   section: { within: ["4.2", "5.3.1", "5.3.2", "5.3.3", "5.3.4", "5.3.5", "5.3.6"] }
//! severity: info
//! sources: [jp-5.1.2.2]
//! message:
//!   en: the report "{name}" lies directly in the section's folder {folder}
//!   ja: 報告書「{name}」がCTD項目のフォルダ {folder} の直下にあります
//! help:
//!   en: Give each report a folder, with a name that tells its content, such as the study number.
//!   ja: 報告書ごとに、試験番号など内容が判別できる名称のフォルダを作成してください。
//! ---
//! A report often grows into several files, and its folder keeps them together. A section's folder
//! is known by its name, which starts with the digits of the CTD number.

let folder = leaf.file.folder;
let digits = folder.name.captures("^m([45])$|^([45]\\d+)-");
if digits == () { return; }
let number = digits[0].replaced("\\D", "");
if leaf.section.replaced("\\.", "").starts_with(number) {
    report(leaf.file, #{ name: leaf.file.name, folder: folder.name });
}
