//! ---
//! title: { en: Bookmarks are collapsed when a PDF opens, ja: PDFを開いたときにしおりが折りたたまれている }
//! each: link
//! where: { depth: 1, expanded: true, has_children: true, chained: false }
//! severity: warning
//! sources: [formats-2.13]
//! params: { exempt: ["3.3", "4.3", "5.4"] }
//! group: true
//! message:
//!   en: the bookmark "{title}" is expanded when the PDF opens, but only the first level should show
//!   ja: PDFを開いたときに、しおり「{title}」が展開されています。表示するのは第1階層だけとします
//! help:
//!   en: Collapse the top-level bookmarks, then save the PDF.
//!   ja: 最上位のしおりを折りたたんでから、PDFを保存してください。
//! ---
//! Collapsed bookmarks show the outline of a long document at a glance. Literature references are
//! exempt, since they come as their publishers made them.

if !link.file.sections.some(|section| section.within(params.exempt)) { report(link, #{ title: link.title }); }
