//! ---
//! title:
//!   en: The application, submission and unit types go together
//!   ja: 申請、Submission、Submission Unit の種類の組合せが正しい
//! each: sequence
//! formats: ["4.0"]
//! severity: error
//! params: { codes: !data us/codes, combinations: !data us/combinations, usable_types: [fdaat1, fdaat2, fdaat3, fdaat4, fdaat5, fdaat6] }
//! message:
//!   en: the submission type {kind} does not go with the application type {found}
//!   ja: Submission の種類 {kind} は、申請の種類 {found} では使用できません
//! help:
//!   en: "It goes with: {allowed}."
//!   ja: "使用できる組合せ: {allowed}。"
//! variants:
//!   unit:
//!     message:
//!       en: the submission type {kind} does not go with the unit type {found}
//!       ja: Submission の種類 {kind} では、Submission Unit の種類 {found} を使用できません
//! when:
//!   - { variant: message, sources: [US-eCTD4-508] }
//!   - { variant: unit, sources: [US-eCTD4-502] }
//! ---
//! The codes of eCTD 4.0 have the numbers of those of 3.2.2, so one table serves both. FDA's own table was
//! not available, so check a finding against FDA's guide.

import "lib/v4" as v4;

fn old(code, prefix) { code.replaced("^us_[a-z_]+", prefix) }

for own in v4::activities(sequence) {
    let allowed = params.combinations.get(old(own.submission_type, "fdast"));
    if allowed == () { continue; }
    let kind = `"${params.codes["submission-type"][old(own.submission_type, "fdast")]}"`;
    let application = old(own.application_type, "fdaat");
    let unit = old(own.unit_type, "fdasst");
    let applications = params.codes["application-type"];
    let units = params.codes["submission-sub-type"];
    if application in params.usable_types && application !in allowed.applications {
        report(own.submission.first("code"), #{ kind: kind, found: applications[application], allowed: allowed.applications.map(|code| applications[code]) });
    } else if unit in units && unit !in allowed.sub_types {
        report(sequence.unit.first("code"), "unit", #{ kind: kind, found: `"${units[unit]}"`, allowed: allowed.sub_types.map(|code| units[code]) });
    }
}
