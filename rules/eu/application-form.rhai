//! ---
//! title:
//!   en: An application form has the attachments that its kind needs
//!   ja: 申請書（eAF）の添付ファイルが種類に合っている
//! each: pdf
//! formats: [3.2.2]
//! severity: error
//! sources: [eu-16.6]
//! params: { section: "1.2", portal_program: PDF generator, portal_author: European Medicines Agency, interactive_program: Designer 6.5 }
//! supersedes: [pdf/attachments]
//! message:
//!   en: the form from the PLM Portal lacks its FHIR XML attachment
//!   ja: PLM Portalで作成した申請書に、FHIR XMLが添付されていません
//! help:
//!   en: Export the form from the portal again, and do not pass it through another program.
//!   ja: ポータルから出力し直し、他のプログラムで加工しないでください。
//! variants:
//!   interactive:
//!     message:
//!       en: "the interactive form has attachments: {names}"
//!       ja: インタラクティブPDFの申請書に添付ファイルがあります：{names}
//!     help:
//!       en: Remove them, and file each as a document of its own in 1.2.
//!       ja: 添付を削除し、それぞれを 1.2 の個別の文書として提出してください。
//! when:
//!   - { variant: interactive, sources: [eu-16.7] }
//! ---
//! Agencies read the data of a portal form from its attachment, and never see what is attached to an
//! interactive one. The kind is known by the document information.

if !pdf.file.sections.some(|section| section.within(params.section)) { not_applicable(pdf); return; }
let info = pdf.info;
let programs = `${info.creator} ${info.producer} ${info.author}`.to_lower();
if programs.contains(params.interactive_program.to_lower()) {
    if !pdf.attachments.is_empty() { report(pdf, "interactive", #{ names: pdf.attachments }); }
} else if programs.contains(params.portal_program.to_lower()) && info.author.contains(params.portal_author) {
    not_applicable(pdf, "interactive");
    if !pdf.attachments.some(|name| name.to_lower().ends_with(".xml")) { report(pdf); }
} else {
    not_applicable(pdf);
}
