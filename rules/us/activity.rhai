//! ---
//! title:
//!   en: A sequence opens a regulatory activity, or continues the one that it names
//!   ja: 提出が手続を開始するか、指定した手続を正しく継続している
//! each: element
//! formats: [3.2.2]
//! where: { name: application, backbone.region: us }
//! severity: error
//! params: { codes: !data us/codes, continuing: [fdasst4, fdasst5], once: [fdasst1, fdasst3, fdasst6, fdasst7] }
//! message:
//!   en: the sub-type {sub_type} continues an activity, but submission-id {id} opened none
//!   ja: サブタイプ {sub_type} は手続の継続ですが、submission-id {id} は手続を開始した提出ではありません
//! help:
//!   en: Write as submission-id the number of the first sequence of the activity.
//!   ja: submission-id には、手続の最初の提出連続番号を記述してください。
//! variants:
//!   future:
//!     message:
//!       en: submission-id {id} is after this sequence, so FDA cannot have it
//!       ja: submission-id {id} はこの提出より後の番号で、FDAには存在しません
//!   taken:
//!     message:
//!       en: the sub-type {sub_type} opens an activity, but submission-id {id} belongs to another one
//!       ja: サブタイプ {sub_type} は手続の開始ですが、submission-id {id} は別の手続のものです
//!     help:
//!       en: Write this sequence's own number as submission-id.
//!       ja: submission-id には、この提出の提出連続番号を記述してください。
//!   type:
//!     message:
//!       en: the submission type is {found}, but the activity {id} is of the type {expected}
//!       ja: 提出の種類が {found} ですが、手続 {id} の種類は {expected} です
//!     help:
//!       en: Keep the type of the activity, or name the right activity.
//!       ja: 手続の種類に合わせるか、正しい手続を指定してください。
//!   twice:
//!     message:
//!       en: the activity {id} already has a sequence of the sub-type {sub_type}
//!       ja: 手続 {id} には、サブタイプ {sub_type} の提出が既にあります
//!     help:
//!       en: Use the sub-type amendment, or open a new activity.
//!       ja: サブタイプを amendment にするか、新しい手続を開始してください。
//!   absent:
//!     message:
//!       en: the sequence {id}, which opened this activity, was not supplied
//!       ja: この手続を開始した提出 {id} が提供されていません
//! when:
//!   - { variant: message, sources: [us-A10] }
//!   - { variant: [future, absent], sources: [us-A7] }
//!   - { variant: [type, absent], sources: [us-A8] }
//!   - { variant: taken, sources: [us-A9] }
//!   - { variant: twice, severity: warning, sources: [us-A11] }
//! ---
//! FDA files each sequence under the activity whose first sequence submission-id names.

import "lib/us" as us;

fn stated_in(sequence, number) { us::applications(sequence).map(|other| us::facts(other)).find(|other| other.number == number) }

let own = us::facts(element);
if !own.id.matches("^[0-9]{4}$") || own.has_files && own.sequence != element.sequence.name { return; }
let types = params.codes["submission-type"];
let continues = own.sub_type in params.continuing;
let values = #{ id: own.id, sub_type: us::shown(own.sub_type, params.codes["submission-sub-type"]) };
if own.id > own.sequence { report(own.id_at, "future", values); return; }
if own.id == own.sequence { if continues { report(own.id_at, values); } return; }

let opening = if own.has_files { element.sequence.application.sequence_named(own.id) };
if opening?.regional?.version == "2.01" { return; }
let first = stated_in(opening, own.number);
if first == () { not_checked(own.id_at, "absent", values); return; }
values.see = first.id_at;
if first.id != own.id || first.submission_type != own.submission_type && !continues {
    report(own.id_at, if continues { "message" } else { "taken" }, values);
} else if first.submission_type != own.submission_type {
    if own.submission_type !in types || first.submission_type !in types { return; }
    report(own.id_at.at("submission-type"), "type", values + #{ found: us::shown(own.submission_type, types), expected: us::shown(first.submission_type, types) });
} else if own.sub_type in params.once {
    let earlier = element.sequence.previous;
    while earlier != () {
        let other = stated_in(earlier, own.number);
        if other?.id == own.id && other.sub_type == own.sub_type { report(own.sequence_at, "twice", values + #{ see: other.sequence_at }); return; }
        earlier = earlier.previous;
    }
}
