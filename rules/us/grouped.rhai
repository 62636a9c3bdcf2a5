//! ---
//! title:
//!   en: The applications of a grouped submission agree
//!   ja: グループ提出の各申請の記述が整合している
//! each: element
//! formats: [3.2.2]
//! where: { name: admin, backbone.region: us }
//! severity: error
//! message:
//!   en: the application type {found} differs from the {expected} of the first application
//!   ja: 申請の種類 {found} が、最初の申請の {expected} と異なります
//! help:
//!   en: Group only applications of one type, under one submission type.
//!   ja: 申請の種類と提出の種類が同じものだけをグループにしてください。
//! variants:
//!   type:
//!     message:
//!       en: the submission type {found} differs from the {expected} of the first application
//!       ja: 提出の種類 {found} が、最初の申請の {expected} と異なります
//!   number:
//!     message:
//!       en: the application {number} is listed with the sequence numbers {expected} and {found}
//!       ja: 申請 {number} に、2つの提出連続番号 {expected} と {found} が記述されています
//!     help:
//!       en: Give it one sequence number.
//!       ja: 提出連続番号を1つにしてください。
//!   files:
//!     message:
//!       en: "{count} applications are marked as containing the files, where exactly one must be"
//!       ja: ファイルを含むとされた申請が {count} 件ありますが、1件でなければなりません
//!     help:
//!       en: Set application-containing-files="true" on the application in whose folder the files lie.
//!       ja: ファイルを格納する申請だけを application-containing-files="true" としてください。
//! when:
//!   - { variant: message, sources: [us-A12] }
//!   - { variant: type, sources: [us-A13] }
//!   - { variant: number, sources: [us-A14] }
//!   - { variant: files, severity: warning, sources: [us-A15] }
//! ---
//! FDA takes or rejects a grouped sequence for all its applications at once.

import "lib/us" as us;

let all = us::applications(element.sequence).map(|application| us::facts(application));
if all.is_empty() { not_applicable(element); return; }
let count = all.filter(|application| application.has_files).len();
if count != 1 { report(all[-1].element.at("application-containing-files"), "files", #{ count: count }); }
let first = all[0];
for own in all {
    let number = own.number;
    let twin = all.find(|other| other.number == number);
    if own.application_type != first.application_type {
        report(own.number_at, #{ found: own.application_type, expected: first.application_type });
    } else if own.submission_type != first.submission_type {
        report(own.id_at, "type", #{ found: own.submission_type, expected: first.submission_type });
    } else if twin.sequence != own.sequence {
        report(own.sequence_at, "number", #{ number: number, found: own.sequence, expected: twin.sequence });
    }
}
