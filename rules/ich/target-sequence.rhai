//! ---
//! title: { en: "A leaf modifies a leaf of an earlier sequence", ja: "変更の対象が以前の提出のリーフである" }
//! each: leaf
//! formats: [3.2.2]
//! where: { operation: [append, replace, delete], restated: false, backbone.region: { not: jp }, target_reach: { not: none } }
//! severity: error
//! sources: [spec6-append-same]
//! supersedes: [ich/first-new]
//! message:
//!   en: the operation {operation} acts on a leaf of its own sequence
//!   ja: operation が {operation} のリーフが、同じ提出のリーフを対象としています
//! help:
//!   en: Let modified-file name a leaf of an earlier sequence. A document that was never submitted needs no replacing or deleting.
//!   ja: modified-file には以前の提出のリーフを指定してください。未提出の文書を置換又は削除する必要はありません。
//! variants:
//!   itself:
//!     message:
//!       en: modified-file names this very leaf
//!       ja: modified-file がこのリーフ自身を指しています
//!   later:
//!     message:
//!       en: modified-file leads to {path}, in a later sequence than {sequence}
//!       ja: modified-file が、提出連続番号 {sequence} より後の提出の {path} を指しています
//!     help:
//!       en: Correct the sequence number in modified-file.
//!       ja: modified-file の提出連続番号を修正してください。
//!   append:
//!     message:
//!       en: the leaf appends to a leaf of its own sequence
//!       ja: 同じ提出のリーフに対して append しています
//!     help:
//!       en: Ask the agency whether it accepts this, or submit both documents as new.
//!       ja: 受け入れられるか規制当局に確認するか、両方の文書を new として提出してください。
//! when:
//!   - { variant: append, severity: warning }
//!   - { variant: [message, itself, later], sources: [qa36-4] }
//! ---
//! An operation acts on what the agency already holds. The one exception is an append within a
//! sequence, which needs the agency's consent.

import "lib/backbone" as backbones;

let target = leaf.target;
if target != () && target.sequence.order < leaf.sequence.order { return; }
if backbones::names_several(leaf) || backbones::form_fault(leaf) != () { return; }
let at = leaf.at("modified-file");
if target == leaf {
    report(at, "itself");
} else if target?.sequence == leaf.sequence {
    if leaf.operation == "append" { report(at, "append", #{ see: target }); } else { report(at, #{ operation: leaf.operation, see: target }); }
} else if target != () || leaf.target_reach in ["absent-sequence", "unreadable"] && backbones::looks_ahead(leaf) {
    report(at, "later", #{ path: leaf.target_path, sequence: leaf.sequence.name });
}
