//! ---
//! title: { en: "A heading's attributes have values", ja: "見出し要素の属性に値がある" }
//! each: heading
//! formats: [3.2.2]
//! where: { backbone.region: { not: jp } }
//! severity: error
//! sources: [qa-49]
//! message:
//!   en: "section {section} has no value for a required attribute: {names}"
//!   ja: "{section} 項の必須の属性に値がありません: {names}"
//! help:
//!   en: Write the value that tells this section from others of its kind.
//!   ja: この項を同種の項と区別する値を記述してください。
//! variants:
//!   optional:
//!     message:
//!       en: "section {section} has no value for an optional attribute: {names}"
//!       ja: "{section} 項の任意の属性に値がありません: {names}"
//!     help:
//!       en: Leave out an optional attribute that has no value.
//!       ja: 値のない任意属性は記述しないでください。
//! when:
//!   - { variant: optional, severity: info }
//! ---
//! The DTD accepts an empty value, but a reviewer needs it to tell one substance or indication from
//! another.

import "lib/backbone" as backbones;

let written = heading.element.attributes.keys();
let blank = written.filter(|name| heading.attribute(name).is_blank() && name !in ["ID", "xml:lang"]);
if blank.is_empty() || backbones::breaks_grammar([heading], ["unknown-element", "unknown-attribute", "value-not-listed"]) { return; }
let required = blank.filter(|name| name in heading.required_attributes);
let optional = blank.filter(|name| name !in required);
if !required.is_empty() { report(heading.at(required[0]), #{ section: heading.section, names: required }); }
if !optional.is_empty() { report(heading.at(optional[0]), "optional", #{ section: heading.section, names: optional }); }
