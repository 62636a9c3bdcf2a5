//! ---
//! title: { en: Patient listings are PDF, ja: 症例一覧表がPDF形式である }
//! each: leaf
//! formats: [3.2.2]
//! where: { section: "5.3.7", reach: found, file.extension: { not: [pdf, tif, tiff] } }
//! severity: warning
//! sources: [jp-4.7.1]
//! params: { data: "\\.xpt$|/datasets/" }
//! message:
//!   en: the listing "{name}" is not a PDF, and its folder holds no PDF version
//!   ja: 症例一覧表「{name}」がPDF形式ではなく、同じフォルダにPDF版もありません
//! help:
//!   en: Submit the listing as a PDF. An Excel version may come as well.
//!   ja: 症例一覧表はPDF形式で提出してください。Excel形式は併せて提出できます。
//! ---
//! Reviewers may ask for a listing in Excel, but in addition to the PDF and not in its place.
//! Datasets from a foreign dossier are no listings, so paths that match `data` are passed over.

import "lib/jp" as jp;

let file = leaf.file;
if !file.path.matches(params.data) && !jp::is_stf(file) && !jp::has_pdf_beside(leaf) {
    report(file, #{ name: file.name });
}
