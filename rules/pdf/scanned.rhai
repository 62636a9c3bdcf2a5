//! ---
//! title: { en: A PDF has text that can be searched, ja: PDFに検索できるテキストがある }
//! each: pdf
//! severity: warning
//! sources: [spec7-scanned]
//! params: { sample_pages: 5, older_modules: [], older_until: "" }
//! message:
//!   en: "pages are images without searchable text ({count} of the {read} read)"
//!   ja: ページが画像のみで、検索できるテキストがありません（確認した{read}ページ中{count}ページ）
//! help:
//!   en: Make the PDF from the electronic source. If there is only paper, run text recognition (OCR) on the scan.
//!   ja: 元の電子ファイルからPDFを作成してください。紙の資料しかない場合は、スキャン後にテキスト認識（OCR）を行ってください。
//! variants:
//!   older:
//!     message:
//!       en: "pages are images without searchable text ({count} of the {read} read), which is allowed only for a document written by {older_until}"
//!       ja: ページが画像のみで、検索できるテキストがありません（確認した{read}ページ中{count}ページ）。認められるのは {older_until} までに作成された資料です
//!     help:
//!       en: Check the date of the document. If it is later, make the PDF from the electronic source.
//!       ja: 資料の作成時期を確認してください。それより後に作成された資料は、元の電子ファイルからPDFを作成してください。
//!   unreadable:
//!     message:
//!       en: the content of a page cannot be decoded
//!       ja: ページの内容を読み取れません
//! when:
//!   - { variant: older, severity: info }
//! ---
//! Reviewers cannot search or copy from an image. A document is reported when most of its pages, not
//! counting blank ones, are images without recognised text behind them. In `older_modules`, documents
//! written by `older_until` may be scans, and a PDF does not tell when its document was written.

import "lib/pages" as pages;

let sample = pdf.sample(params.sample_pages);
let scans = [];
let others = 0;
for page in sample {
    if !page.readable {
        not_checked(pdf, "unreadable");
        others += 1;
    } else if page.hidden_characters == 0 && pages::is_scan(page) {
        scans.push(page);
    } else if page.visible_characters + page.hidden_characters > 0 {
        others += 1;
    }
}
if scans.len() <= others { return; }

let values = #{ count: scans.len(), read: sample.len() };
if (pdf.file.module_number ?? 0) in params.older_modules {
    report(scans[0], "older", values);
} else {
    report(scans[0], values);
}
