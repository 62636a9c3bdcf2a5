//! ---
//! title: { en: "A leaf has a modified-file exactly when it modifies another", ja: "他のリーフを変更するリーフにだけ modified-file がある" }
//! each: leaf
//! formats: [3.2.2]
//! where: { operation: [new, append, replace, delete], restated: false }
//! severity: error
//! sources: [qa36-4]
//! supersedes: [ich/first-new]
//! message:
//!   en: the operation is {operation}, but no modified-file names the leaf that it acts on
//!   ja: operation が {operation} ですが、対象のリーフを示す modified-file がありません
//! help:
//!   en: Name the earlier leaf by its backbone and ID, as in ../0000/index.xml#id. If there is none, the operation is new.
//!   ja: ../0000/index.xml#id のように、対象のリーフをXMLインスタンスと ID で指定してください。対象がなければ operation は new とします。
//! variants:
//!   on-new:
//!     message:
//!       en: the operation is new, but the leaf names "{found}" as what it modifies
//!       ja: operation が new ですが、変更対象として「{found}」が指定されています
//!     help:
//!       en: Remove that reference, or change the operation to replace or append.
//!       ja: 変更対象の指定を削除するか、operation を replace 又は append に変更してください。
//!   empty:
//!     message:
//!       en: a new leaf has an empty modified-file
//!       ja: new のリーフに空の modified-file があります
//!     help:
//!       en: Leave the attribute out.
//!       ja: この属性は記述しないでください。
//! when:
//!   - { where: { backbone.kind: regional }, sources: [qa36-10] }
//!   - { variant: empty, severity: off }
//! ---
//! An append, replace or delete means nothing without its target, and a new leaf has none. ICH allows
//! an empty modified-file on a new leaf, so the variant `empty` is off unless a region turns it on.

import "lib/backbone" as backbones;

let found = leaf.attribute("modified-file");
if leaf.operation == "new" {
    if found == () { return; }
    report(leaf.at("modified-file"), if found.is_blank() { "empty" } else { "on-new" }, #{ found: found });
} else if leaf.modified_file.is_blank() && leaf.backbone.region != "jp" && !backbones::is_misspelt(leaf.element, "modified-file") {
    report(leaf.at("modified-file"), #{ operation: leaf.operation });
}
