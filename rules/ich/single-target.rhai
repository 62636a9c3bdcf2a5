//! ---
//! title: { en: "One operation names one leaf", ja: "一つの operation が一つのリーフだけを対象とする" }
//! each: leaf
//! formats: [3.2.2]
//! where: { operation: [append, replace, delete], restated: false, backbone.region: { not: jp }, target_reach: { not: none } }
//! severity: error
//! sources: [qa-43, qa36-14]
//! supersedes: [ich/first-new]
//! message:
//!   en: modified-file is "{found}", which names more than one leaf
//!   ja: modified-file の「{found}」は複数のリーフを指しています
//! help:
//!   en: Name one leaf. To put one document in the place of several, replace one of them and delete the others.
//!   ja: リーフは一つだけ指定してください。複数の文書を一つにまとめる場合は、一つを replace し、残りを delete します。
//! ---
//! A review system reads modified-file as one reference, so a list leads nowhere. Such a value also
//! breaks the form that the checklist asks for, in editions before this answer too.

import "lib/backbone" as backbones;

if backbones::names_several(leaf) { report(leaf.at("modified-file"), #{ found: leaf.modified_file }); }
