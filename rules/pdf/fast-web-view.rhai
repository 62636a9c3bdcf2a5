//! ---
//! title: { en: A PDF is optimised for fast web view, ja: PDFがWeb表示用に最適化されている }
//! each: pdf
//! where: { linearized: false }
//! severity: warning
//! sources: [qa36-23]
//! message:
//!   en: the PDF is not optimised for fast web view
//!   ja: PDFがWeb表示用に最適化されていません
//! help:
//!   en: As the last step, save it with "Save As" and the option "Optimize for Fast Web View", then update its checksum.
//!   ja: 最後の工程で「Web表示用に最適化」を有効にして「名前を付けて保存」し、チェックサムを更新してください。
//! variants:
//!   stale:
//!     message:
//!       en: the PDF was changed after it was optimised for fast web view, which undid the optimisation
//!       ja: Web表示用に最適化した後でPDFが変更されたため、最適化が無効になっています
//!   signed:
//!     message:
//!       en: the signed PDF is not optimised for fast web view
//!       ja: 電子署名付きのPDFがWeb表示用に最適化されていません
//!     help:
//!       en: Saving it again would break the signature, so leave it as it is unless the agency asks.
//!       ja: 保存し直すと署名が無効になります。当局から求められない限り、そのままにしてください。
//! ---
//! Reviewers open documents over a network. An optimised (linearized) PDF shows its first page before
//! the rest has arrived. A plain "Save" appends the changes, and so ends the optimisation.

if pdf.signed {
    report(pdf, "signed");
} else if pdf.linearization == "stale" {
    report(pdf, "stale");
} else {
    report(pdf);
}
