//! ---
//! title:
//!   en: The files of 5.4 are in the folder of 5.4
//!   ja: 5.4 のファイルが 5.4 のフォルダにある
//! each: leaf
//! formats: [3.2.2]
//! where: { section: { within: ["5.4"] }, reach: found, restated: false, operation: { not: delete } }
//! severity: info
//! sources: [qa-42]
//! params: { elsewhere: "^m[1-4]/|^m5/(5-?[23]|[^/]+$)", folder: m5/54-lit-ref }
//! message:
//!   en: the leaf is in 5.4, but its file {see} is outside the folder of 5.4
//!   ja: 5.4 のリーフですが、ファイル {see} が 5.4 のフォルダの外にあります
//! help:
//!   en: Store the publication in {folder}. A leaf under the study report may name it there too.
//!   ja: 文献は {folder} に格納してください。総括報告書の下のリーフからも、そのファイルを参照できます。
//! ---
//! Publications that a study report cites are stored with the literature, not with the report. Folder
//! names are free, so only a path that plainly belongs elsewhere is reported.

let file = leaf.file;
if file.sequence != leaf.sequence || !file.path_in_sequence.matches(params.elsewhere) { return; }
if !file.leaves.some(|other| other.section.within(["3.3", "4.3"])) {
    report(leaf.at("xlink:href"), #{ see: file });
}
