//! ---
//! title: { en: A table of contents has links, ja: 目次にリンクが設定されている }
//! each: pdf
//! where: { page_count: { not: 1 } }
//! severity: warning
//! sources: [formats-2.13]
//! params:
//!   sample_pages: 5
//!   heading: '(?im)^[\s\d.]*(table\s*of\s*contents|contents|目\s*次)\s*(page|頁|ページ)?\s*$'
//!   entries: 2
//!   from_pages: 5
//!   exempt: ["3.3", "4.3", "5.4"]
//! message:
//!   en: the table of contents on page {number} has no links
//!   ja: "{number} ページの目次にリンクがありません"
//! help:
//!   en: Link each entry to its page.
//!   ja: 目次の各項目から該当ページへのリンクを設定してください。
//! variants:
//!   unreadable:
//!     message:
//!       en: the text of the first pages cannot be read, so a table of contents cannot be looked for
//!       ja: 先頭のページのテキストを読み取れないため、目次の有無を確認できません
//! ---
//! Reviewers click their way from the table of contents. Only one that is recognised among the sampled
//! pages is judged: whether a document without one needs one is for a person to decide.

import "lib/contents" as contents;

if pdf.page_count < params.from_pages || pdf.file.sections.some(|section| section.within(params.exempt)) { return; }
let pages = pdf.sample(params.sample_pages);
let found = contents::page_among(pages, params.heading, params.entries);
if found == () {
    if pages.some(|page| !page.readable) { not_checked(pdf, "unreadable"); }
} else if !pdf.links.some(|link| link.page == found) {
    report(found, #{ number: found.number });
}
