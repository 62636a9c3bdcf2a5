//! ---
//! title:
//!   en: index-md5.txt stands beside index.xml
//!   ja: index.xml と同じフォルダに index-md5.txt がある
//! each: sequence
//! formats: [3.2.2]
//! severity: error
//! sources: [spec5-index-md5]
//! supersedes: [ich/file-name, ich/stray-file, ich/unreferenced-file, ich/util-contents]
//! message:
//!   en: the sequence has no index-md5.txt
//!   ja: この提出に index-md5.txt がありません
//! help:
//!   en: Save the MD5 of index.xml as index-md5.txt, directly in the sequence folder.
//!   ja: index.xml の MD5 を index-md5.txt として、提出連続番号フォルダの直下に格納してください。
//! variants:
//!   name:
//!     message:
//!       en: the checksum file is named "{found}", but must be named "index-md5.txt"
//!       ja: チェックサムファイルの名前が「{found}」です。「index-md5.txt」とします
//!   place:
//!     message:
//!       en: index-md5.txt is in {found}, but must be directly in {expected}
//!       ja: index-md5.txt が {found} にあります。{expected} の直下に格納します
//! ---
//! No leaf can hold the checksum of `index.xml` itself, so it travels in a file of its own.
//! The regional backbone needs no such file, since its leaf holds its checksum.

import "lib/files" as files;

if files::is_void(sequence) || sequence.file_at("index-md5.txt") != () { return; }
let misnamed = sequence.folder.files.find(|file| file.name.matches("(?i)md5"));
let misplaced = sequence.files_named("index-md5.txt");
if misnamed != () {
    report(misnamed, "name", #{ found: misnamed.name });
} else if !misplaced.is_empty() {
    report(misplaced[0], "place", #{ found: misplaced[0].folder.path, expected: sequence.name });
} else {
    report(sequence);
}
