//! ---
//! title:
//!   en: File names and paths keep to the allowed form and length
//!   ja: ファイル名とパスの形式と長さが正しい
//! each: file
//! formats: ["4.0"]
//! where: { backbone: null }
//! severity: error
//! params: { max_length: 64, max_path: 180 }
//! message:
//!   en: the file name has {length} characters, but may have at most {max_length}
//!   ja: ファイル名が {length} 文字です。上限は {max_length} 文字です
//! help:
//!   en: Rename the file, and change the reference and links that name it too.
//!   ja: ファイル名を変更し、reference とリンクも修正してください。
//! variants:
//!   path:
//!     message:
//!       en: the path has {length} characters, counted from "{first}", but may have at most {max_path}
//!       ja: パスが「{first}」から数えて {length} 文字です。上限は {max_path} 文字です
//!     help:
//!       en: Shorten your folder and file names, and change the reference to match.
//!       ja: フォルダ名やファイル名を短くし、reference も修正してください。
//!   case:
//!     message:
//!       en: the file name "{name}" has capitals, but should be in lower case
//!       ja: ファイル名「{name}」に大文字があります。小文字で記述します
//!   extension:
//!     message:
//!       en: the file name "{name}" is not a name, one dot and an extension of 3 or 4 characters
//!       ja: ファイル名「{name}」が、名前、ピリオド一つ、3〜4文字の拡張子の形式ではありません
//! when:
//!   - { variant: message, sources: [eCTD4-065] }
//!   - { variant: path, sources: [eCTD4-067] }
//!   - { variant: [case, extension], severity: warning, sources: [ig4-5.2] }
//! ---
//! A path counts from the application's folder, which is the first level. The guide only advises lower
//! case, so capitals are a warning.

import "lib/files" as files;

let name = file.name;
let first = file.sequence.application.name;
let length = first.len() + 1 + file.path.len();
if name.len() > params.max_length { report(file, #{ length: name.len() }); }
if length > params.max_path { report(file, "path", #{ length: length, first: first }); }
if name.to_lower() in ["sha256.txt", "submissionunit.xml"] || files::is_nearly_named(file) { return; }
if name != name.to_lower() { report(file, "case", #{ name: name }); }
// Programs in R have an extension of one letter.
if !name.matches("(?i)^[^.]+\\.([^.]{3,4}|r)$") { report(file, "extension", #{ name: name }); }
