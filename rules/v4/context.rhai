//! ---
//! title:
//!   en: A new context of use has a heading, a document and an id of its own
//!   ja: 新しい Context of Use に見出し、文書、固有のIDがある
//! each: context
//! formats: ["4.0"]
//! where: { action: [add, replace] }
//! severity: error
//! message:
//!   en: the new context of use names no document
//!   ja: 新しい Context of Use が文書を参照していません
//! help:
//!   en: Add derivedFrom/documentReference with the id of a document.
//!   ja: derivedFrom/documentReference に文書の id を記述してください。
//! variants:
//!   code:
//!     message:
//!       en: the new context of use has no heading code
//!       ja: 新しい Context of Use に見出しコードがありません
//!     help:
//!       en: Add a code with its codeSystem.
//!       ja: code と codeSystem を記述してください。
//!   system:
//!     message:
//!       en: the heading code has no codeSystem
//!       ja: 見出しコードに codeSystem がありません
//!     help:
//!       en: Add the OID of its list.
//!       ja: コードリストのOIDを記述してください。
//!   repeated:
//!     message:
//!       en: the id {id} is already that of the context of use at {see}
//!       ja: id {id} は {see} の Context of Use で既に使われています
//!     help:
//!       en: Give it a new UUID. To replace the other, name that in replacementOf.
//!       ja: 新しいUUIDを付けてください。置換する場合は replacementOf で参照します。
//! when:
//!   - { variant: message, sources: [eCTD4-027] }
//!   - { variant: code, sources: [eCTD4-075] }
//!   - { variant: system, sources: [eCTD4-081] }
//!   - { variant: repeated, sources: [eCTD4-021] }
//! ---
//! Only a suspension and a reordering repeat the id of an earlier context, and only they leave out the
//! heading and the document.

import "lib/v4" as v4;

let element = context.element;
if context.namesake != () { report(element.first("id").at("root"), "repeated", #{ id: context.id, see: context.namesake }); }
if (context.uses?.reach ?? "none") == "none" { report(context); }
if context.code == "" { report(context, "code"); }
else if v4::stated(element, "code", "codeSystem") == "" { report(element.first("code"), "system"); }
