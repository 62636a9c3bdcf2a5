//! ---
//! title:
//!   en: Each file is named by a document
//!   ja: すべてのファイルが文書から参照されている
//! each: file
//! formats: ["4.0"]
//! where: { referenced: false, backbone: null }
//! severity: error
//! sources: [eCTD4-069]
//! supersedes: [v4/file-name, v4/archive]
//! message:
//!   en: no document of this sequence names "{name}"
//!   ja: 「{name}」は、この提出のどの文書からも参照されていません
//! help:
//!   en: Add a document and a context of use for the file, or remove it.
//!   ja: 文書と Context of Use を追加するか、ファイルを取り除いてください。
//! variants:
//!   system:
//!     message:
//!       en: "\"{name}\" was left by the operating system or an editor, and no document names it"
//!       ja: 「{name}」はOS又はエディタが作成したファイルで、どの文書からも参照されていません
//!     help:
//!       en: Delete it. You may have to show hidden files to see it.
//!       ja: 削除してください。隠しファイルを表示しないと見えないことがあります。
//!   unknown:
//!     message:
//!       en: the message is absent, misplaced or unreadable, so it is unknown which files it names
//!       ja: メッセージがないか、場所が誤っているか、読み込めないため、参照されているファイルを確認できません
//! ---
//! Only the message and its checksum need no document. eCTD 4.0 has no util folder.

let name = file.name;
if name.to_lower() in ["sha256.txt", "submissionunit.xml"] { return; }
let sequence = file.sequence;
if sequence.index?.well_formed != true || sequence.index.file.folder != sequence.folder { not_checked(sequence, "unknown"); return; }
if !file.meant_by.is_empty() { return; }
report(file, if name.matches("(?i)^(thumbs\\.db|desktop\\.ini|\\.ds_store|\\._.*|~\\$.*)$") { "system" } else { "message" }, #{ name: name });
