//! ---
//! title:
//!   en: A sequence is a folder tree with backbones
//!   ja: 提出がXMLインスタンスを持つフォルダ構成である
//! each: sequence
//! formats: [3.2.2]
//! where: { index: null, regional: null, folder.error: null }
//! severity: error
//! supersedes: [ich/index-file, ich/regional-file, ich/index-md5-file]
//! message:
//!   en: "the sequence is no eCTD: it has neither index.xml nor us-regional.xml"
//!   ja: index.xml も us-regional.xml もなく、eCTDではありません
//! help:
//!   en: Publish the sequence as an eCTD, and send its whole folder.
//!   ja: eCTDとして作成し、提出連続番号のフォルダ全体を送付してください。
//! variants:
//!   single:
//!     message:
//!       en: the sequence is the single file "{name}", not a folder tree
//!       ja: 提出がフォルダ構成ではなく、単一のファイル「{name}」です
//!   empty:
//!     message:
//!       en: the sequence holds no file
//!       ja: 提出にファイルがありません
//! when:
//!   - { variant: single, sources: [fda-3] }
//!   - { variant: empty, sources: [fda-4] }
//!   - { variant: message, sources: [fda-6] }
//! ---
//! These are among FDA's most frequent reasons for a rejection.

let files = sequence.files;
if files.is_empty() { report(sequence, "empty"); }
else if files.len() == 1 { report(sequence, "single", #{ name: files[0].name }); }
else { report(sequence); }
