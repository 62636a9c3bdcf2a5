//! ---
//! title:
//!   en: PDFs use only the allowed fonts
//!   ja: PDFが許可されたフォントだけを使用している
//! each: pdf
//! severity: warning
//! sources: [house-style]
//! params: { allowed: [], exempt_sections: ["3.3", "4.3", "5.4"] }
//! message:
//!   en: "the PDF has fonts that are not allowed: {fonts}"
//!   ja: 許可されていないフォントがあります：{fonts}
//! help:
//!   en: "Use one of: {allowed}."
//!   ja: 次のいずれかを使用してください：{allowed}
//! ---
//! `allowed` lists families, such as Times New Roman. Styles such as bold go with their family. Literature
//! is exempt, as others wrote it.

import "lib/fonts" as fonts;

let exempt = params.exempt_sections;
if params.allowed.is_empty() || pdf.file.sections.some(|section| section.within(exempt)) { not_applicable(pdf); return; }
let others = fonts::outside(pdf.fonts, params.allowed);
if !others.is_empty() { report(others[0].page, #{ fonts: fonts::names(others) }); }
