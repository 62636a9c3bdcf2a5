//! ---
//! title: { en: "The leaf of the regional backbone is new", ja: "地域のXMLインスタンスを指すリーフが new である" }
//! each: leaf
//! formats: [3.2.2]
//! where: { names_backbone: true, operation: [append, replace, delete] }
//! severity: error
//! sources: [spec6-regional-new]
//! supersedes: [ich/modified-file, ich/first-new]
//! message:
//!   en: the leaf of the regional backbone has the operation {operation}, but must be new
//!   ja: 地域のXMLインスタンスを指すリーフの operation が {operation} です。new とします
//! help:
//!   en: Write operation="new", with no modified-file.
//!   ja: operation="new" とし、modified-file は記述しないでください。
//! ---
//! Each regional backbone belongs to its own sequence, and the leaves inside it carry the lifecycle of
//! Module 1.

// Without a target, this is also where ich/modified-file reports.
let at = if leaf.modified_file.is_blank() { leaf.at("modified-file") } else { leaf.at("operation") };
report(at, #{ operation: leaf.operation });
