//! ---
//! title:
//!   en: A unit starts a regulatory activity with a new id, or continues one with its id and type
//!   ja: 規制活動を新しいIDで開始するか、同じIDと種類で継続している
//! each: sequence
//! formats: ["4.0"]
//! severity: error
//! params:
//!   starting: [us_submission_unit_type_1, us_submission_unit_type_3, us_submission_unit_type_6, us_submission_unit_type_7]
//!   continuing: [us_submission_unit_type_4, us_submission_unit_type_5]
//! message:
//!   en: this unit continues the activity {id}, which no earlier unit began
//!   ja: この提出は規制活動 {id} の継続ですが、その活動を開始した提出がありません
//! help:
//!   en: Write the submission id of the unit that began the activity.
//!   ja: 規制活動を開始した提出の Submission id を記述してください。
//! variants:
//!   type:
//!     message:
//!       en: the activity has the submission type {expected} in {see}, but {found} here
//!       ja: この規制活動の Submission の種類は {see} では {expected} ですが、ここでは {found} です
//!     help:
//!       en: Keep the type of the activity, or begin a new one with a new id.
//!       ja: 同じ種類にするか、新しい id で別の規制活動を開始してください。
//!   taken:
//!     message:
//!       en: the unit type {found} begins an activity, but {see} began one with the id {id} already
//!       ja: Submission Unit の種類 {found} は規制活動を開始するものですが、id {id} は {see} で既に使われています
//!     help:
//!       en: Give a new activity a new UUID. To add to the old one, send an amendment.
//!       ja: 新しい規制活動には新しいUUIDを付けてください。既存の活動に追加する場合は amendment とします。
//!   extension:
//!     message:
//!       en: the 3.2.2 sequence number {found} is given again, though {see} carried the activity over already
//!       ja: この規制活動は {see} で移行済みですが、3.2.2 の提出連続番号 {found} が再び記述されています
//!     help:
//!       en: Remove the extension from the submission id.
//!       ja: Submission id から extension を取り除いてください。
//!   history:
//!     message:
//!       en: the activity {id} began in no 4.0 unit that was supplied
//!       ja: 規制活動 {id} を開始した 4.0 の提出が提供されていません
//! when:
//!   - { variant: [message, history], sources: [US-eCTD4-506, US-eCTD4-563] }
//!   - { variant: type, sources: [US-eCTD4-561] }
//!   - { variant: taken, sources: [US-eCTD4-562] }
//!   - { variant: extension, sources: [US-eCTD4-563] }
//!   - { values: { is_repeat: true }, sources: [US-eCTD4-560] }
//! ---
//! FDA's summary lists US-eCTD4-563 as a warning, and its detailed entry as a high error, which is followed
//! here. A unit type that is sent twice breaks both 560 and 562, and is one finding.

import "lib/v4" as v4;

let before = [];
let earlier = sequence.previous;
let has_old_format = false;
while earlier != () {
    before += v4::activities(earlier);
    has_old_format = has_old_format || earlier.format == "3.2.2";
    earlier = earlier.previous;
}
for (own, place) in v4::activities(sequence) {
    if !v4::is_uuid(own.id) { continue; }
    let item = own.submission.first("id/item");
    let values = #{ id: own.id };
    let same = before.filter(|other| other.id == own.id && other.number == own.number);
    if same.is_empty() {
        if own.unit_type !in params.continuing { continue; }
        // The other applications of a group have their histories elsewhere.
        if sequence.whole_history && !has_old_format && place == 0 { report(item, values); } else { not_checked(item, "history", values); }
        continue;
    }
    let origin = same[-1];
    let starting = params.starting;
    let start = same.find(|other| other.unit_type in starting);
    if start != () && own.unit_type in starting {
        report(item, "taken", values + #{ found: own.unit_type, see: start.submission, is_repeat: start.unit_type == own.unit_type });
    } else if own.submission_type != origin.submission_type && own.submission_type != "" {
        report(own.submission.first("code"), "type", #{ found: own.submission_type, expected: origin.submission_type, see: origin.submission });
    }
    let extension = item.attribute("extension") ?? "";
    if extension != "" { report(item.at("extension"), "extension", #{ found: extension, see: origin.submission }); }
}
