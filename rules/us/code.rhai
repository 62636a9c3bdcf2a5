//! ---
//! title:
//!   en: Coded attributes use FDA's lists
//!   ja: コード値の属性がFDAのコード表に従っている
//! each: element
//! formats: [3.2.2]
//! where: { backbone.region: us, backbone.version: { not: "2.01" } }
//! severity: warning
//! params:
//!   codes: !data us/codes
//!   open_lists: { form-type: fdaft, promotional-material-audience-type: fdapmat, promotional-material-doc-type: fdapmdt, promotional-material-type: fdapmt }
//!   reference_only: [fdaat7, fdaat9, fdaat10]
//!   internal: [fdaat8]
//! message:
//!   en: "{name}=\"{found}\" is no code of its list, which runs from {first} to {last}"
//!   ja: "{name}=\"{found}\" はコード表（{first}〜{last}）にありません"
//! help:
//!   en: Use an active code of FDA's list.
//!   ja: FDAのコード表にある有効なコードを使用してください。
//! variants:
//!   newer:
//!     message:
//!       en: "{name}=\"{found}\" is not in the copy of the list that this tool has"
//!       ja: "{name}=\"{found}\" は、このツールが持つコード表にありません"
//!     help:
//!       en: Look it up in FDA's current list.
//!       ja: FDAの最新のコード表で確認してください。
//!   reserved:
//!     message:
//!       en: the application type {found} cannot be used here
//!       ja: 申請の種類 {found} はここでは使用できません
//!     help:
//!       en: Device types serve only as cross-references, and fdaat8 is for FDA alone.
//!       ja: 医療機器の種類は相互参照にのみ使用でき、fdaat8 はFDA専用です。
//! when:
//!   - { variant: message, sources: [us-A5] }
//!   - { variant: newer, severity: info, sources: [us-A5] }
//!   - { variant: reserved, sources: [us-A6] }
//! ---
//! The DTD takes any text in these attributes, so validity says nothing about them.

import "lib/us" as us;

let attributes = element.attributes;
for name in attributes.keys() {
    if !name.ends_with("-type") || name !in params.codes { continue; }
    let found = attributes[name];
    let list = params.codes[name];
    let values = #{ name: name, found: us::shown(found, list) };
    if found in params.internal || found in params.reference_only && element.name == "application-number" {
        report(element.at(name), "reserved", values);
    } else if found !in list {
        let prefix = list.keys()[0].replaced("[0-9]+$", "");
        let is_newer = name in params.open_lists && found.matches(`^${params.open_lists[name]}[0-9]+$`);
        report(element.at(name), if is_newer { "newer" } else { "message" }, values + #{ first: prefix + 1, last: prefix + list.len() });
    }
}
