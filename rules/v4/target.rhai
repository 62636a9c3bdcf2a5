//! ---
//! title:
//!   en: What is replaced, suspended or reordered was sent earlier and is active
//!   ja: 置換、削除、並べ替えの対象が提出済みで有効である
//! each: context
//! formats: ["4.0"]
//! where: { action: [replace, suspend, reorder] }
//! severity: error
//! message:
//!   en: no earlier sequence has the context of use or leaf {id}
//!   ja: Context of Use 又はリーフ {id} は以前の提出にありません
//! help:
//!   en: "Name the id of an active context of use of this application. A 3.2.2 leaf is written like 0000.ich#ID."
//!   ja: "この申請の有効な Context of Use の id を記述してください。3.2.2 のリーフは 0000.ich#ID の形式で記述します。"
//! variants:
//!   ended:
//!     message:
//!       en: "{id} is no longer active: {see} replaced or suspended it"
//!       ja: "{id} は {see} で置換又は削除され、既に有効ではありません"
//!     help:
//!       en: Name the context of use that is active now, or add a new one.
//!       ja: 現在有効な Context of Use を指定するか、新規に追加してください。
//!   same-unit:
//!     message:
//!       en: "{id} is sent in this unit or a later one, not an earlier one"
//!       ja: "{id} は以前の提出ではなく、この提出又は後の提出に含まれています"
//!   conflict:
//!     message:
//!       en: "{id} is both replaced and suspended in this unit"
//!       ja: "{id} は、この提出で置換と削除の両方の対象になっています"
//!     help:
//!       en: "Remove the suspension: a replacement ends its target anyway."
//!       ja: 置換により対象は無効になるため、削除の記述を取り除いてください。
//!   document:
//!     message:
//!       en: the suspended context of use names a document
//!       ja: 削除（suspended）する Context of Use が文書を参照しています
//!     help:
//!       en: Remove derivedFrom.
//!       ja: derivedFrom を取り除いてください。
//!   mode:
//!     message:
//!       en: the context of use {id} is sent again without updateMode
//!       ja: Context of Use {id} が updateMode なしで再提出されています
//!     help:
//!       en: To reorder it, write updateMode="R" on its priorityNumber.
//!       ja: 並べ替える場合は、priorityNumber に updateMode="R" を記述してください。
//!   history:
//!     message:
//!       en: a part of the history was not supplied or cannot be read, so {id} cannot be looked up
//!       ja: 以前の提出の一部が提供されていないか読み込めないため、{id} を確認できません
//! when:
//!   - { where: { action: replace }, sources: [eCTD4-026] }
//!   - { where: { action: suspend }, variant: [message, ended, same-unit, conflict, history], sources: [eCTD4-080] }
//!   - { where: { action: reorder }, sources: [ig4-9.2.5, eCTD4-027] }
//!   - { variant: document, sources: [eCTD4-028] }
//! ---
//! Several contexts of one unit may replace the same target, and one may replace several. A suspension
//! cannot be undone.

import "lib/v4" as v4;

let sequence = context.sequence;
if context.action == "suspend" && context.element.first("derivedFrom") != () { report(context.element.first("derivedFrom"), "document"); }
for target in context.targets {
    let at = target.element;
    let values = #{ id: target.id };
    let leaf = target.leaf;
    if target.reach in ["absent-sequence", "unreadable"] { not_checked(at, "history", values); }
    else if target.reach == "none" { continue; }
    else if leaf == () { report(at, values); }
    else if leaf.sequence.order >= sequence.order { report(at, "same-unit", values); }
    else if v4::is_ended_before(leaf, sequence) { report(at, "ended", values + #{ see: leaf.ended_by ?? leaf }); }
    else if context.action == "suspend" && leaf.modified_by.some(|other| other.operation == "replace" && other.sequence == sequence) { report(at, "conflict", values); }
    else if context.action == "reorder" && v4::stated(context.element.parent, "priorityNumber", "updateMode") == "" { report(context, "mode", values); }
}
