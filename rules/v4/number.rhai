//! ---
//! title:
//!   en: Sequence and priority numbers are whole numbers from 1 to 999999
//!   ja: 提出連続番号と優先番号が 1〜999999 の整数である
//! each: element
//! formats: ["4.0"]
//! where: { name: [sequenceNumber, priorityNumber] }
//! severity: error
//! message:
//!   en: <{name}> is "{found}", which is not a whole number from 1 to 999999
//!   ja: <{name}> の値「{found}」は 1〜999999 の整数ではありません
//! help:
//!   en: Write it in plain digits, with no leading zeros.
//!   ja: 先頭にゼロを付けず、半角数字で記述してください。
//! when:
//!   - { where: { name: sequenceNumber }, sources: [eCTD4-013] }
//!   - { where: { name: priorityNumber }, sources: [eCTD4-018] }
//! ---
//! Sequence numbers have no leading zeros, unlike those of 3.2.2.

let found = (element.attribute("value") ?? "").trimmed();
let pattern = if element.name == "sequenceNumber" { "^[1-9][0-9]{0,5}$" } else { "^0*[1-9][0-9]{0,5}$" };
if found != "" && !found.matches(pattern) { report(element.at("value"), #{ name: element.name, found: found }); }
