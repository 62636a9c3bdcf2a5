//! ---
//! title:
//!   en: Folders keep to the allowed names and depth
//!   ja: フォルダの名前と階層が正しい
//! each: folder
//! formats: ["4.0"]
//! where: { parent: { not: null } }
//! severity: error
//! params:
//!   max_length: 64
//!   max_depth: 7
//!   flat_module_1: false
//!   names:
//!     "": [m1, m2, m3, m4, m5]
//!     m3: [32-app, 32-prod, 32-reg, 32-sub, 33-lit]
//!     m4: [421-phm, 422-pk, 423-tox, 43-lit]
//!     m5: [531-biopharm, 532-pkbiomat, 533-humanpk, 534-pd, 535-eff-safe, 536-pms, 537-listing, 54-lit, datasets]
//! message:
//!   en: the folder name has {length} characters, but may have at most {max_length}
//!   ja: フォルダ名が {length} 文字です。上限は {max_length} 文字です
//! help:
//!   en: Rename or move the folder, and change each reference and link that leads into it too.
//!   ja: フォルダの名前又は場所を変更し、reference とリンクも修正してください。
//! variants:
//!   case:
//!     message:
//!       en: the folder name "{name}" has capitals, but should be in lower case
//!       ja: フォルダ名「{name}」に大文字があります。小文字で記述します
//!   depth:
//!     message:
//!       en: the folder is at level {depth}, counting the sequence folder, but there should be at most {max_depth}
//!       ja: フォルダが、提出連続番号フォルダから数えて {depth} 階層目にあります。上限は {max_depth} 階層です
//!   name:
//!     message:
//!       en: "the folder \"{name}\" is none of those that the guide names here: {expected}"
//!       ja: フォルダ「{name}」は、実装ガイドが示すフォルダ（{expected}）のいずれでもありません
//!   flat:
//!     message:
//!       en: Module 1 has the folder "{name}", but should hold its files directly
//!       ja: 第1部にフォルダ「{name}」があります。ファイルは m1 の直下に置きます
//! when:
//!   - { variant: message, sources: [eCTD4-066] }
//!   - { variant: case, severity: warning, sources: [ig4-5.2] }
//!   - { variant: depth, severity: warning, sources: [ig4-5.4] }
//!   - { variant: [name, flat], severity: info, sources: [ig4-5.1] }
//! ---
//! Only the length is a validation rule. The rest is the guide's advice, and the names of folders are only
//! a note.

import "lib/files" as files;

let name = folder.name;
let above = folder.parent.path_in_sequence;
let depth = folder.path.split("/").len();
if name.len() > params.max_length { report(folder, #{ length: name.len() }); }
if depth == params.max_depth + 1 { report(folder, "depth", #{ depth: depth }); }
let expected = params.names.get(above);
if name != name.to_lower() {
    // Where the references spell the folder differently, v4/missing-file shows both spellings.
    if !files::below(folder).some(|file| files::is_nearly_named(file)) { report(folder, "case", #{ name: name }); }
} else if expected != () && name !in expected {
    report(folder, "name", #{ name: name, expected: expected });
} else if above == "m1" && params.flat_module_1 {
    report(folder, "flat", #{ name: name });
}
