//! ---
//! title: { en: Text keeps clear of the margins, ja: ページに十分な余白がある }
//! each: pdf
//! severity: info
//! sources: [spec7-margins]
//! params:
//!   sample_pages: 5
//!   portrait: { left: 25 }
//!   landscape: { left: 8, right: 8, top: 20 }
//!   header: 22
//!   tolerance: 1.5
//! message:
//!   en: the left margin is {found} mm, but should be at least {expected} mm
//!   ja: 左余白が {found} mm です。{expected} mm 以上とします
//! help:
//!   en: Widen the margins in the source document, and make the PDF again. Headers and footers may lie in the margins.
//!   ja: 元の文書の余白を広げて、PDFを作成し直してください。ヘッダーとフッターは余白内にあっても構いません。
//! variants:
//!   right:
//!     message:
//!       en: the right margin is {found} mm, but should be at least {expected} mm
//!       ja: 右余白が {found} mm です。{expected} mm 以上とします
//!   top:
//!     message:
//!       en: the text runs into the top margin, which should be at least {expected} mm
//!       ja: 本文が上余白にはみ出しています。上余白は {expected} mm 以上とします
//!   unreadable:
//!     message:
//!       en: the content of a page cannot be decoded
//!       ja: ページの内容を読み取れません
//! ---
//! Binding a printed copy hides what is near the edge. Lengths are in millimetres. Only text is measured,
//! without the lines within `header` of the top or bottom, and the first narrow margin is reported.
//! Text in the top margin is taken for a header unless it runs on into the page without a gap.

fn points(millimetres) { millimetres * 72.0 / 25.4 }

// Whether there is a line at each step from well inside the top margin to well below it.
fn crosses(page, limit) {
    for offset in range(-28, 24, 4) {
        let band = max(limit.to_int() + offset, 0);
        if (page.margins(band)?.top ?? page.height) > band + 7 { return false; }
    }
    true
}

for page in pdf.sample(params.sample_pages) {
    if !page.readable { not_checked(pdf, "unreadable"); continue; }
    let margins = page.margins(points(params.header).to_int());
    // The edges of a page that lies on its side mean nothing: see pdf/orientation.
    if margins == () || page.text_directions[0] * 2 < page.visible_characters { continue; }
    let limits = if page.width > page.height { params.landscape } else { params.portrait };
    // The base fonts need not state their widths, so lines in them may be a fifth shorter than estimated.
    let estimated = pdf.fonts.some(|font| !font.embedded && font.kind == "Type1");
    let slack = #{ left: 0.0, right: if estimated { (page.width - margins.left - margins.right) / 5 } else { 0.0 } };
    for edge in ["left", "right"] {
        let expected = limits.get(edge);
        if expected == () || margins[edge] + slack[edge] >= points(expected - params.tolerance) { continue; }
        let values = #{ found: max((margins[edge] / points(1)).round().to_int(), 0), expected: expected };
        if edge == "left" { report(page, values); } else { report(page, edge, values); }
        return;
    }
    if "top" in limits && crosses(page, points(limits.top - params.tolerance)) {
        report(page, "top", #{ expected: limits.top });
        return;
    }
}
