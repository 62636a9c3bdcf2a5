//! ---
//! title:
//!   en: The application type, submission type and sub-type go together
//!   ja: 申請の種類、提出の種類及びサブタイプの組合せが正しい
//! each: element
//! formats: [3.2.2]
//! where: { name: application, backbone.region: us }
//! severity: error
//! params: { codes: !data us/codes, combinations: !data us/combinations, dated_sub_type: fdasst3, usable_types: [fdaat1, fdaat2, fdaat3, fdaat4, fdaat5, fdaat6] }
//! message:
//!   en: the submission type {kind} does not go with the application type {found}
//!   ja: 提出の種類 {kind} は、申請の種類 {found} には使用できません
//! help:
//!   en: "It goes with: {allowed}."
//!   ja: 使用できるのは次のとおりです：{allowed}
//! variants:
//!   sub-type:
//!     message:
//!       en: the submission type {kind} does not go with the sub-type {found}
//!       ja: 提出の種類 {kind} に、サブタイプ {found} は使用できません
//!   date:
//!     message:
//!       en: the submission type {kind} does not go with supplement-effective-date-type="{found}"
//!       ja: 提出の種類 {kind} に、supplement-effective-date-type="{found}" は使用できません
//!     help:
//!       en: "Give the attribute only when a supplement is first applied for, with one of: [{allowed}]."
//!       ja: この属性は一部変更の申請時にのみ、次のいずれかで記述します：[{allowed}]
//! when:
//!   - { variant: message, sources: [fda-2034] }
//!   - { variant: sub-type, sources: [fda-2022] }
//!   - { variant: date, severity: warning, sources: [us-A17] }
//! ---
//! FDA routes a sequence by these three codes. Its own table was not available, so check a finding against
//! FDA's Module 1 specification.

import "lib/us" as us;

let own = us::facts(element);
let allowed = params.combinations.get(own.submission_type);
if allowed == () { return; }
let codes = params.codes;
let kind = us::shown(own.submission_type, codes["submission-type"]);
let values = |found, allowed, list| #{ kind: kind, found: us::shown(found, list), allowed: allowed.map(|code| us::shown(code, list)) };
if own.application_type in params.usable_types && own.application_type !in allowed.applications {
    report(own.id_at.at("submission-type"), values.call(own.application_type, allowed.applications, codes["application-type"]));
} else if own.sub_type in codes["submission-sub-type"] && own.sub_type !in allowed.sub_types {
    report(own.sequence_at.at("submission-sub-type"), "sub-type", values.call(own.sub_type, allowed.sub_types, codes["submission-sub-type"]));
} else {
    let name = "supplement-effective-date-type";
    let date = own.id_at.attribute(name) ?? "";
    let is_needed = own.sub_type == params.dated_sub_type && !allowed.dates.is_empty();
    if date == "" && is_needed || date in codes[name] && date !in allowed.dates { report(own.id_at.at(name), "date", values.call(date, allowed.dates, codes[name])); }
}
