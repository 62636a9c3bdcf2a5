//! ---
//! title:
//!   en: A new document has a title, a path and a checksum, and an update has only the correction
//!   ja: 新しい文書にタイトル、パス、チェックサムがあり、更新には訂正内容だけがある
//! each: document
//! formats: ["4.0"]
//! severity: error
//! message:
//!   en: the document has no title
//!   ja: 文書にタイトルがありません
//! help:
//!   en: Add a title with a value.
//!   ja: title に値を記述してください。
//! variants:
//!   path:
//!     message:
//!       en: the new document has no path
//!       ja: 新しい文書にパスがありません
//!     help:
//!       en: Add text/reference. To correct the title of an earlier document, write updateMode="R" on the title.
//!       ja: text/reference を記述してください。提出済み文書のタイトルを訂正する場合は、title に updateMode="R" を記述します。
//!   checksum:
//!     message:
//!       en: the new document has no checksum
//!       ja: 新しい文書にチェックサムがありません
//!     help:
//!       en: Add integrityCheck with the SHA-256 of the file.
//!       ja: integrityCheck にファイルの SHA-256 を記述してください。
//!   form:
//!     message:
//!       en: the checksum "{found}" is not the 64 hexadecimal digits of SHA-256
//!       ja: チェックサム「{found}」は SHA-256（16進数64桁）ではありません
//!     help:
//!       en: Set the publishing tool to SHA-256. MD5 belongs to eCTD 3.2.2.
//!       ja: 作成ツールを SHA-256 に設定してください。MD5 は eCTD 3.2.2 のものです。
//!   algorithm:
//!     message:
//!       en: integrityCheckAlgorithm is "{found}", but must be "SHA256"
//!       ja: integrityCheckAlgorithm が「{found}」です。「SHA256」でなければなりません
//!     help:
//!       en: Write integrityCheckAlgorithm="SHA256".
//!       ja: integrityCheckAlgorithm="SHA256" と記述してください。
//!   repeated:
//!     message:
//!       en: the id {id} is already that of the document at {see}
//!       ja: id {id} は {see} の文書で既に使われています
//!     help:
//!       en: Give a new document a new UUID. To use the old one again, only name its id in the context of use.
//!       ja: 新しい文書には新しいUUIDを付けてください。提出済みの文書を再利用する場合は、Context of Use でその id を参照するだけです。
//!   update:
//!     message:
//!       en: the update of a document has a path, a checksum or an algorithm
//!       ja: 文書の更新にパス、チェックサム又はアルゴリズムが記述されています
//!     help:
//!       en: "Remove them: the file of a document never changes. For a new file, send a new document without updateMode."
//!       ja: 取り除いてください。文書のファイルは変更できません。新しいファイルは、updateMode のない新しい文書として提出します。
//!   unknown:
//!     message:
//!       en: the updated document {id} is in none of the sequences that were supplied
//!       ja: 更新対象の文書 {id} が、提供されたどの提出にもありません
//! when:
//!   - { variant: message, sources: [eCTD4-047] }
//!   - { variant: path, sources: [eCTD4-050] }
//!   - { variant: checksum, sources: [eCTD4-048] }
//!   - { variant: form, sources: [eCTD4-049] }
//!   - { variant: algorithm, sources: [eCTD4-049] }
//!   - { variant: repeated, sources: [eCTD4-046] }
//!   - { variant: update, sources: [eCTD4-085] }
//!   - { variant: unknown, sources: [eCTD4-046] }
//!   - { values: { has_path: false }, sources: [eCTD4-050] }
//! ---
//! A document is sent once. Later units may correct its title or language, or use it again by its id.

let only_text_changes = document.is_update && document.element.first("title") == ();
if document.title.is_blank() && !only_text_changes { report(document.at("title")); }
if document.is_update {
    if document.href + document.checksum + document.checksum_type != "" { report(document.element.first("text"), "update"); }
    else if document.earlier == () && document.id != "" { not_checked(document, "unknown", #{ id: document.id }); }
    return;
}
if document.earlier != () {
    report(document.at("ID"), "repeated", #{ id: document.id, see: document.earlier, has_path: document.href != "" });
    if document.href == "" { return; }
}
if document.href.is_blank() { report(document, "path"); }
if document.checksum == "" { report(document, "checksum"); }
else if !document.checksum.matches("^[0-9a-fA-F]{64}$") { report(document.at("checksum"), "form", #{ found: document.checksum }); }
else if document.checksum_type != "SHA256" { report(document.at("checksum-type"), "algorithm", #{ found: document.checksum_type }); }
