//! ---
//! title:
//!   en: There are no empty folders
//!   ja: 空のフォルダがない
//! each: sequence
//! severity: error
//! sources: [qa-54]
//! supersedes: [eu/folder-structure]
//! message:
//!   en: the folder "{name}" is empty
//!   ja: フォルダ「{name}」が空です
//! help:
//!   en: Remove it, and each folder above it that then becomes empty.
//!   ja: このフォルダを削除してください。それにより空になる上位のフォルダも削除してください。
//! when:
//!   - { where: { format: "4.0" }, severity: warning, sources: [ig4-5.1] }
//! ---
//! An empty folder makes the reviewer wonder whether a file was lost. Where a leaf shows that one was,
//! the missing file is the finding.

let empty = sequence.folders.filter(|folder| folder.files.is_empty() && folder.folders.is_empty() && folder.error == ());
if empty.is_empty() { return; }
let awaited = sequence.leaves.filter(|leaf| leaf.reach == "missing" && leaf.operation != "delete").map(|leaf| leaf.path.replaced("/[^/]*$", ""));
for folder in empty {
    if folder.parent != () && folder.path !in awaited { report(folder, #{ name: folder.name }); }
}
