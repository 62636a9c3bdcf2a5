//! ---
//! title: { en: "A replaced or deleted leaf is not modified again", ja: "置換又は削除済みのリーフを再び変更していない" }
//! each: leaf
//! formats: [3.2.2]
//! where: { operation: [append, replace, delete], restated: false, target: { not: null } }
//! severity: error
//! sources: [qa-44]
//! message:
//!   en: the target "{title}" was already replaced in sequence {ended}
//!   ja: 対象のリーフ「{title}」は提出連続番号 {ended} で既に置換されています
//! help:
//!   en: "Name the leaf that is current now: {current}."
//!   ja: "現在有効なリーフを指定してください: {current}。"
//! variants:
//!   deleted:
//!     message:
//!       en: the target "{title}" was already deleted in sequence {ended}
//!       ja: 対象のリーフ「{title}」は提出連続番号 {ended} で既に削除されています
//!     help:
//!       en: A deleted leaf cannot be modified. To bring the document back, submit it as new.
//!       ja: 削除済みのリーフは変更できません。文書を再び提出する場合は new とします。
//!   twice:
//!     message:
//!       en: the target "{title}" is also replaced or deleted by another leaf of this sequence
//!       ja: 対象のリーフ「{title}」は、この提出の別のリーフでも置換又は削除されています
//!     help:
//!       en: Let only one leaf act on it. Submit further documents as new.
//!       ja: 対象を変更するリーフは一つだけにし、他の文書は new として提出してください。
//!   deletion:
//!     message:
//!       en: the target is a delete leaf, which stands for no document
//!       ja: 対象のリーフは delete のリーフであり、文書を表していません
//!     help:
//!       en: A deletion cannot be modified or undone. To bring the document back, submit it as new.
//!       ja: 削除の変更や取消しはできません。文書を再び提出する場合は new とします。
//! ---
//! Only a current leaf can be a target. Otherwise the lifecycle forks, and nobody can tell which
//! document is in effect.

import "lib/backbone" as backbones;

let target = leaf.target;
if target.sequence.order >= leaf.sequence.order { return; }
let at = leaf.at("modified-file");
if target.operation == "delete" { report(at, "deletion", #{ see: target }); return; }
let ender = backbones::earlier_ender(leaf);
if ender == () { return; }
let values = #{ title: target.title.trimmed(), ended: ender.sequence.name, see: ender };
if ender.sequence == leaf.sequence { report(at, "twice", values); return; }
let last = ender;
while last.ended_by != () && last.ended_by.sequence.order in (last.sequence.order + 1)..leaf.sequence.order { last = last.ended_by; }
if last.operation == "delete" {
    report(at, "deleted", values + #{ ended: last.sequence.name, see: last });
} else {
    report(at, values + #{ current: if last.id == "" { last.href } else { backbones::reference_to(leaf, last) } });
}
