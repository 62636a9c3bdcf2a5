//! ---
//! title: { en: Pages are numbered consecutively in Arabic numerals, ja: ページ番号がアラビア数字の連番である }
//! each: pdf
//! severity: info
//! sources: [spec7-page-numbers]
//! message:
//!   en: the page is labelled {found}, where {expected} would continue the count
//!   ja: ページラベルが {found} ですが、連番では {expected} になります
//! help:
//!   en: Number all pages from 1 in Arabic numerals, the title page and appendices too. In Acrobat, use "Page Labels" in the page thumbnails.
//!   ja: 表紙や付録を含む全ページに、1 から始まるアラビア数字の連番を付けてください。Acrobatでは、ページサムネールの「ページラベル」で設定できます。
//! variants:
//!   roman:
//!     message: { en: pages are labelled with Roman numerals, ja: ページラベルにローマ数字が使われています }
//!   letters:
//!     message: { en: pages are labelled with letters, ja: ページラベルにアルファベットが使われています }
//!   unnumbered:
//!     message: { en: the page's label has no number, ja: ページラベルに番号がありません }
//!   prefix:
//!     message:
//!       en: the page is labelled "{found}", not with a plain number
//!       ja: ページラベルが「{found}」で、数字のみの番号ではありません
//! ---
//! A cited page is easiest to find when its number is its position in the file. The rule reads the page
//! labels that a viewer shows, not the numbers printed on the pages, and reports the first break. The count
//! may start above 1, as it does in the later parts of a split document.

let offset = ();
for range in pdf.labels {
    if range.page > pdf.page_count { break; }
    let label = if range.style == "" { range.prefix.trimmed() } else { `${range.prefix}${range.start}` };
    let fault = if range.style in ["r", "R"] {
        "roman"
    } else if range.style in ["a", "A"] {
        "letters"
    } else if label == "" {
        "unnumbered"
    } else if !label.matches("^[0-9]{1,9}$") {
        "prefix"
    };
    if fault != () {
        report(pdf.pages[range.page - 1], fault, #{ found: label });
        return;
    }
    let number = parse_int(label);
    offset = offset ?? if range.page == 1 { number - 1 } else { 0 };
    if number != range.page + offset {
        report(pdf.pages[range.page - 1], #{ found: number, expected: range.page + offset });
        return;
    }
}
