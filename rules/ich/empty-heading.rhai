//! ---
//! title: { en: "Each heading that is present holds a leaf", ja: "記述した見出し要素にリーフがある" }
//! each: heading
//! formats: [3.2.2]
//! where: { backbone.region: { not: jp } }
//! severity: error
//! sources: [qa36-16]
//! supersedes: [ich/valid]
//! message:
//!   en: section {section} (<{name}>) holds no leaf
//!   ja: "{section} 項（<{name}>）にリーフがありません"
//! help:
//!   en: Remove the heading, and any above it that this leaves empty, or add its document.
//!   ja: この見出し要素と、それにより空になる上位の見出し要素を削除するか、文書を追加してください。
//! variants:
//!   higher:
//!     message:
//!       en: section {section} (<{name}>) has neither leaves nor subheadings
//!       ja: "{section} 項（<{name}>）にリーフも下位の見出し要素もありません"
//!   extension:
//!     message:
//!       en: the node extension "{title}" holds no leaf
//!       ja: ノード拡張「{title}」にリーフがありません
//! ---
//! An empty heading suggests a document that was left out by mistake. Of nested empty headings only the
//! innermost is reported. The blocks of Japan's Module 1 may be empty.

import "lib/backbone" as backbones;

if !heading.headings.is_empty() || !heading.leaves.is_empty() { return; }
if backbones::breaks_grammar([heading], ["unknown-element", "unexpected-element", "repeated-element"]) { return; }
// Only numbered headings, and the wrappers below them, are meant to hold leaves.
if heading.parent == () && !heading.name.matches("^m[0-9]") { return; }
let values = #{ section: heading.section, name: heading.name, title: heading.title };
if heading.is_extension {
    report(heading, "extension", values);
} else if heading.is_lowest {
    report(heading, values);
} else {
    report(heading, "higher", values);
}
