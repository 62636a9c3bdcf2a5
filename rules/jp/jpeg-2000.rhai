//! ---
//! title: { en: A PDF has no JPEG 2000 images, ja: PDFにJPEG 2000形式の画像がない }
//! each: pdf
//! formats: [3.2.2]
//! severity: warning
//! sources: [jp-gateway]
//! supersedes: [pdf/compression]
//! message:
//!   en: the PDF has an image compressed with JPEG 2000, which PMDA's gateway is reported to stop
//!   ja: PDFにJPEG 2000で圧縮された画像があります。申請電子データシステムで送信できなかった事例が報告されています
//! help:
//!   en: Compress the images with ZIP (Flate) instead, as in Acrobat's PDF Optimizer, then update the checksum.
//!   ja: Acrobatの「PDFの最適化」などで画像の圧縮をZIP（Flate）に変更し、チェックサムを更新してください。
//! ---
//! No agency text forbids JPEG 2000, but one vendor lists it among its customers' troubles with the gateway.
//! The images of all pages are looked at, and the first page with such an image is reported.

for entry in pdf.compressions {
    if entry.compression == "jpeg2000" { report(entry.at); }
}
