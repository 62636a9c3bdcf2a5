//! ---
//! title:
//!   en: One leaf names each study tagging file
//!   ja: 1つのSTFを参照するリーフは1つである
//! each: stf
//! formats: [3.2.2]
//! severity: warning
//! sources: [qa-60]
//! message:
//!   en: a second leaf names the study tagging file {path}
//!   ja: STF {path} を参照する2つ目のリーフです
//! help:
//!   en: Give each heading and each sequence an STF of its own.
//!   ja: 見出しごと、提出ごとに別のSTFを作成してください。
//! ---
//! An STF describes the leaves of one heading, so it cannot stand in two places.

for leaf in stf.file.leaves {
    if leaf != stf.leaf && !leaf.restated && leaf.operation != "delete" { report(leaf.at("xlink:href"), #{ path: stf.file.path, see: stf.leaf }); }
}
