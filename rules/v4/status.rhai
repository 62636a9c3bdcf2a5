//! ---
//! title:
//!   en: Units and contexts of use have a permitted status
//!   ja: Submission Unit と Context of Use のステータスが正しい
//! each: element
//! formats: ["4.0"]
//! where: { name: [submissionUnit, contextOfUse] }
//! severity: error
//! params: { allowed: { submissionUnit: [active], contextOfUse: [active, suspended] } }
//! message:
//!   en: "the status of <{name}> is \"{found}\", but must be one of: {expected}"
//!   ja: "<{name}> のステータスが「{found}」です。使用できる値: {expected}"
//! help:
//!   en: Correct the statusCode. The status obsolete is set by the agency, and is never sent.
//!   ja: statusCode を修正してください。obsolete は当局が設定するもので、提出時には使用しません。
//! variants:
//!   absent:
//!     message:
//!       en: <submissionUnit> has no statusCode
//!       ja: <submissionUnit> に statusCode がありません
//!     help:
//!       en: Add <statusCode code="active"/> after the title.
//!       ja: title の後に <statusCode code="active"/> を追加してください。
//! when:
//!   - { where: { name: submissionUnit }, sources: [eCTD4-010] }
//!   - { where: { name: contextOfUse }, sources: [eCTD4-023] }
//!   - { variant: absent, severity: off }
//! ---
//! ICH's guide makes the status of a unit optional, so its absence is a fault only where a region says so.

let status = element.first("statusCode");
if status == () {
    if element.name == "submissionUnit" { report(element, "absent"); }
    return;
}
let found = status.attribute("code") ?? "";
let expected = params.allowed[element.name];
if found !in expected { report(status.at("code"), #{ name: element.name, found: found, expected: expected }); }
