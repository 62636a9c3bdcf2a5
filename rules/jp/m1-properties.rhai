//! ---
//! title: { en: "Each Module 1 document has an operation, a checksum and a file", ja: 第1部の文書に operation、チェックサム及びファイルの記述がある }
//! each: leaf
//! formats: [3.2.2]
//! where: { backbone.region: jp }
//! severity: error
//! sources: [jp-m1-properties]
//! params: { required: [operation, checksum, checksum-type], operations: [new, append, replace, delete] }
//! message:
//!   en: 'the doc-content lacks a required property: {names}'
//!   ja: "doc-content に必須の property がありません: {names}"
//! help:
//!   en: "Give each document of Module 1 these properties: {required}."
//!   ja: "第1部の各文書に次の property を記述してください: {required}。"
//! variants:
//!   operation:
//!     message:
//!       en: the operation "{found}" is none of {operations}
//!       ja: operation の「{found}」は {operations} のいずれでもありません
//!     help:
//!       en: Write one of these, in lower case.
//!       ja: いずれかを半角の小文字で記述してください。
//!   repeated:
//!     message:
//!       en: the doc-content has the property "{name}" more than once
//!       ja: doc-content に property「{name}」が複数あります
//!     help:
//!       en: Keep only the right one.
//!       ja: 正しいものを一つだけ残してください。
//! ---
//! Module 1 writes as properties what an ICH leaf writes as attributes, and its schema requires none
//! of them. Their values are judged by the same rules as those of any leaf.

import "lib/jp" as jp;

let absent = [];
for name in params.required {
    let properties = jp::properties(leaf.element, name);
    if properties.is_empty() { absent.push(name); }
    if properties.len() > 1 { report(properties[1], "repeated", #{ name: name }); }
}
// A property without a name breaks the schema, and is reported there.
if absent.len() > jp::properties(leaf.element, ()).len() { report(leaf, #{ names: absent }); }
if "operation" !in absent && leaf.operation !in params.operations {
    report(leaf.at("operation"), "operation", #{ found: leaf.operation });
}
