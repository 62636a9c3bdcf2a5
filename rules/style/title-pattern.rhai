//! ---
//! title:
//!   en: Each title fits the pattern of its section
//!   ja: タイトルがセクションごとのパターンに合っている
//! each: leaf
//! where: { operation: { not: delete }, names_backbone: false }
//! severity: warning
//! sources: [house-style]
//! params: { patterns: {} }
//! message:
//!   en: "the title \"{found}\" does not fit the pattern for section {section}: {pattern}"
//!   ja: タイトル「{found}」が、セクション {section} のパターン {pattern} に合いません
//! help:
//!   en: Follow the house style, or ask its owner for a waiver.
//!   ja: 社内基準に合わせるか、適用除外を申請してください。
//! ---
//! `patterns` maps a section, or "*" for all, to a regular expression. The most specific section counts.

import "lib/style" as style;

let section = style::nearest_section(leaf.section, params.patterns.keys());
if section == () { not_applicable(leaf); return; }
let found = leaf.title.trimmed();
let pattern = params.patterns[section];
if !found.matches(pattern) { report(leaf.at("title"), #{ found: found, section: section, pattern: pattern }); }
