//! ---
//! title: { en: A PDF has no attached files, ja: PDFに添付ファイルがない }
//! each: pdf
//! severity: warning
//! sources: [formats-2.1]
//! message:
//!   en: "the PDF has files attached to it: {names}"
//!   ja: PDFにファイルが添付されています（{names}）
//! help:
//!   en: Delete them in Acrobat's Attachments panel, and give any that the reviewer needs a leaf of its own.
//!   ja: Acrobatの添付ファイルパネルで削除してください。審査に必要なファイルは、別のリーフとして提出してください。
//! ---
//! An attached file has no leaf, so it has no lifecycle and a reviewer may never see it. The files of a
//! portfolio are left to pdf/plug-ins.

let attachments = pdf.attachments;
if attachments.is_empty() || pdf.features.some(|feature| feature.kind == "portfolio") { return; }

let names = attachments.distinct().map(|name| `"${name}"`);
if names.len() > 5 { names = names.extract(0, 5) + ["…"]; }
report(pdf, #{ names: names });
