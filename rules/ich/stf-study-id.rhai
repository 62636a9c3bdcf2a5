//! ---
//! title:
//!   en: Two studies do not share a study ID
//!   ja: 異なる試験で study-id が重複していない
//! each: stf
//! formats: [3.2.2]
//! where: { study_id: { not: "" }, previous: null }
//! severity: warning
//! sources: [qa-62]
//! message:
//!   en: another study under this heading has the study-id "{id}" too
//!   ja: 同じ見出しの別の試験にも study-id "{id}" があります
//! help:
//!   en: Give each study an ID of its own, or append this STF to the other one.
//!   ja: 試験ごとに別のIDを付けるか、このSTFを他方に append してください。
//! variants:
//!   elsewhere:
//!     message:
//!       en: a study in {section} has the study-id "{id}" too
//!       ja: "{section} の試験にも study-id \"{id}\" があります"
//! ---
//! A viewer tells studies apart by their IDs.

let position = stf.leaf.position;
let namesakes = stf.namesakes;
let other = namesakes.find(|other| other.leaf.position == position) ?? namesakes.get(0);
if other == () { return; }
let at = stf.backbone.root.first("study-identifier/study-id");
report(at, if other.leaf.position == position { "message" } else { "elsewhere" }, #{ id: stf.study_id, section: other.leaf.section, see: other });
