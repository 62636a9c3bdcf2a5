//! ---
//! title:
//!   en: Centralised product information has its document properties
//!   ja: 中央審査方式の製品情報に文書のプロパティがある
//! each: pdf
//! formats: [3.2.2]
//! severity: warning
//! sources: [eu-16.BP11]
//! params: { section: "1.3.1", properties: [title, author, subject, keywords] }
//! message:
//!   en: "these document properties are empty: {missing}"
//!   ja: 次の文書のプロパティが空です：{missing}
//! help:
//!   en: Fill them in under File > Properties > Description.
//!   ja: 「ファイル」の「プロパティ」にある「概要」で入力してください。
//! ---
//! The agency publishes these files, and search engines show their properties.

import "lib/eu" as eu;

if !pdf.file.sections.some(|section| section.within(params.section))
    || !eu::envelopes(pdf.sequence).some(|envelope| eu::value(envelope, "procedure", "type") == "centralised") {
    not_applicable(pdf);
    return;
}
let info = pdf.info;
let missing = params.properties.filter(|name| info[name].is_blank());
if !missing.is_empty() { report(pdf, #{ missing: missing }); }
