//! ---
//! title: { en: A PDF has no comments or markup, ja: PDFに注釈がない }
//! each: pdf
//! severity: warning
//! sources: [formats-2.1]
//! params:
//!   ignored: [FileAttachment, Sound, Movie, Screen, RichMedia, 3D, Watermark, PrinterMark, TrapNet]
//!   annotated_crf: '(?i)(^|[^a-z])(a|blank)[-_ ]?e?crf|annotated[-_ ]*(e?crf|case[-_ ]report)|注釈(付き?|入り)\s*(e?CRF|症例報告書)'
//! message:
//!   en: the PDF has comments or markup ({kinds}), {count} in all
//!   ja: PDFに注釈（{kinds}）が {count} 件あります
//! help:
//!   en: Delete them in Acrobat's Comments list, or flatten those that belong to the content, then update the checksum.
//!   ja: Acrobatの注釈の一覧で削除してください。内容として必要なものはページに統合（フラット化）し、チェックサムを更新してください。
//! ---
//! Notes and highlights are often left over from an internal review. Links and form fields do not count,
//! and attachments and multimedia have rules of their own. An annotated case report form is excepted; it
//! is known by its file name, or the title or tag of its leaf.

let annotations = pdf.annotation_counts;
if annotations.is_empty() { return; }
let pattern = params.annotated_crf;
if pdf.file.name.matches(pattern) || pdf.file.leaves.some(|leaf| leaf.title.normalized().matches(pattern) || "annotated-crf" in leaf.tags) { return; }

let found = annotations.filter(|annotation| !(annotation.subtype in params.ignored));
if !found.is_empty() {
    report(found[0].at, #{ count: found.reduce(|sum, kind| sum + kind.count, 0), kinds: found.map(|kind| kind.subtype) });
}
