//! ---
//! title:
//!   en: The sequence folder holds only the backbone, its checksum, the modules and util
//!   ja: 提出連続番号フォルダの直下には所定のファイル及びフォルダだけがある
//! each: sequence
//! formats: [3.2.2]
//! severity: info
//! sources: [spec4-layout]
//! params:
//!   files: [index.xml, index-md5.txt]
//!   folders: [m1, m2, m3, m4, m5, util]
//! supersedes: [ich/file-name]
//! message:
//!   en: "\"{name}\" lies directly in the sequence folder, where only {files} belong"
//!   ja: 提出連続番号フォルダの直下に「{name}」があります。直下に置くファイルは {files} だけです
//! help:
//!   en: Move it into a module, or out of the sequence.
//!   ja: いずれかのモジュールのフォルダ、又は提出連続番号フォルダの外に移動してください。
//! variants:
//!   folder:
//!     message:
//!       en: the folder "{name}" is none of {folders}
//!       ja: フォルダ「{name}」は {folders} のいずれでもありません
//! ---
//! Appendix 4 of the specification lists what a sequence folder holds, but no ICH check forbids more.
//! So this is only a note, which the profiles of stricter regions raise.

import "lib/files" as files;

if files::is_void(sequence) { return; }
for file in sequence.folder.files {
    if file.name !in params.files && file.backbone == () && file.meant_by.is_empty() {
        report(file, #{ name: file.name });
    }
}
for folder in sequence.folder.folders {
    let is_empty = folder.files.is_empty() && folder.folders.is_empty();
    if folder.name.to_lower() !in params.folders && !is_empty { report(folder, "folder", #{ name: folder.name }); }
}
