//! ---
//! title:
//!   en: No two leaves of a sequence share an ID
//!   ja: 同じ提出のリーフでIDが重複していない
//! each: leaf
//! formats: [3.2.2]
//! where: { backbone.kind: regional, id: { not: "" } }
//! severity: error
//! sources: [eu-11.11]
//! message:
//!   en: the ID "{id}" is also that of a leaf in index.xml
//!   ja: ID "{id}" は index.xml のリーフでも使用されています
//! help:
//!   en: Give one of the two leaves another ID.
//!   ja: どちらかのリーフのIDを変更してください。
//! ---
//! ICH asks for unique IDs within one backbone. The EU asks for it across the sequence.

let twin = leaf.sequence.index?.leaf_with_id(leaf.id.trimmed());
if twin != () { report(leaf.at("ID"), #{ id: leaf.id, see: twin.at("ID") }); }
