//! ---
//! title: { en: "Text is black, or blue for links", ja: 文字の色が黒（リンクは青）である }
//! each: pdf
//! severity: info
//! sources: [spec7-font-colour]
//! group: true
//! params:
//!   sample_pages: 5
//!   light: 160
//!   white: 240
//!   passage: { characters: 15, percent: 25 }
//! message:
//!   en: "{percent}% of the text on the page is neither black nor blue, mostly {colour}"
//!   ja: ページ内の文字の{percent}%が黒でも青でもない色です（主に {colour}）
//! help:
//!   en: Use black for text. Links may be blue.
//!   ja: 文字は黒にしてください。リンクには青を使用できます。
//! variants:
//!   light:
//!     message:
//!       en: "{percent}% of the text on the page is too light to print well in grey, mostly {colour}"
//!       ja: ページ内の文字の{percent}%が、グレースケール印刷では読みにくい薄い色です（主に {colour}）
//!   unreadable:
//!     message:
//!       en: the content of a page cannot be decoded
//!       ja: ページの内容を読み取れません
//! ---
//! Reviewers print in grey, where light colours fade. `light` is a brightness from 0 to 255. White text
//! (each of red, green and blue from `white` up) is taken to lie on a dark ground, and dark grey counts
//! as black. A colour counts where it is a `passage` of a page, which spares headings and watermarks.

import "lib/pages" as pages;

fn shade(colour, light, white) {
    let least = min(colour.red, min(colour.green, colour.blue));
    let most = max(colour.red, max(colour.green, colour.blue));
    if least >= white { return "plain"; }
    if (colour.red * 299 + colour.green * 587 + colour.blue * 114) / 1000 >= light { return "light"; }
    let is_blue = colour.blue == most && colour.red < colour.green + 60;
    if most - least < 60 || is_blue { "plain" } else { "coloured" }
}

// One variant for the whole file, since one action mends both.
let variant = ();
for page in pdf.sample(params.sample_pages) {
    if !page.readable { not_checked(pdf, "unreadable"); continue; }
    let odd = [];
    let count = 0;
    for colour in page.text_colours {
        if shade(colour, params.light, params.white) != "plain" { odd.push(colour); count += colour.count; }
    }
    if !pages::is_passage(count, page, params.passage) { continue; }
    let colour = pages::commonest(odd);
    variant = variant ?? shade(colour, params.light, params.white);
    let values = #{ colour: colour.hex, percent: count * 100 / page.visible_characters };
    if variant == "light" { report(page, "light", values); } else { report(page, values); }
}
