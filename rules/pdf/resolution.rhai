//! ---
//! title: { en: Scanned pages have enough resolution, ja: スキャンしたページの解像度が十分である }
//! each: pdf
//! severity: info
//! sources: [spec7-resolution]
//! group: true
//! params: { sample_pages: 5, minimum: 300, tolerance: 10 }
//! message:
//!   en: the scanned page has {found} dpi, but should have at least {minimum} dpi
//!   ja: スキャンしたページの解像度が {found} dpi です。{minimum} dpi 以上とします
//! help:
//!   en: Scan at {minimum} dpi or more (600 dpi for kanji and photographs), and turn off downsampling when making the PDF.
//!   ja: "{minimum} dpi 以上（漢字や写真は 600 dpi）でスキャンし、PDFの作成時にダウンサンプリングしないでください。"
//! variants:
//!   unreadable:
//!     message:
//!       en: the content of a page cannot be decoded
//!       ja: ページの内容を読み取れません
//! ---
//! A coarse scan is hard to read. Only pages that are pictures of a page are measured, not logos or
//! figures among text. Some scanners put sharp text over a coarse ground, so the sharpest large image counts.

import "lib/pages" as pages;

for page in pdf.sample(params.sample_pages) {
    if !page.readable { not_checked(pdf, "unreadable"); continue; }
    if !pages::is_scan(page) { continue; }
    let images = page.images;
    let largest = images.reduce(|most, image| max(most, image.coverage), 0.0);
    let dpi = images.reduce(|best, image| if image.coverage * 4 >= largest { max(best, image.dpi) } else { best }, 0.0);
    if dpi < params.minimum - params.tolerance { report(page, #{ found: dpi.round().to_int() }); }
}
