//! ---
//! title:
//!   en: Each file has the checksum that its document states
//!   ja: ファイルのチェックサムが文書の記載と一致する
//! each: document
//! formats: ["4.0"]
//! where: { is_update: false, checksum: { matches: "^[0-9a-fA-F]{64}$" } }
//! severity: error
//! sources: [eCTD4-064]
//! message:
//!   en: the document states the checksum {stated}, but the SHA-256 of {see} is {actual}
//!   ja: 文書のチェックサムは {stated} ですが、{see} の SHA-256 は {actual} です
//! help:
//!   en: If the file was changed on purpose, write the new checksum. Otherwise restore the file.
//!   ja: 意図してファイルを変更した場合はチェックサムを更新してください。そうでなければ元のファイルに戻してください。
//! variants:
//!   line-ends:
//!     message:
//!       en: the SHA-256 of {see} is {actual}, and would be the stated {stated} with {line_ends} line ends
//!       ja: "{see} の SHA-256 は {actual} ですが、改行コードが {line_ends} であれば記載の {stated} と一致します"
//!     help:
//!       en: The line ends were converted after publishing, as Git and FTP can do. Copy the original file again, in binary mode.
//!       ja: 作成後に Git や FTP などで改行コードが変換されています。元のファイルをバイナリモードでコピーし直してください。
//!   unreadable:
//!     message:
//!       en: "{see} cannot be read, so its checksum was not compared"
//!       ja: "{see} を読み込めないため、チェックサムを照合できません"
//! ---
//! The checksum proves that the agency has the very file that was published. A file whose name differs only
//! in case is compared too.

import "lib/files" as files;

let leaf = document.leaf;
let file = document.file ?? if leaf?.likeness in ["case", "backslashes", "spelling"] { leaf.meant_file };
let stated = document.checksum.to_lower();
let actual = if file == () { leaf?.elsewhere?.checksum ?? stated } else { file.sha256 };
if actual == stated { return; }
let values = #{ stated: stated, actual: actual, see: file ?? document.path };
if actual == () { not_checked(document, "unreadable", values); return; }
values.line_ends = if !files::may_be_converted(file) { () } else if file.sha256_with_crlf == stated { "CRLF" } else if file.sha256_with_lf == stated { "LF" };
report(document.at("checksum"), if values.line_ends == () { "message" } else { "line-ends" }, values);
