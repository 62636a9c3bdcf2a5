//! ---
//! title: { en: Text is large enough to read, ja: 文字が読みやすい大きさである }
//! each: pdf
//! severity: info
//! sources: [spec7-font-size]
//! group: true
//! params:
//!   sample_pages: 5
//!   minimum: 9
//!   body: 0
//!   body_pattern: ""
//!   tolerance: 0.2
//!   passage: { characters: 15, percent: 25 }
//! message:
//!   en: "{percent}% of the text on the page is smaller than {minimum} pt, mostly {size} pt"
//!   ja: ページ内の文字の{percent}%が {minimum} pt 未満です（主に {size} pt）
//! help:
//!   en: Use at least {minimum} pt, also in tables and figures, and do not shrink pages when making the PDF.
//!   ja: 図表の中も含めて {minimum} pt 以上とし、PDFの作成時にページを縮小しないでください。
//! variants:
//!   body:
//!     message:
//!       en: the text is mostly {size} pt, but body text should be {body} pt
//!       ja: 文字の大きさが主に {size} pt です。本文は {body} pt とします
//!     help:
//!       en: Set the body text in at least {body} pt. Tables and figures may go down to {minimum} pt.
//!       ja: 本文は {body} pt 以上にしてください。図表の中の文字は {minimum} pt まで使用できます。
//!   unreadable:
//!     message:
//!       en: the content of a page cannot be decoded
//!       ja: ページの内容を読み取れません
//! ---
//! Small text makes the reviewer zoom. It counts where it is a `passage` of a page, which spares
//! superscripts and footers. A PDF does not tell body text from tables, so `body` (0 is none) is missed
//! only if no portrait page whose text matches `body_pattern` has a passage of that size.

import "lib/pages" as pages;

let minimum = params.minimum - params.tolerance;
let body = params.body - params.tolerance;
let settled = params.body == 0;
let suspect = ();
for page in pdf.sample(params.sample_pages) {
    if !page.readable { not_checked(pdf, "unreadable"); continue; }
    let sizes = page.text_sizes;
    let small = 0;
    let large = 0;
    for entry in sizes {
        if entry.size < minimum { small += entry.count; }
        if entry.size >= body { large += entry.count; }
    }
    if pages::is_passage(small, page, params.passage) {
        let size = pages::commonest(sizes.filter(|entry| entry.size < minimum)).size;
        report(page, #{ size: size, percent: small * 100 / page.visible_characters });
        settled = true;
    }
    if settled || page.width > page.height || !page.text.matches(params.body_pattern) { continue; }
    settled = pages::is_passage(large, page, params.passage);
    if suspect == () && pages::is_passage(page.visible_characters - large, page, params.passage) { suspect = page; }
}
if !settled && suspect != () {
    report(suspect, "body", #{ size: pages::commonest(suspect.text_sizes.filter(|entry| entry.size < body)).size });
}
