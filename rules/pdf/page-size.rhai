//! ---
//! title: { en: Pages are no larger than A4 or Letter, ja: ページがA4又はレターサイズ以下である }
//! each: pdf
//! severity: warning
//! sources: [spec7-page-size]
//! params:
//!   papers: { A4: [210, 297], Letter: [216, 279] }
//!   tolerance_mm: 3
//! message:
//!   en: the page measures {width} × {height} mm, which is larger than the paper ({allowed})
//!   ja: ページが {width} × {height} mm で、用紙（{allowed}）に収まりません
//! help:
//!   en: Set the paper size in the source document and make the PDF again. If you scale pages down, check that the text stays legible.
//!   ja: 元の文書で用紙サイズを設定し、PDFを作成し直してください。縮小する場合は、文字を判読できることを確認してください。
//! variants:
//!   several:
//!     message:
//!       en: "{count} pages are larger than the paper ({allowed}); the first measures {width} × {height} mm"
//!       ja: "{count} ページが用紙（{allowed}）に収まりません。最初のページは {width} × {height} mm です"
//! ---
//! Reviewers print on A4 or on Letter. A page passes if it fits one of the `papers`, upright or turned.
//! Each is given by its short and long sides in millimetres.

fn millimetres(points) { (points * 25.4 / 72.0).round().to_int() }

let first = ();
let count = 0;
for size in pdf.page_sizes {
    let short = millimetres(min(size.width, size.height)) - params.tolerance_mm;
    let long = millimetres(max(size.width, size.height)) - params.tolerance_mm;
    if params.papers.values().some(|paper| short <= paper[0] && long <= paper[1]) { continue; }
    first = first ?? size;
    count += size.count;
}
if first == () { return; }

let values = #{ width: millimetres(first.width), height: millimetres(first.height), count: count, allowed: params.papers.keys() };
if count == 1 { report(first.at, values); } else { report(first.at, "several", values); }
