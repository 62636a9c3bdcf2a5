//! ---
//! title: { en: "A new, append or replace leaf names a file", ja: "new、append、replace のリーフがファイルを指定している" }
//! each: leaf
//! formats: [3.2.2]
//! where: { operation: [new, append, replace], reach: none }
//! severity: error
//! sources: [qa36-4]
//! message:
//!   en: the operation is {operation}, but no xlink:href names the leaf's file
//!   ja: operation が {operation} ですが、ファイルを示す xlink:href の値がありません
//! help:
//!   en: Write the path from the backbone to the file in xlink:href.
//!   ja: XMLインスタンスからファイルへの相対パスを xlink:href に記述してください。
//! when:
//!   - { where: { backbone.kind: regional }, sources: [qa36-10] }
//! ---
//! The DTD makes xlink:href optional, because a delete leaf has no file. Every other leaf needs one.

import "lib/backbone" as backbones;

if leaf.href.is_blank() && !backbones::is_misspelt(leaf.element, "xlink:href") {
    report(leaf.at("xlink:href"), #{ operation: leaf.operation });
}
