//! ---
//! title:
//!   en: Section attributes neither start nor end with a space or a hyphen
//!   ja: セクションの属性値の先頭と末尾に空白やハイフンがない
//! each: heading
//! formats: [3.2.2]
//! where: { backbone.kind: index }
//! severity: warning
//! sources: [eu-11.BP3]
//! message:
//!   en: "{name}=\"{found}\" starts or ends with a space or a hyphen"
//!   ja: "{name}=\"{found}\" の先頭又は末尾に空白かハイフンがあります"
//! help:
//!   en: Remove it, unless an earlier sequence has already fixed this value.
//!   ja: 過去の提出で使用済みの値でなければ、削除してください。
//! ---
//! These values cannot change later in the lifecycle, and a stray character is easily lost.

let attributes = heading.attributes;
for name in attributes.keys() {
    if attributes[name].matches("^[\\s-]|[\\s-]$") { report(heading.at(name), #{ name: name, found: attributes[name] }); }
}
