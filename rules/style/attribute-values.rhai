//! ---
//! title:
//!   en: Headings use only the allowed attribute values
//!   ja: 見出しの属性値が許可された値である
//! each: heading
//! severity: warning
//! sources: [house-style]
//! params: { allowed: {} }
//! message:
//!   en: "{name}=\"{found}\" is none of the allowed values: {values}"
//!   ja: "{name}=\"{found}\" は許可された値（{values}）ではありません"
//! help:
//!   en: Use one of them. A value cannot be changed once it is filed.
//!   ja: いずれかを使用してください。提出後は値を変更できません。
//! ---
//! `allowed` maps the name of an attribute to its values.

let attributes = heading.attributes;
for name in attributes.keys() {
    let values = params.allowed.get(name);
    if values != () && attributes[name] !in values { report(heading.at(name), #{ name: name, found: attributes[name], values: values }); }
}
