//! ---
//! title:
//!   en: Folder names keep to the allowed characters and length
//!   ja: フォルダ名の文字及び長さが規定どおりである
//! each: folder
//! formats: [3.2.2]
//! where: { path_in_sequence: { not: "" } }
//! severity: error
//! sources: [qa36-15]
//! supersedes: [eu/folder-structure]
//! params: { forbidden: "[^a-z0-9-]", allowed: "a-z, 0-9, -", max_length: 64 }
//! message:
//!   en: "the folder name \"{name}\" has characters that are not allowed: {characters}"
//!   ja: フォルダ名「{name}」に使用できない文字 {characters} があります
//! help:
//!   en: "Rename the folder with only these characters: {allowed}. Change each xlink:href and link that leads into it too."
//!   ja: 半角の {allowed} だけを使った名前に変更し、このフォルダ内を参照する xlink:href 及びリンクも修正してください。
//! variants:
//!   length:
//!     message:
//!       en: the folder name has {length} characters, but may have at most {max_length}
//!       ja: フォルダ名が{length}文字です。上限は{max_length}文字です
//!     help:
//!       en: Shorten it. Change each xlink:href and link that leads into it too.
//!       ja: 名前を短縮し、このフォルダ内を参照する xlink:href 及びリンクも修正してください。
//! ---
//! A name must survive every file system and archive between the applicant and the reviewer. It need
//! not be the recommended one, match the heading's attributes, or stay the same between sequences.

import "lib/files" as files;

let name = folder.name;
let has_bad_character = name.matches(params.forbidden);
let is_too_long = name.len() > params.max_length;
if !has_bad_character && !is_too_long { return; }

// Where the leaves spell the folder differently, ich/missing-file shows both spellings.
let inside = files::below(folder);
if !inside.is_empty() && inside.all(|file| !file.referenced && file.meant_by.some(|leaf| !leaf.href.contains(name))) { return; }

if has_bad_character { report(folder, #{ name: name, characters: files::quoted_matches(name, params.forbidden) }); }
if is_too_long { report(folder, "length", #{ length: name.len() }); }
