//! ---
//! title:
//!   en: What may appear once appears once
//!   ja: 一つだけ記述する要素が重複していない
//! each: element
//! formats: ["4.0"]
//! where: { name: [controlActProcess, componentOf1, component, keywordDefinition] }
//! severity: error
//! params:
//!   paths: { controlActProcess: subject/submissionUnit, componentOf1: sequenceNumber, component: priorityNumber, keywordDefinition: value/item }
//! message:
//!   en: <{holder}> has {count} <{name}> elements, but may have only one
//!   ja: <{holder}> に <{name}> が {count} 個あります。記述できるのは一つだけです
//! help:
//!   en: Keep only the right one.
//!   ja: 正しいものを一つだけ残してください。
//! when:
//!   - { where: { name: controlActProcess }, sources: [eCTD4-005] }
//!   - { where: { name: componentOf1 }, sources: [eCTD4-016] }
//!   - { where: { name: component }, sources: [eCTD4-019] }
//!   - { where: { name: keywordDefinition }, sources: [eCTD4-057] }
//! ---
//! The schema allows several of these, but ICH allows one.

let found = element.select(params.paths[element.name]);
if found.len() > 1 { report(found[1], #{ holder: element.name, name: found[1].name, count: found.len() }); }
