//! ---
//! title: { en: "A delete leaf has an empty checksum", ja: "削除リーフの checksum が空である" }
//! each: leaf
//! formats: [3.2.2]
//! where: { operation: delete, checksum: { not: "" } }
//! severity: error
//! sources: [qa-21, qa-49]
//! message:
//!   en: checksum is "{found}", but that of a delete leaf must be empty
//!   ja: checksum が "{found}" です。削除リーフでは空とします
//! help:
//!   en: Remove the value, and keep the empty checksum itself.
//!   ja: checksum 自体は残し、値だけを削除してください。
//! ---
//! A delete leaf names no file, so there is nothing to hash. The DTD still requires the attribute.

report(leaf.at("checksum"), #{ found: leaf.checksum });
