//! ---
//! title: { en: Pages show upright, ja: ページが正しい向きで表示される }
//! each: pdf
//! severity: info
//! sources: [spec7-orientation]
//! group: true
//! params: { sample_pages: 5, passage: { characters: 10, percent: 70 } }
//! message:
//!   en: the page does not show upright; it needs turning clockwise by {degrees} degrees
//!   ja: ページが正しい向きで表示されません。時計回りに{degrees}度回転する必要があります
//! help:
//!   en: Rotate the page and save the PDF, or set the page's orientation in the source document.
//!   ja: ページを回転してPDFを保存するか、元の文書でページの向きを設定してください。
//! variants:
//!   unreadable:
//!     message:
//!       en: the content of a page cannot be decoded
//!       ja: ページの内容を読み取れません
//! ---
//! A reviewer should not have to turn a page. The direction of most of its text decides, so a turned
//! axis label or column head is no fault. The direction of a scan without text cannot be known.

import "lib/pages" as pages;

for page in pdf.sample(params.sample_pages) {
    if !page.readable { not_checked(pdf, "unreadable"); continue; }
    let directions = page.text_directions;
    let total = directions[0] + directions[1] + directions[2] + directions[3];
    for turns in 1..4 {
        if pages::is_passage(directions[turns], #{ visible_characters: total }, params.passage) {
            report(page, #{ degrees: turns * 90 });
        }
    }
}
