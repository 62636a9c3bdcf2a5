//! ---
//! title:
//!   en: File names keep to the allowed characters and length
//!   ja: ファイル名の文字及び長さが規定どおりである
//! each: file
//! formats: [3.2.2]
//! severity: error
//! sources: [qa36-15]
//! supersedes: [eu/file-names]
//! params: { forbidden: "[^a-z0-9-]", allowed: "a-z, 0-9, -", max_length: 64 }
//! message:
//!   en: "the file name \"{name}\" has characters that are not allowed: {characters}"
//!   ja: ファイル名「{name}」に使用できない文字 {characters} があります
//! help:
//!   en: "Rename the file with only these characters: {allowed}. Change the xlink:href and links that name it too."
//!   ja: 半角の {allowed} だけを使った名前に変更し、このファイルを参照する xlink:href 及びリンクも修正してください。
//! variants:
//!   extension:
//!     message:
//!       en: the file name "{name}" is not a name, one dot and an extension
//!       ja: ファイル名「{name}」が「名前.拡張子」の形式（ピリオドは1つ）ではありません
//!     help:
//!       en: Give it exactly one extension, and write hyphens for other dots. Change the xlink:href and links that name it too.
//!       ja: 拡張子を1つだけ付け、その他のピリオドはハイフンにしてください。このファイルを参照する xlink:href 及びリンクも修正してください。
//!   length:
//!     message:
//!       en: the file name has {length} characters, but may have at most {max_length}
//!       ja: ファイル名が{length}文字です。上限は{max_length}文字です
//!     help:
//!       en: Shorten it; the extension counts. Change the xlink:href and links that name it too.
//!       ja: 拡張子を含めて上限以内に短縮し、このファイルを参照する xlink:href 及びリンクも修正してください。
//! ---
//! A name must survive every file system and archive between the applicant and the reviewer.
//! The names that Appendix 4 suggests are only recommended, so other names pass.

import "lib/files" as files;

let name = file.name;
let without_dots = name.replaced("\\.", "");
let has_bad_character = without_dots.matches(params.forbidden);
let has_one_extension = name.matches("^[^.]+\\.[^.]+$");
let is_too_long = name.len() > params.max_length;
if !has_bad_character && has_one_extension && !is_too_long || files::is_nearly_named(file) { return; }

if has_bad_character {
    report(file, #{ name: name, characters: files::quoted_matches(without_dots, params.forbidden) });
} else if !has_one_extension {
    report(file, "extension", #{ name: name });
}
if is_too_long { report(file, "length", #{ length: name.len() }); }
