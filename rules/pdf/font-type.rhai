//! ---
//! title: { en: A PDF has no Type 3 fonts, ja: PDFにType 3フォントがない }
//! each: pdf
//! where: { fonts.kind: Type3 }
//! severity: warning
//! sources: [spec7-fonts]
//! params: { advised: [TrueType, Type 1] }
//! message:
//!   en: the PDF uses a Type 3 font, a custom font made of drawings or bitmaps
//!   ja: 図形やビットマップで作られた独自フォント（Type 3フォント）が使われています
//! help:
//!   en: "Make the PDF again with fonts of these types: {advised}. Type 3 fonts often come from plotting programs, TeX or user-defined characters."
//!   ja: "次の種類のフォントでPDFを作成し直してください: {advised}。Type 3フォントは、作図ソフト、TeX、外字などから生じます。"
//! ---
//! Text in a Type 3 font often looks rough on screen, and often cannot be searched or copied.
//! Such fonts seldom have names, so the finding gives the first page that lists one.

report(pdf.fonts.find(|font| font.kind == "Type3").page);
