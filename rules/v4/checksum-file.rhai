//! ---
//! title:
//!   en: sha256.txt holds the checksum of the message
//!   ja: sha256.txt にメッセージのチェックサムがある
//! each: sequence
//! formats: ["4.0"]
//! where: { index: { not: null } }
//! severity: error
//! message:
//!   en: sha256.txt states {stated}, but the SHA-256 of {see} is {actual}
//!   ja: sha256.txt の値は {stated} ですが、{see} の SHA-256 は {actual} です
//! help:
//!   en: Write {actual} into sha256.txt, if the message is the right one.
//!   ja: メッセージが正しいものであれば、sha256.txt に {actual} と記述してください。
//! variants:
//!   line-ends:
//!     message:
//!       en: the SHA-256 of {see} is {actual}, and would be the stated {stated} with {line_ends} line ends
//!       ja: "{see} の SHA-256 は {actual} ですが、改行コードが {line_ends} であれば記載の {stated} と一致します"
//!     help:
//!       en: The line ends were converted after publishing. Copy the original message again, in binary mode.
//!       ja: 作成後に改行コードが変換されています。元のメッセージをバイナリモードでコピーし直してください。
//!   none:
//!     message:
//!       en: sha256.txt holds no SHA-256 of 64 hexadecimal digits
//!       ja: sha256.txt に SHA-256（16進数64桁）がありません
//!   extra:
//!     message:
//!       en: sha256.txt has the right checksum, but is not those 64 digits alone in plain text
//!       ja: sha256.txt のチェックサムは正しいものの、64桁の値以外の内容があるか、文字コードが異なります
//!   missing:
//!     message:
//!       en: the sequence has no sha256.txt
//!       ja: この提出には sha256.txt がありません
//!   name:
//!     message:
//!       en: the checksum file is {see}, not sha256.txt directly in the sequence folder
//!       ja: チェックサムのファイルが {see} です。提出連続番号フォルダ直下の sha256.txt でなければなりません
//!     help:
//!       en: Rename or move it.
//!       ja: ファイル名又は場所を修正してください。
//! when:
//!   - { variant: [missing, name], sources: [eCTD4-060] }
//!   - { variant: [message, line-ends, none], sources: [eCTD4-062] }
//!   - { variant: extra, severity: warning, sources: [eCTD4-062] }
//! ---
//! ICH does not fix the bytes of this file, and FDA's own samples end it with a space, so white space is
//! allowed.

let message = sequence.index.file;
let actual = message.sha256;
let file = sequence.file_at("sha256.txt") ?? sequence.files_named("sha256.txt").get(0);
if file == () { report(sequence, "missing", #{ actual: actual }); return; }
if file.path_in_sequence != "sha256.txt" { report(file, "name", #{ see: file }); }
if actual == () || file.error != () { return; }
let text = file.text.trimmed().to_lower();
let stated = text.captures("\\b[0-9a-f]{64}\\b")?[0];
let values = #{ stated: stated, actual: actual, see: message };
if stated == () { report(file, "none", values); return; }
if stated == actual {
    if text != stated || !file.head(2).matches("^(3.|4.|6.|20|0.)(3.|4.|6.|20|0[9ad])$") { report(file, "extra", values); }
    return;
}
values.line_ends = if message.sha256_with_crlf == stated { "CRLF" } else if message.sha256_with_lf == stated { "LF" };
report(file, if values.line_ends == () { "message" } else { "line-ends" }, values);
