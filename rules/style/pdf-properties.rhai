//! ---
//! title:
//!   en: PDFs have the required document properties
//!   ja: PDFに必須の文書のプロパティがある
//! each: pdf
//! severity: warning
//! sources: [house-style]
//! params: { required: [], patterns: {}, exempt_sections: ["3.3", "4.3", "5.4"] }
//! message:
//!   en: "these document properties are empty: {missing}"
//!   ja: 次の文書のプロパティが空です：{missing}
//! help:
//!   en: Set them under File > Properties > Description.
//!   ja: 「ファイル」の「プロパティ」にある「概要」で設定してください。
//! variants:
//!   pattern:
//!     message:
//!       en: the property {name} is "{found}", which does not fit {pattern}
//!       ja: プロパティ {name} の "{found}" が、パターン {pattern} に合いません
//! ---
//! The properties are title, author, subject, keywords, creator and producer. `required` lists those that
//! need a value, and `patterns` maps some to a regular expression.

let exempt = params.exempt_sections;
if pdf.file.sections.some(|section| section.within(exempt)) { not_applicable(pdf); return; }
let info = pdf.info;
let missing = params.required.filter(|name| info[name.to_lower()].is_blank());
if !missing.is_empty() { report(pdf, #{ missing: missing }); }
for name in params.patterns.keys() {
    let values = #{ name: name, found: info[name.to_lower()], pattern: params.patterns[name] };
    if name !in missing && !values.found.matches(values.pattern) { report(pdf, "pattern", values); }
}
