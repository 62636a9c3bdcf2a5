//! ---
//! title:
//!   en: A study's later STF appends to its latest one
//!   ja: 試験の後続のSTFが直近のSTFに append している
//! each: stf
//! formats: [3.2.2]
//! where: { previous: { not: null } }
//! severity: warning
//! sources: [us-S8]
//! message:
//!   en: this STF of the study {id} does not append to its latest one, {expected}
//!   ja: 試験 {id} のこのSTFは、直近のSTF（{expected}）に append していません
//! help:
//!   en: Write operation="append" and modified-file="{expected}".
//!   ja: operation="append"、modified-file="{expected}" と記述してください。
//! ---
//! The chain of appends is what makes several STFs one study. A target that does not exist is reported by
//! the rule on targets.

import "lib/backbone" as backbones;

let leaf = stf.leaf;
let latest = stf.previous.leaf;
if latest.ended_by != () && latest.ended_by != leaf && latest.ended_by.sequence.order <= leaf.sequence.order { return; }
if leaf.operation == "append" && (leaf.target == () || leaf.target == latest) { return; }
report(leaf.at("operation"), #{ id: stf.study_id, expected: backbones::reference_to(leaf, latest) });
