//! ---
//! title:
//!   en: The sequence folder holds one submissionunit.xml
//!   ja: 提出連続番号フォルダの直下に submissionunit.xml が一つある
//! each: sequence
//! formats: ["4.0"]
//! severity: error
//! message:
//!   en: the sequence has no submissionunit.xml
//!   ja: この提出には submissionunit.xml がありません
//! help:
//!   en: Export the sequence again, with the message directly in the sequence folder.
//!   ja: メッセージが提出連続番号フォルダの直下に置かれるよう、出力し直してください。
//! variants:
//!   name:
//!     message:
//!       en: the message is named "{name}", not submissionunit.xml
//!       ja: メッセージのファイル名が submissionunit.xml ではなく「{name}」です
//!     help:
//!       en: Rename it, in lower case.
//!       ja: 小文字でファイル名を修正してください。
//!   place:
//!     message:
//!       en: submissionunit.xml does not lie directly in the sequence folder
//!       ja: submissionunit.xml が提出連続番号フォルダの直下にありません
//!     help:
//!       en: Move it there.
//!       ja: 直下に移動してください。
//!   second:
//!     message:
//!       en: the sequence has a second message beside {see}
//!       ja: この提出には {see} のほかにもメッセージがあります
//!     help:
//!       en: Remove this one.
//!       ja: このファイルを取り除いてください。
//! when:
//!   - { variant: message, sources: [eCTD4-059] }
//!   - { variant: name, sources: [eCTD4-059] }
//!   - { variant: place, sources: [eCTD4-063, eCTD4-059] }
//!   - { variant: second, sources: [eCTD4-061] }
//! ---
//! The agency finds a unit by this one file.

let file = sequence.index?.file;
if file == () { report(sequence); return; }
if file.name != "submissionunit.xml" { report(file, "name", #{ name: file.name }); }
if file.folder != sequence.folder { report(file, "place"); }
for other in sequence.files_named("submissionunit.xml") {
    if other != file { report(other, "second", #{ see: file }); }
}
