//! ---
//! title: { en: Links and bookmarks keep the reader's zoom, ja: リンクとしおりが表示倍率を変更しない }
//! each: pdf
//! severity: warning
//! sources: [spec7-inherit-zoom]
//! message:
//!   en: 'a link changes the zoom to "{zoom}" (links that change it: {links})'
//!   ja: リンクが表示倍率を「{zoom}」に変更します（倍率を変更するリンクは計 {links} 件）
//! help:
//!   en: Set the zoom of all links and bookmarks in this PDF to "Inherit Zoom". For a named destination, set it in the PDF that holds the destination.
//!   ja: このPDFのすべてのリンクとしおりの倍率を「ズーム設定維持」（Inherit Zoom）にしてください。名前付きの移動先の倍率は、移動先のPDFで設定します。
//! variants:
//!   bookmark:
//!     message:
//!       en: 'the bookmark "{title}" changes the zoom to "{zoom}" (bookmarks that change it: {bookmarks})'
//!       ja: しおり「{title}」が表示倍率を「{zoom}」に変更します（倍率を変更するしおりは計 {bookmarks} 件）
//!   both:
//!     message:
//!       en: 'the bookmark "{title}" changes the zoom to "{zoom}" (bookmarks that change it: {bookmarks}; links: {links})'
//!       ja: しおり「{title}」が表示倍率を「{zoom}」に変更します（倍率を変更するしおりは計 {bookmarks} 件、リンクは計 {links} 件）
//! ---
//! A reviewer sets a magnification that suits the screen, and should not have to set it again after
//! each click. One setting mends a whole PDF, so it gets one finding. Broken links are left to other rules.

if pdf.zooms.all(|zoom| zoom == "inherit") { return; }
let changes_zoom = |link| (link.zoom ?? "inherit") != "inherit" && link.reach !in ["missing", "absolute", "outside", "no-page"];
let links = pdf.links.filter(changes_zoom);
let bookmarks = pdf.bookmarks.filter(changes_zoom);
if links.is_empty() && bookmarks.is_empty() { return; }

let first = if bookmarks.is_empty() { links[0] } else { bookmarks[0] };
let values = #{ zoom: first.zoom, title: first.title, links: links.len(), bookmarks: bookmarks.len() };
if bookmarks.is_empty() {
    report(first, values);
} else {
    report(first, if links.is_empty() { "bookmark" } else { "both" }, values);
}
