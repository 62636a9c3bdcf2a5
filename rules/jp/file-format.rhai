//! ---
//! title: { en: Leaf files are PDF or Microsoft Office, ja: リーフファイルがPDF形式又はMicrosoft Office形式である }
//! each: leaf
//! formats: [3.2.2]
//! where: { backbone.kind: index, names_backbone: false, reach: found, file.extension: { not: [pdf, tif, tiff] } }
//! severity: warning
//! sources: [jp-4.6]
//! supersedes: [ich/narrative-xml, ich/svg]
//! params:
//!   extensions: [doc, docx, xls, xlsx, xlsm, ppt, pptx]
//!   data: "\\.xpt$|/datasets/"
//! message:
//!   en: '"{name}" is neither a PDF nor a Microsoft Office file'
//!   ja: 「{name}」はPDF形式でもMicrosoft Office形式でもありません
//! help:
//!   en: Convert it to PDF, or consult PMDA before you submit it.
//!   ja: PDF形式に変換するか、提出前に審査当局に相談してください。
//! ---
//! Any other format needs the agency's consent in advance. Datasets from a foreign dossier may stay
//! (section 10), so paths that match `data` are passed over.

import "lib/jp" as jp;

let file = leaf.file;
if file.extension in params.extensions || file.path.matches(params.data) || jp::is_stf(file) { return; }
// jp/listing-format reports a listing that has no PDF version.
if leaf.section == "5.3.7" && !jp::has_pdf_beside(leaf) { return; }
report(file, #{ name: file.name });
