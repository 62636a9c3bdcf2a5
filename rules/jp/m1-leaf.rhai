//! ---
//! title: { en: The Module 1 leaf is new or replaces the previous one, ja: 第1部のリーフが new 又は直前のリーフの replace である }
//! each: leaf
//! formats: [3.2.2]
//! where: { names_backbone: true, operation: [append, replace, delete] }
//! severity: error
//! sources: [jp-8.3]
//! supersedes: [ich/ended-target, ich/same-position, ich/modified-file, ich/first-new]
//! message:
//!   en: the leaf of the Module 1 instance has the operation {operation}, but must be new or replace
//!   ja: 第1部のXMLインスタンスを指すリーフの operation が {operation} です。new 又は replace とします
//! help:
//!   en: Write operation="replace", and let modified-file name the Module 1 leaf of the previous sequence.
//!   ja: operation="replace" とし、modified-file で直前の提出の第1部のリーフを指定してください。
//! variants:
//!   target:
//!     message:
//!       en: the leaf of the Module 1 instance replaces {see}, not the Module 1 leaf of {previous}
//!       ja: 第1部のXMLインスタンスを指すリーフが、提出連続番号 {previous} の第1部のリーフではなく {see} を置換しています
//! ---
//! Each Module 1 instance describes all of Module 1, so it can only stand alone or take the place of
//! the one before. ICH's rule that this leaf is always new is left to the regions.

if leaf.operation != "replace" {
    // Without a target, this is also where ich/modified-file reports.
    let at = if leaf.modified_file.is_blank() { leaf.at("modified-file") } else { leaf.at("operation") };
    report(at, #{ operation: leaf.operation });
    return;
}
let target = leaf.target;
let previous = leaf.sequence.previous;
if target == () || previous?.index?.well_formed != true || target.sequence.order >= leaf.sequence.order { return; }
if !target.names_backbone || target.sequence != previous {
    report(leaf.at("modified-file"), "target", #{ see: target, previous: previous.name });
}
