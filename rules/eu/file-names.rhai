//! ---
//! title:
//!   en: Files have the recommended names
//!   ja: ファイルが推奨される名前である
//! each: folder
//! formats: [3.2.2]
//! where: { module_number: [1, 2, 3, 4, 5] }
//! severity: warning
//! sources: [eu-15.BP3]
//! params: { names: !data eu/names, prefixes: "((ap|rp)-)?" }
//! message:
//!   en: "\"{name}\" does not start with a name that is recommended here: {expected}"
//!   ja: 「{name}」は、ここで推奨される名前（{expected}）で始まっていません
//! help:
//!   en: Use the recommended name. Your own text may follow it after a hyphen.
//!   ja: 推奨される名前を使用してください。ハイフンに続けて任意の語を付けられます。
//! variants:
//!   misplaced:
//!     message:
//!       en: no file, such as "{name}", is recommended directly in this folder
//!       ja: このフォルダの直下には「{name}」のようなファイルを置かないことが推奨されています
//!     help:
//!       en: Move it into the folder of its section.
//!       ja: 該当するセクションのフォルダに移動してください。
//! ---
//! Reviewers know a document by its name. The prefixes ap- and rp- of master files are let pass, and the
//! country in a name is compared with its leaf elsewhere.

import "lib/eu" as eu;

if folder.files.is_empty() { return; }
let key = eu::folder_key(folder, params.names);
if key == () { return; }
let stems = params.names.folders[key];
if "*" in stems || (key + "/**") in params.names.folders { return; }
let has_country = key.contains("{country}");
let country = if has_country { `(${params.names.countries.joined("|")})-` } else { "" };
let pattern = `^${params.prefixes}${country}(${stems.joined("|")})(-[^.]+)?\.[^.]+$`;
for file in folder.files {
    if !file.referenced || file.backbone != () || !stems.is_empty() && file.name.matches(pattern) { continue; }
    let expected = stems.map(|stem| if has_country { "CC-" + stem } else { stem });
    report(file, if stems.is_empty() { "misplaced" } else { "message" }, #{ name: file.name, expected: expected });
}
