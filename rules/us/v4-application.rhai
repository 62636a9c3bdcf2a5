//! ---
//! title:
//!   en: Application numbers have six digits, and the company is named
//!   ja: 申請番号が6桁で、会社名がある
//! each: element
//! formats: ["4.0"]
//! where: { name: application }
//! severity: error
//! message:
//!   en: the application number is "{found}", which is not six digits
//!   ja: 申請番号「{found}」が6桁の数字ではありません
//! help:
//!   en: Write six digits, with leading zeros and no prefix.
//!   ja: 接頭辞を付けず、先頭をゼロで埋めた6桁の数字で記述してください。
//! variants:
//!   company:
//!     message:
//!       en: the application names no company
//!       ja: 申請に会社名がありません
//!     help:
//!       en: Add holder/applicant/sponsorOrganization/name/part with a value.
//!       ja: holder/applicant/sponsorOrganization/name/part に値を記述してください。
//!   reference:
//!     message:
//!       en: the referenced application is "{found}", not an upper-case prefix and six digits
//!       ja: 参照先の申請「{found}」が、大文字の接頭辞と6桁の数字の形式ではありません
//!     help:
//!       en: Write it like IND012345 or MF012345.
//!       ja: IND012345、MF012345 のように記述してください。
//! when:
//!   - { variant: message, sources: [US-eCTD4-510] }
//!   - { variant: company, severity: warning, sources: [US-eCTD4-513] }
//!   - { variant: reference, severity: warning, sources: [US-eCTD4-514] }
//! ---
//! FDA routes a unit by its application number.

import "lib/v4" as v4;

for item in element.select("id/item") {
    let found = item.attribute("extension") ?? "";
    if !found.matches("^[0-9]{6}$") { report(item.at("extension"), #{ found: found }); }
}
if v4::stated(element, "holder/applicant/sponsorOrganization/name/part", "value") == "" { report(element, "company"); }
for id in element.select("reference/applicationReference/id") {
    let found = id.attribute("extension") ?? "";
    if !found.matches("^([A-Z]+|510K)[0-9]{6}$") { report(id.at("extension"), "reference", #{ found: found }); }
}
