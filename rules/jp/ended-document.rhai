//! ---
//! title: { en: A replaced or deleted document is no longer listed, ja: 置換又は削除した文書を記述していない }
//! each: leaf
//! formats: [3.2.2]
//! where: { restated: true, state: [replaced, deleted] }
//! severity: error
//! sources: [jp-8.2-cumulative]
//! message:
//!   en: '"{title}" was replaced in {ended}, but is listed as if it were still current'
//!   ja: 「{title}」は提出連続番号 {ended} で置換されていますが、有効な文書として記述されています
//! help:
//!   en: Remove this entry. From the sequence that replaces or deletes a document on, the backbone leaves it out; its file stays where it is.
//!   ja: この記述を削除してください。置換又は削除した文書は、その提出以降のXMLインスタンスには記述しません（ファイルはそのまま残します）。
//! variants:
//!   deleted:
//!     message:
//!       en: '"{title}" was deleted in {ended}, but is listed as if it were still current'
//!       ja: 「{title}」は提出連続番号 {ended} で削除されていますが、有効な文書として記述されています
//! ---
//! A backbone describes the dossier as it then stands. In the notice's examples the replacing or
//! deleting leaf takes the place of the old one in that very sequence.

let ender = leaf.ended_by;
if ender == () || ender.sequence.order > leaf.sequence.order { return; }
// A leaf whose modified-file is at fault may not have meant this document.
if ender.target?.origin != leaf.origin || ender.operation !in ["replace", "delete"] { return; }
let values = #{ title: if leaf.title.is_blank() { leaf.path } else { leaf.title.trimmed() }, ended: ender.sequence.name, see: ender };
if ender.operation == "delete" { report(leaf, "deleted", values); } else { report(leaf, values); }
