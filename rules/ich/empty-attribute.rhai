//! ---
//! title: { en: "A leaf leaves out the optional attributes that have no value", ja: "リーフに値のない任意属性を記述していない" }
//! each: leaf
//! formats: [3.2.2]
//! where: { backbone.region: { not: jp } }
//! severity: info
//! sources: [qa-49]
//! params: { attributes: [version, font-library, keywords, "xlink:role"] }
//! message:
//!   en: the optional attribute {name} has no value
//!   ja: 任意の属性 {name} に値がありません
//! help:
//!   en: Leave the attribute out.
//!   ja: 値のない任意属性は記述しないでください。
//! ---
//! ICH asks that an optional attribute with no value be left out. Common publishing tools write an
//! empty application-version or modified-file on each leaf, and those are accepted.

for name in params.attributes {
    if leaf.attribute(name)?.is_blank() == true { report(leaf.at(name), #{ name: name }); }
}
