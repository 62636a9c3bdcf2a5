//! ---
//! title:
//!   en: The applications of a grouped unit agree
//!   ja: グループ提出の各申請の内容が整合している
//! each: sequence
//! formats: ["4.0"]
//! severity: error
//! message:
//!   en: the group has the submission types {found} and {expected}
//!   ja: グループに Submission の種類 {found} と {expected} が混在しています
//! help:
//!   en: Give all the same type, or send separate units.
//!   ja: 種類を統一するか、別々に提出してください。
//! variants:
//!   application:
//!     message:
//!       en: the group has the application types {found} and {expected}
//!       ja: グループに申請の種類 {found} と {expected} が混在しています
//!   number:
//!     message:
//!       en: the application {number} has the sequence numbers {found} and {expected} in one unit
//!       ja: 申請 {number} に、提出連続番号 {found} と {expected} の両方が付いています
//!     help:
//!       en: Use one sequence number for each application.
//!       ja: 申請ごとに一つの提出連続番号を使用してください。
//!   files:
//!     message:
//!       en: the grouped unit has no file, so its primary application is not known
//!       ja: グループ提出にファイルがないため、主たる申請を特定できません
//!     help:
//!       en: Add a form or a cover letter to the primary application.
//!       ja: 主たる申請に、フォーム又はカバーレターを追加してください。
//! when:
//!   - { variant: message, sources: [US-eCTD4-507] }
//!   - { variant: application, sources: [US-eCTD4-509] }
//!   - { variant: number, sources: [US-eCTD4-504] }
//!   - { variant: files, sources: [US-eCTD4-556] }
//! ---
//! A grouped unit is one message for several applications. The application that holds the documents is the
//! primary one.

import "lib/v4" as v4;

let all = v4::activities(sequence);
if all.len() < 2 { not_applicable(sequence); return; }
let first = all[0];
for (own, place) in all {
    let twin = all.extract(0, place).find(|other| other.number == own.number && other.sequence != own.sequence);
    if twin != () { report(own.holder, "number", #{ number: own.number, found: own.sequence, expected: twin.sequence }); }
    if own.submission_type != first.submission_type { report(own.submission, #{ found: own.submission_type, expected: first.submission_type }); }
    if own.application_type != first.application_type { report(own.application, "application", #{ found: own.application_type, expected: first.application_type }); }
}
if sequence.documents.all(|document| document.href == "") { report(sequence.unit, "files"); }
