//! ---
//! title:
//!   en: The file of each document exists
//!   ja: 文書のファイルが存在する
//! each: document
//! formats: ["4.0"]
//! where: { is_update: false, reach: { not: none } }
//! severity: error
//! sources: [eCTD4-051]
//! message:
//!   en: the file {path} does not exist
//!   ja: ファイル {path} がありません
//! help:
//!   en: Add the file, or correct the reference. It counts from the sequence folder.
//!   ja: ファイルを追加するか、reference を修正してください。パスは提出連続番号フォルダから記述します。
//! variants:
//!   case:
//!     message:
//!       en: the file {path} does not exist; {see} does, and differs in letter case
//!       ja: ファイル {path} がありません。大文字・小文字だけが異なる {see} があります
//!     help:
//!       en: Use lower case in both the name and the reference. Windows ignores the difference, but the agency's system may not.
//!       ja: 名前と reference の両方を小文字にしてください。Windows では区別されませんが、当局のシステムでは区別されることがあります。
//!   backslashes:
//!     message:
//!       en: the reference has backslashes, and so does not lead to {see}
//!       ja: reference に円記号（バックスラッシュ）が使われているため、{see} を参照できません
//!     help:
//!       en: Separate folders with "/".
//!       ja: フォルダの区切りには「/」を使用してください。
//!   spelling:
//!     message:
//!       en: the file "{path}" does not exist; {see} does, and differs in white space or Unicode form
//!       ja: ファイル「{path}」がありません。空白又はUnicodeの表記だけが異なる {see} があります
//!   content:
//!     message:
//!       en: the file {path} does not exist, but {see} has the stated checksum
//!       ja: ファイル {path} がありません。チェックサムが一致する {see} があります
//!   name:
//!     message:
//!       en: the file {path} does not exist, but {see} has that name and no document
//!       ja: ファイル {path} がありません。同じ名前で参照されていない {see} があります
//!   absolute:
//!     message:
//!       en: the reference "{path}" is not a relative path
//!       ja: reference「{path}」が相対パスではありません
//!   later:
//!     message:
//!       en: the reference leads to {path}, which belongs to a later sequence
//!       ja: reference の参照先 {path} は、後の提出のファイルです
//!   unknown:
//!     message:
//!       en: "{path} is in a sequence or application that was not supplied, or in a folder that cannot be listed"
//!       ja: "{path} は、提供されていない提出若しくは申請、又は読み込めないフォルダにあります"
//!   displaced:
//!     message:
//!       en: the message is in the wrong folder, so its relative paths cannot be followed
//!       ja: メッセージの場所が誤っているため、相対パスを確認できません
//! when:
//!   - { variant: backslashes, sources: [eCTD4-074] }
//! ---
//! The file may lie in an earlier sequence or in another application. Names are compared exactly, whatever
//! the operating system.

let at = document.at("xlink:href");
let sequence = document.sequence;
let values = #{ path: document.path };
if document.reach == "found" {
    if document.file.sequence.order > sequence.order { report(at, "later", values); }
    return;
}
if sequence.index.file.folder != sequence.folder { not_checked(sequence.index, "displaced"); return; }
let leaf = document.leaf;
if leaf?.elsewhere != () {
    if leaf.elsewhere.checksum == () { report(at, values); }
} else if document.reach == "absolute" {
    report(at, "absolute", #{ path: document.href });
} else if document.reach !in ["missing", "outside"] {
    not_checked(at, "unknown", values);
} else if leaf?.meant_file != () {
    report(at, leaf.likeness, values + #{ see: leaf.meant_file });
} else {
    report(at, values);
}
