//! ---
//! title: { en: "A leaf's operation is new, append, replace or delete", ja: "リーフの operation が new、append、replace、delete のいずれかである" }
//! each: leaf
//! formats: [3.2.2]
//! where: { operation: { not: [new, append, replace, delete] }, backbone.region: { not: jp } }
//! severity: error
//! sources: [qa36-4]
//! supersedes: [ich/valid]
//! message:
//!   en: the operation "{found}" is none of new, append, replace and delete
//!   ja: operation の「{found}」は new、append、replace、delete のいずれでもありません
//! help:
//!   en: Write one of these four, in lower case.
//!   ja: いずれか一つを半角の小文字で記述してください。
//! variants:
//!   empty:
//!     message:
//!       en: the leaf has no operation
//!       ja: リーフに operation の値がありません
//!     help:
//!       en: Write new, append, replace or delete.
//!       ja: new、append、replace、delete のいずれかを記述してください。
//! when:
//!   - { where: { backbone.kind: regional }, sources: [qa36-10] }
//!   - { variant: empty, sources: [qa-49] }
//! ---
//! The operation decides what a leaf does to the dossier, and which other attributes it needs. Those
//! are judged once it is corrected.

import "lib/backbone" as backbones;

if leaf.operation != "" {
    report(leaf.at("operation"), #{ found: leaf.operation });
} else if !backbones::is_misspelt(leaf.element, "operation") {
    report(leaf.at("operation"), "empty");
}
