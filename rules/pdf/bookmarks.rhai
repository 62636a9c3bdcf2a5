//! ---
//! title: { en: A document with a table of contents has bookmarks, ja: 目次のある文書にしおりがある }
//! each: pdf
//! where: { bookmark_count: 0, page_count: { not: 1 } }
//! severity: warning
//! sources: [qa-53]
//! params:
//!   sample_pages: 5
//!   heading: '(?im)^[\s\d.]*(table\s*of\s*contents|contents|目\s*次)\s*(page|頁|ページ)?\s*$'
//!   entries: 2
//!   linked_pages: 5
//!   from_pages: null
//!   exempt: []
//! message:
//!   en: the PDF has a table of contents on page {number}, but no bookmarks
//!   ja: "{number} ページに目次がありますが、しおりがありません"
//! help:
//!   en: Add a bookmark for each entry of the table of contents, or for each heading, table and figure.
//!   ja: 目次の各項目（目次がなければ見出し及び図表）に、しおりを設定してください。
//! variants:
//!   long:
//!     message:
//!       en: the PDF has {pages} pages and no bookmarks, which are expected from {from_pages} pages on
//!       ja: "{pages} ページのPDFにしおりがありません。{from_pages} ページ以上の文書にはしおりを設定します"
//!   unreadable:
//!     message:
//!       en: the text of the first pages cannot be read, so a table of contents cannot be looked for
//!       ja: 先頭のページのテキストを読み取れないため、目次の有無を確認できません
//! ---
//! Bookmarks keep the table of contents in view on each page. It is recognised by its heading and entries,
//! or by an early page that links to `linked_pages` later ones. Length alone counts only where a
//! profile sets `from_pages`: a long listing with no structure needs no bookmarks.

import "lib/contents" as contents;

if pdf.file.sections.some(|section| section.within(params.exempt)) { return; }
if params.from_pages != () && pdf.page_count >= params.from_pages {
    report(pdf, "long", #{ pages: pdf.page_count });
    return;
}
let pages = pdf.sample(params.sample_pages);
let found = contents::page_among(pages, params.heading, params.entries);

// The links of an article lead to its references and figures, so links alone prove nothing in literature.
if found == () && pdf.link_count >= params.linked_pages && !pdf.file.sections.some(|section| section.within(["3.3", "4.3", "5.4"])) {
    let inner = pdf.links.filter(|link| link.action == "GoTo" && link.page.number <= 3 && (link.target_page ?? 0) > link.page.number);
    for page in pages {
        let targets = inner.filter(|link| link.page == page).map(|link| link.target_page);
        if targets.distinct().len() >= params.linked_pages { found = page; break; }
    }
}
if found != () {
    report(pdf, #{ number: found.number });
} else if pages.some(|page| !page.readable) {
    not_checked(pdf, "unreadable");
}
