//! ---
//! title:
//!   en: Identifiers are UUIDs
//!   ja: 識別子がUUIDである
//! each: element
//! formats: ["4.0"]
//! where: { name: [submissionUnit, contextOfUse, submission, document] }
//! severity: error
//! message:
//!   en: the id of <{name}> is "{found}", which is not a UUID
//!   ja: <{name}> の id「{found}」はUUIDではありません
//! help:
//!   en: A UUID has 32 hexadecimal digits in groups of 8, 4, 4, 4 and 12. Let the publishing tool make a new one.
//!   ja: UUIDは16進数32桁を 8、4、4、4、12 桁に区切ったものです。作成ツールで新しく生成してください。
//! variants:
//!   extension:
//!     message:
//!       en: the id of <{name}> is the namespace {found} without an extension
//!       ja: <{name}> の id が名前空間 {found} だけで、extension がありません
//!     help:
//!       en: Write a UUID, or add the extension that names the 3.2.2 leaf.
//!       ja: UUIDを記述するか、3.2.2 のリーフを示す extension を追加してください。
//!   repeated:
//!     message:
//!       en: the unit has the id of the unit in sequence {other}
//!       ja: この Submission Unit の id は、提出連続番号 {other} のものと同じです
//!     help:
//!       en: Give each unit a UUID of its own.
//!       ja: Submission Unit ごとに新しいUUIDを付けてください。
//! when:
//!   - { where: { name: submissionUnit }, sources: [eCTD4-004] }
//!   - { where: { name: contextOfUse }, sources: [eCTD4-021] }
//!   - { where: { name: submission }, sources: [eCTD4-077] }
//!   - { where: { name: document }, sources: [eCTD4-044, eCTD4-045] }
//! ---
//! The whole value must be a UUID, so one digit too many fails. A context of use may instead have an OID
//! with a local value, as a reference to a 3.2.2 leaf does.

import "lib/v4" as v4;

let id = element.first(if element.name == "submission" { "id/item" } else { "id" });
let found = id?.attribute("root") ?? "";
if found.is_blank() { return; }
let values = #{ name: element.name, found: found };
if element.name == "contextOfUse" && v4::is_oid(found) {
    if (id.attribute("extension") ?? "").is_blank() { report(id.at("root"), "extension", values); }
} else if !v4::is_uuid(found) {
    report(id.at("root"), values);
} else if element.name == "submissionUnit" {
    let earlier = element.sequence.previous;
    while earlier != () && v4::stated(earlier.unit, "id", "root").to_lower() != found.to_lower() { earlier = earlier.previous; }
    if earlier != () { report(id.at("root"), "repeated", #{ other: earlier.name, see: earlier.unit }); }
}
