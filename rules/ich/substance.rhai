//! ---
//! title: { en: "A drug substance section names its substance and manufacturer", ja: "原薬の項に原薬名と製造業者が記述されている" }
//! each: heading
//! formats: [3.2.2]
//! where: { name: [m2-3-s-drug-substance, m3-2-s-drug-substance] }
//! severity: error
//! sources: [qa-66]
//! supersedes: [ich/valid, ich/heading-attribute]
//! params: { attributes: [substance, manufacturer] }
//! message:
//!   en: "section {section} gives no value for: {names}"
//!   ja: "{section} 項に次の属性の値がありません: {names}"
//! help:
//!   en: Name the drug substance in the attribute substance, and who makes it in manufacturer, even if there is only one.
//!   ja: 原薬や製造業者が一つだけの場合も、substance に原薬名を、manufacturer に製造業者を記述してください。
//! ---
//! These two attributes tell one drug substance section from another, and cannot be added later in the
//! lifecycle.

import "lib/backbone" as backbones;

let names = params.attributes.filter(|name| (heading.attribute(name) ?? "").is_blank());
if names.is_empty() || backbones::breaks_grammar([heading], ["unknown-attribute"]) { return; }
names.sort();
report(heading.at(names[0]), #{ section: heading.section, names: names });
