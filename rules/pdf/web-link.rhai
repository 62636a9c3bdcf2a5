//! ---
//! title: { en: Links and bookmarks do not lead to web sites, ja: ウェブサイトへのリンクやしおりがない }
//! each: link
//! where: { reach: web }
//! severity: warning
//! sources: [qa-64]
//! params: { modules: [2, 3, 4, 5] }
//! group: true
//! when:
//!   - { variant: [email, bookmark-email], severity: off }
//! message:
//!   en: a link leads to the web address {href}
//!   ja: リンクの移動先がウェブサイト {href} です
//! help:
//!   en: Remove the link or bookmark; the address may stay as plain text. If the reviewer needs the content, submit it as a document.
//!   ja: リンク又はしおりを削除してください。アドレスは文字として残せます。審査に必要な内容は、文書として提出してください。
//! variants:
//!   bookmark:
//!     message: { en: 'the bookmark "{title}" leads to the web address {href}', ja: "しおり「{title}」の移動先がウェブサイト {href} です" }
//!   email:
//!     message: { en: "a link leads to the e-mail address {href}", ja: "リンクの移動先がメールアドレス {href} です" }
//!     help: &email { en: Remove the link or bookmark; the address may stay as plain text., ja: リンク又はしおりを削除してください。アドレスは文字として残せます。 }
//!   bookmark-email:
//!     message: { en: 'the bookmark "{title}" leads to the e-mail address {href}', ja: "しおり「{title}」の移動先がメールアドレス {href} です" }
//!     help: *email
//! ---
//! A web page may change or vanish during the life of a dossier, so what the reviewer sees is not what
//! was submitted. E-mail addresses are reported only where a profile turns their variants on.

if link.file.module_number !in params.modules { return; }
let values = #{ href: link.href, title: link.title };
let is_bookmark = link.kind == "bookmark";
if link.href.matches("(?i)^\\s*(mailto:|[^/:]*@)") {
    report(link, if is_bookmark { "bookmark-email" } else { "email" }, values);
} else if is_bookmark {
    report(link, "bookmark", values);
} else {
    report(link, values);
}
