//! ---
//! title:
//!   en: The sequence folder holds index.xml
//!   ja: 提出連続番号フォルダに index.xml がある
//! each: sequence
//! formats: [3.2.2]
//! severity: error
//! sources: [qa36-1]
//! supersedes: [ich/file-name, ich/stray-file, ich/unreferenced-file, ich/util-contents]
//! message:
//!   en: the sequence has no index.xml
//!   ja: この提出に index.xml がありません
//! help:
//!   en: Put the ICH backbone directly in the sequence folder, under the name index.xml.
//!   ja: ICHのXMLインスタンスを、index.xml という名前で提出連続番号フォルダの直下に格納してください。
//! variants:
//!   name:
//!     message:
//!       en: the backbone is named "{found}", but must be named "index.xml"
//!       ja: XMLインスタンスのファイル名が「{found}」です。「index.xml」とします
//!     help:
//!       en: Rename it to index.xml, in lower case.
//!       ja: ファイル名を小文字の index.xml に変更してください。
//!   place:
//!     message:
//!       en: index.xml is in {found}, but must be directly in {expected}
//!       ja: index.xml が {found} にあります。{expected} の直下に格納します
//!   unreadable:
//!     message:
//!       en: the folder cannot be listed, so index.xml cannot be looked for
//!       ja: フォルダの一覧を取得できないため、index.xml の有無を確認できません
//! ---
//! The agency's system opens a sequence by this exact name, in this exact place. A misnamed or
//! misplaced backbone is still read, so that the rest of the sequence is checked.

let file = sequence.index?.file;
if sequence.folder.error != () {
    not_checked(sequence, "unreadable");
} else if file == () {
    report(sequence);
} else if file.folder != sequence.folder {
    report(file, "place", #{ found: file.folder.path, expected: sequence.name });
} else if file.name != "index.xml" {
    report(file, "name", #{ found: file.name });
}
