//! ---
//! title: { en: "A leaf's title is not too long", ja: "リーフのタイトルが長すぎない" }
//! each: leaf
//! formats: [3.2.2]
//! severity: warning
//! sources: [spec6-title-length]
//! params: { max_bytes: 1024 }
//! message:
//!   en: the title takes {bytes} bytes ({characters} characters), and the limit is {max_bytes} bytes
//!   ja: タイトルが {bytes} バイト（{characters} 文字）あります。上限は {max_bytes} バイトです
//! help:
//!   en: Shorten the title. In UTF-8 a Japanese character takes three bytes.
//!   ja: タイトルを短くしてください。UTF-8 では日本語の1文字は3バイトです。
//! ---
//! Review systems may cut off or refuse a longer title. Bytes are counted in UTF-8, without the white
//! space at either end.

let title = leaf.title.trimmed();
if title.bytes > params.max_bytes { report(leaf.at("title"), #{ bytes: title.bytes, characters: title.len() }); }
