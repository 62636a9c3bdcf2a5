//! ---
//! title:
//!   en: A path has only the allowed characters
//!   ja: パスに使用できない文字がない
//! each: document
//! formats: ["4.0"]
//! where: { reach: { not: [none, absolute] } }
//! severity: error
//! sources: [eCTD4-074]
//! params: { forbidden: "[^A-Za-z0-9$_+!'()-]" }
//! message:
//!   en: "the path \"{href}\" has characters that are not allowed: {characters}"
//!   ja: "パス「{href}」に使用できない文字があります: {characters}"
//! help:
//!   en: Rename the file or folder with only a-z, 0-9 and $ - _ + ! ' ( ). Change the reference and links that name it too.
//!   ja: a-z、0-9、$ - _ + ! ' ( ) だけを使って名前を変更し、reference とリンクも修正してください。
//! ---
//! A full stop belongs only in the name of the file. Capitals are left to v4/file-name and v4/layout.

import "lib/files" as files;

// v4/missing-file explains backslashes.
if document.leaf?.likeness == "backslashes" { return; }
let parts = document.href.split("/").filter(|part| part != ".." && part != ".");
let name = (parts.pop() ?? "").replaced("\\.", "");
let characters = files::quoted_matches(parts.joined("") + name, params.forbidden);
if !characters.is_empty() { report(document.at("xlink:href"), #{ href: document.href, characters: characters }); }
