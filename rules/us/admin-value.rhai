//! ---
//! title:
//!   en: The values in admin have their prescribed form
//!   ja: admin の値が所定の形式である
//! each: element
//! formats: [3.2.2]
//! where: { name: admin, backbone.region: us }
//! severity: warning
//! params:
//!   digits: { application-number: 6, cross-reference-application-number: 6, sequence-number: 4, submission-id: 4, id: 9 }
//!   lengths: { telephone: 64, email: 64, submission-description: 128 }
//!   device_types: [fdaat7, fdaat9, fdaat10]
//! supersedes: [ich/envelope-sequence]
//! message:
//!   en: "{name} is \"{found}\", but must be exactly {count} digits"
//!   ja: "{name} が \"{found}\" ですが、{count} 桁の数字とします"
//! help:
//!   en: Write only digits, with leading zeros.
//!   ja: 先頭をゼロで埋め、数字だけを記述してください。
//! variants:
//!   long:
//!     message:
//!       en: "{name} has {found} characters, but may have at most {count}"
//!       ja: "{name} が {found} 文字ありますが、上限は {count} 文字です"
//!     help:
//!       en: Shorten it.
//!       ja: 短くしてください。
//!   company:
//!     message:
//!       en: company-name is empty
//!       ja: company-name が空です
//!     help:
//!       en: Write the applicant's name.
//!       ja: 申請者名を記述してください。
//!   contact:
//!     message:
//!       en: there is no regulatory contact
//!       ja: 薬事担当の連絡先がありません
//!     help:
//!       en: Add an applicant-contact of the type fdaact1.
//!       ja: 種類が fdaact1 の applicant-contact を追加してください。
//! when:
//!   - { values: { name: application-number }, severity: error, sources: [us-A3] }
//!   - { values: { name: cross-reference-application-number }, sources: [us-A4] }
//!   - { values: { name: [sequence-number, submission-id] }, sources: [us-A2] }
//!   - { values: { name: id }, sources: [us-A20] }
//!   - { variant: long, sources: [us-A19] }
//!   - { variant: company, sources: [us-leaf] }
//!   - { variant: contact, sources: [us-A18] }
//! ---
//! FDA loads these values into its own systems.

if element.first("application-set") == () { not_applicable(element); return; }
for value in element.descendants("*") {
    let name = value.name;
    let count = params.digits.get(name);
    let is_device = name.starts_with("cross") && (value.attribute("application-type") ?? "") in params.device_types;
    if count != () && !is_device && !value.text.matches(`^[0-9]{${count}}$`) { report(value, #{ name: name, found: value.text, count: count }); }
    count = params.lengths.get(name);
    if count != () && value.text.len() > count { report(value, "long", #{ name: name, found: value.text.len(), count: count }); }
    if name == "company-name" && value.text == "" { report(value, "company"); }
}
let contacts = element.descendants("applicant-contact-name");
if !contacts.is_empty() && contacts.all(|contact| (contact.attribute("applicant-contact-type") ?? "").matches("^fdaact[234]$")) { report(contacts[0], "contact"); }
