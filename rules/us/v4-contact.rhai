//! ---
//! title:
//!   en: A new activity has a contact, and a contact keeps its type
//!   ja: 新しい規制活動に連絡先があり、連絡先の種類が変更されていない
//! each: sequence
//! formats: ["4.0"]
//! severity: warning
//! params: { continuing: [us_submission_unit_type_4, us_submission_unit_type_5] }
//! message:
//!   en: the new regulatory activity has no contact
//!   ja: 新しい規制活動に連絡先がありません
//! help:
//!   en: Add a callBackContact for the regulatory contact.
//!   ja: 薬事担当の連絡先を callBackContact に記述してください。
//! variants:
//!   type:
//!     message:
//!       en: the contact {id} has the type {found}, but had {expected} at {see}
//!       ja: 連絡先 {id} の種類は {found} ですが、{see} では {expected} です
//!     help:
//!       en: Keep its type. For another role, add a contact with a new id.
//!       ja: 種類は変更せず、別の役割には新しい id の連絡先を追加してください。
//! when:
//!   - { variant: message, sources: [US-eCTD4-524] }
//!   - { variant: type, sources: [US-eCTD4-559] }
//! ---
//! FDA's corrective action accepts a contact of any type for the first unit of an activity.

import "lib/v4" as v4;

let types = #{};
let activities = [];
for each in sequence.application.sequences.extract(0, sequence.order + 1) {
    for own in v4::activities(each) {
        let parties = own.submission.select("callBackContact/contactParty");
        let is_new = own.id !in activities && own.unit_type !in params.continuing;
        if each == sequence && is_new && parties.is_empty() { report(own.submission); }
        activities.push(own.id);
        for party in parties {
            let id = v4::stated(party, "id", "root").to_lower();
            let code = v4::stated(party, "code", "code");
            if id == "" || code == "" { continue; }
            let first = types.get(id);
            if first == () { types[id] = #{ code: code, party: party }; }
            else if each == sequence && first.code != code { report(party.first("code"), "type", #{ id: id, found: code, expected: first.code, see: first.party }); }
        }
    }
}
