//! ---
//! title: { en: A PDF is not in a PDF/A format that is unfit for review, ja: 審査に適さないPDF/A形式を使用していない }
//! each: pdf
//! where: { pdfa: { not: null } }
//! severity: warning
//! sources: [qa-47]
//! params: { accepted_parts: [] }
//! message:
//!   en: the file is PDF/A-{found}, an archive format that does not meet the needs of review
//!   ja: ファイルが PDF/A-{found} です。長期保存用の形式であり、審査の要件を満たしません
//! help:
//!   en: Make the PDF again with the PDF/A option turned off, then update its checksum.
//!   ja: PDF/A の設定を無効にしてPDFを作成し直し、チェックサムを更新してください。
//! variants:
//!   part:
//!     message:
//!       en: "the file is PDF/A-{found}, but only these are accepted: {accepted}"
//!       ja: ファイルが PDF/A-{found} です。使用できるのは {accepted} のみです
//! ---
//! Acrobat opens a PDF/A file in a read-only mode, in which links may not work. Q&A 47 advised against
//! it; Q&A 80 later allowed parts 1 and 2. The rule reads what the file claims, and does not verify it.

let accepted = params.accepted_parts.map(|part| `${part}`);
if accepted.is_empty() {
    report(pdf, #{ found: pdf.pdfa });
} else if !(pdf.pdfa.sub_string(0, 1) in accepted) {
    report(pdf, "part", #{ found: pdf.pdfa, accepted: accepted.map(|part| `PDF/A-${part}`) });
}
