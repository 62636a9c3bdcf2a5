//! ---
//! title: { en: "The ICH backbone does not use xml:lang", ja: "ICHのXMLインスタンスで xml:lang を使用していない" }
//! each: backbone
//! formats: [3.2.2]
//! where: { kind: index, well_formed: true }
//! severity: info
//! sources: [qa-57]
//! message:
//!   en: "xml:lang is set here, though the ICH backbone does not use it (places in this file: {count})"
//!   ja: xml:lang が記述されていますが、ICHのXMLインスタンスでは使用しません（このファイルで {count} か所）
//! help:
//!   en: Leave the attribute out of index.xml. Regional guidance governs its use in Module 1.
//!   ja: index.xml にはこの属性を記述しないでください。第1部での使用は各地域のガイダンスに従います。
//! ---
//! The DTD allows xml:lang, but ICH gives it no meaning. A tool that writes it does so everywhere, so
//! each backbone gets one finding.

let first = ();
let count = 0;
if backbone.root.attribute("xml:lang") != () { first = backbone.root; count = 1; }
for heading in backbone.sequence.headings {
    if heading.attribute("xml:lang") != () && heading.backbone == backbone { first = first ?? heading; count += 1; }
}
for leaf in backbone.leaves {
    if leaf.attribute("xml:lang") != () { first = first ?? leaf; count += 1; }
}
if first != () { report(first.at("xml:lang"), #{ count: count }); }
