//! ---
//! title: { en: "A document keeps its position through its lifecycle", ja: "文書の位置がライフサイクルを通じて変わらない" }
//! each: leaf
//! formats: [3.2.2]
//! where: { names_backbone: false }
//! severity: error
//! sources: [spec6-same-position, qa-75]
//! message:
//!   en: the leaf stands under {found}, but the earlier leaf of its document stands under {expected}
//!   ja: リーフは {found} にありますが、対応する以前のリーフは {expected} にあります
//! help:
//!   en: Put the leaf where the earlier one stands, or check that it names the right one. To move a document, delete it there and submit it as new here.
//!   ja: 以前のリーフと同じ位置に記述するか、対象の指定を確認してください。文書を移動する場合は、元の位置で delete し、新しい位置で new とします。
//! variants:
//!   attribute:
//!     message:
//!       en: '{name} is "{found}" here, but "{expected}" where the earlier leaves stand'
//!       ja: "{name} が「{found}」ですが、対応する以前のリーフの位置では「{expected}」です"
//!     help:
//!       en: Write the value exactly as before; case and spaces count. To change it, delete the leaves under the old value and submit them as new.
//!       ja: 大文字・小文字や空白も含め、以前と同じ値を記述してください。値を変更する場合は、以前の値の下のリーフを delete し、new として提出し直します。
//!   extension:
//!     message:
//!       en: the node extension is titled "{found}" here, but "{expected}" where the earlier leaves stand
//!       ja: ノード拡張のタイトルが「{found}」ですが、対応する以前のリーフの位置では「{expected}」です
//!     help:
//!       en: Write the title exactly as before. To change it, delete the leaves under the old title and submit them as new.
//!       ja: 以前と同じタイトルを記述してください。変更する場合は、以前のタイトルの下のリーフを delete し、new として提出し直します。
//!   nesting:
//!     message:
//!       en: the leaf stands under {found}, but the earlier leaf of its document stands under {expected}
//!       ja: リーフは {found} にありますが、対応する以前のリーフは {expected} にあります
//!     help:
//!       en: Put the leaf in the same node extensions as the earlier one.
//!       ja: 以前のリーフと同じノード拡張の構成で記述してください。
//! ---
//! A review system builds its tree from headings, their attributes and the titles of node extensions.
//! If any differs, a leaf lands in another branch than the one that it modifies or restates.

import "lib/backbone" as backbones;

let earlier = if leaf.restated { leaf.origin } else if leaf.operation != "new" { leaf.target };
if earlier == () || earlier.position == leaf.position || earlier.sequence.order > leaf.sequence.order { return; }
if !leaf.restated {
    if leaf.operation !in ["append", "replace", "delete"] || earlier.operation == "delete" || backbones::earlier_ender(leaf) != () { return; }
    if earlier.sequence == leaf.sequence && leaf.operation != "append" { return; }
}
// A move is reported once, in the sequence that makes it, and a move back is none.
if leaf.restated && earlier.target?.position == leaf.position { return; }
for statement in [earlier.origin] + earlier.restatements {
    if statement.sequence.order < leaf.sequence.order && statement.position == leaf.position { return; }
}
let here = leaf.headings;
let there = earlier.headings;
let kinds = ["unknown-element", "unknown-attribute", "missing-attribute", "value-not-listed"];
if here.is_empty() || there.is_empty() || backbones::breaks_grammar(here, kinds) || backbones::breaks_grammar(there, kinds) { return; }
// A Japanese block with its old title is misnumbered, not moved.
if leaf.backbone.region == "jp" && leaf.heading.title == earlier.heading.title { return; }

if here.map(|heading| heading.name) != there.map(|heading| heading.name) {
    let values = #{ found: describe(here), expected: describe(there), see: earlier };
    if headings_only(here) == headings_only(there) { report(leaf, "nesting", values); } else { report(leaf, values); }
    return;
}
for (heading, level) in here {
    let before = there[level];
    if heading.is_extension && heading.title != before.title {
        if heading.title == "" || before.title == "" { return; }
        report(heading.element.first("title"), "extension", #{ found: heading.title, expected: before.title, see: before });
        return;
    }
    for name in heading.attributes.keys() + before.attributes.keys() {
        let found = heading.attributes.get(name) ?? "";
        let expected = before.attributes.get(name) ?? "";
        if found == expected { continue; }
        if name in heading.required_attributes && (found.is_blank() || expected.is_blank()) { return; }
        report(heading.at(name), "attribute", #{ name: name, found: found, expected: expected, see: before.at(name) });
        return;
    }
}

fn headings_only(headings) {
    headings.filter(|heading| !heading.is_extension).map(|heading| heading.name)
}

fn describe(headings) {
    let last = headings[-1];
    let own = headings.filter(|heading| heading.section == last.section);
    `${last.section} (${own.map(|heading| heading.title).joined(" > ")})`
}
