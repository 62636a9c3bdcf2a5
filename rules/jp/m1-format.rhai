//! ---
//! title: { en: Module 1 documents are PDF, ja: 第1部のリーフファイルがPDF形式である }
//! each: leaf
//! formats: [3.2.2]
//! where: { backbone.region: jp, reach: found, file.extension: { not: [pdf, tif, tiff] } }
//! severity: warning
//! sources: [jp-m1-files]
//! params: { form: "1.2", list: "1.12", excel: [xls, xlsx, xlsm] }
//! message:
//!   en: the Module 1 document "{name}" is not a PDF
//!   ja: 第1部のリーフファイル「{name}」がPDF形式ではありません
//! help:
//!   en: Convert it to PDF. Only the list of attached documents comes in Excel as well.
//!   ja: PDF形式に変換してください。Excel形式でも提出するのは添付資料一覧だけです。
//! variants:
//!   form:
//!     message:
//!       en: the copy of the application form, "{name}", is not a PDF
//!       ja: 承認申請書（写）「{name}」がPDF形式ではありません
//!     help:
//!       en: Attach the output of the FD application software as a PDF.
//!       ja: FD申請ソフトから出力した情報をPDF形式で添付してください。
//! when:
//!   - { variant: form, sources: [jp-4.7.3] }
//!   - { where: { file.extension: { not: [doc, docx, xls, xlsx, xlsm, ppt, pptx] } }, sources: [jp-4.6] }
//! ---
//! Module 1 is stricter than the other modules, where Microsoft Office files are allowed too.
//! `form` and `list` are the sections of the application form and the list of attached documents.

let file = leaf.file;
if leaf.section.within(params.list) {
    // With only two files in the block, this one stands for a version that jp/attachment-list misses.
    if file.extension in params.excel || leaf.heading.leaves.len() <= 2 { return; }
}
if leaf.section.within(params.form) {
    report(file, "form", #{ name: file.name });
} else {
    report(file, #{ name: file.name });
}
