//! ---
//! title:
//!   en: Under DTD 2.01, related sequences form a tree
//!   ja: DTD 2.01 の関連提出が正しく結び付いている
//! each: element
//! formats: [3.2.2]
//! where: { name: submission, backbone.region: us }
//! severity: warning
//! params: { dependent: [amendment, resubmission] }
//! message:
//!   en: a submission of the type {found} names no related sequence
//!   ja: 種類 {found} の提出に related-sequence-number がありません
//! help:
//!   en: Name the sequence that opened the activity.
//!   ja: 手続を開始した提出の提出連続番号を記述してください。
//! variants:
//!   parent:
//!     message:
//!       en: the related sequence {number} is of the type {found}, which cannot have others below it
//!       ja: 関連提出 {number} の種類は {found} で、他の提出の親にはできません
//!   circle:
//!     message:
//!       en: "the related sequences lead round in a circle: {path}"
//!       ja: 関連提出の参照が循環しています：{path}
//!   absent:
//!     message:
//!       en: the related sequence {number} was not supplied
//!       ja: 関連提出 {number} が提供されていません
//! when:
//!   - { variant: message, sources: [fda-1629] }
//!   - { variant: parent, sources: [fda-1595] }
//!   - { variant: circle, severity: error, sources: [fda-1561] }
//! ---
//! The older Module 1 ties an amendment to its application or supplement by this number.

fn submission(application, number) { application.sequence_named(number)?.envelope?.first("application-information/submission") }

let application = element.sequence.application;
let related = element.first("related-sequence-number");
if (related?.text ?? "") == "" {
    let found = element.attribute("submission-type") ?? "";
    if found in params.dependent { report(element, #{ found: found }); }
    return;
}
let path = [element.sequence.name];
let number = related.text;
while number != "" && number !in path {
    path.push(number);
    number = submission(application, number)?.first("related-sequence-number")?.text ?? "";
}
let found = submission(application, related.text)?.attribute("submission-type") ?? "";
if number == path[0] { report(related, "circle", #{ path: path + [number] }); }
else if found in params.dependent { report(related, "parent", #{ number: related.text, found: found }); }
else if application.sequence_named(related.text) == () { not_checked(related, "absent", #{ number: related.text }); }
