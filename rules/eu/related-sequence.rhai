//! ---
//! title:
//!   en: related-sequence fits the submission unit
//!   ja: related-sequence が提出単位と一致している
//! each: element
//! formats: [3.2.2]
//! where: { name: envelope, backbone.region: eu }
//! severity: error
//! params: { opening_units: [initial, reformat] }
//! message:
//!   en: the unit {unit} opens an activity, so related-sequence must be {own}, not "{found}"
//!   ja: 提出単位 {unit} は手続の開始に当たるため、related-sequence は "{found}" ではなく {own} とします
//! help:
//!   en: Write this sequence's own number, or correct the submission unit.
//!   ja: この提出の提出連続番号を記述するか、submission-unit を修正してください。
//! variants:
//!   continuing:
//!     message:
//!       en: the unit {unit} continues an activity, but related-sequence names this sequence itself
//!       ja: 提出単位 {unit} は手続の継続に当たりますが、related-sequence がこの提出自身を指しています
//!     help:
//!       en: Write the number of the sequence that opened the activity, or correct the submission unit.
//!       ja: 手続を開始した提出の提出連続番号を記述するか、submission-unit を修正してください。
//! when:
//!   - { variant: message, sources: [eu-14.6] }
//!   - { variant: continuing, sources: [eu-14.7] }
//! ---
//! Agencies gather the sequences of one regulatory activity by this number.

import "lib/eu" as eu;

let unit = eu::value(element, "submission-unit", "type");
if unit == "" { not_applicable(element); return; }
let opens = unit in params.opening_units;
not_applicable(element, if opens { "continuing" } else { "message" });
// Where the envelope and the folder disagree on the number, that fault has its own finding.
let own = [element.sequence.name, element.first("sequence")?.text];
for related in element.select("related-sequence") {
    let values = #{ unit: unit, own: own[0], found: related.text };
    if opens && related.text !in own { report(related, values); }
    if !opens && related.text == own[0] { report(related, "continuing", values); }
}
