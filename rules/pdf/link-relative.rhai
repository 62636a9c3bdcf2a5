//! ---
//! title: { en: Links and bookmarks use relative paths, ja: リンクとしおりが相対パスで設定されている }
//! each: link
//! where: { reach: absolute }
//! severity: error
//! sources: [qa36-22]
//! group: true
//! message:
//!   en: a link has the absolute path "{href}"
//!   ja: リンクが絶対パス「{href}」で設定されています
//! help:
//!   en: Set the target again, by a path from the folder of this PDF, with no drive letter, server name, leading "/" or "file:".
//!   ja: ドライブ名、サーバー名、先頭の「/」及び「file:」を含まない、このPDFのフォルダからの相対パスで設定し直してください。
//! variants:
//!   bookmark:
//!     message:
//!       en: the bookmark "{title}" has the absolute path "{href}"
//!       ja: しおり「{title}」が絶対パス「{href}」で設定されています
//! ---
//! An absolute path names a place on the publisher's computer. It works there, and breaks as soon as
//! the agency loads the submission.

let values = #{ href: link.href, title: link.title };
if link.kind == "bookmark" { report(link, "bookmark", values); } else { report(link, values); }
