//! ---
//! title: { en: "Node extensions are a last resort", ja: "ノード拡張をやむを得ない場合に限って使用している" }
//! each: heading
//! formats: [3.2.2]
//! where: { is_extension: true }
//! severity: info
//! sources: [spec6-node-extension]
//! message:
//!   en: section {section} has the node extension "{title}"
//!   ja: "{section} 項でノード拡張「{title}」が使われています"
//! help:
//!   en: Use a node extension only where the agency accepts it, and where leaf titles cannot group the documents.
//!   ja: ノード拡張は、規制当局が認め、かつリーフのタイトルでは文書を整理できない場合に限って使用してください。
//! ---
//! A node extension adds a heading that the CTD does not have. ICH discourages it, and regions differ
//! in what they accept.

// One that is empty or untitled has a finding of its own.
if heading.title == "" || heading.leaves.is_empty() && heading.headings.is_empty() { return; }
report(heading, #{ section: heading.section, title: heading.title });
