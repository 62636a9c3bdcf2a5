//! ---
//! title:
//!   en: Folders follow the recommended structure
//!   ja: フォルダが推奨される構成に従っている
//! each: folder
//! formats: [3.2.2]
//! where: { path_in_sequence: { not: "" } }
//! severity: warning
//! sources: [eu-15.BP2]
//! params: { names: !data eu/names }
//! supersedes: [ich/stray-file]
//! message:
//!   en: "\"{name}\" is none of the folders that are recommended here: {expected}"
//!   ja: 「{name}」は、ここで推奨されるフォルダ（{expected}）のいずれでもありません
//! help:
//!   en: Use the recommended folder, and correct the references to its files.
//!   ja: 推奨されるフォルダを使用し、ファイルへの参照を修正してください。
//! variants:
//!   extra:
//!     message:
//!       en: no further folder, such as "{name}", is recommended here
//!       ja: ここには「{name}」のような下位フォルダを作らないことが推奨されています
//!   study:
//!     message:
//!       en: files lie directly in {name}, where each study should have a folder
//!       ja: "{name} の直下にファイルがありますが、試験ごとにフォルダを作ることが推奨されています"
//!     help:
//!       en: Move the files of each study into a folder of its own.
//!       ja: 試験ごとのフォルダにファイルを移動してください。
//! ---
//! Reviewers also browse the folders themselves. Only the first folder that departs from the structure is
//! reported, not those below it.

import "lib/eu" as eu;

let key = eu::folder_key(folder, params.names);
if key != () {
    if !folder.files.is_empty() && params.names.folders[key].is_empty() && (key + "/**") in params.names.folders { report(folder, "study", #{ name: folder.name }); }
    return;
}
let above = if folder.parent.parent == () { "" } else { eu::folder_key(folder.parent, params.names) };
if above == () { return; }
let prefix = if above == "" { "" } else { above + "/" };
let below = params.names.folders.keys().filter(|other| other.starts_with(prefix)).map(|other| other.sub_string(prefix.len()));
let expected = below.filter(|name| !name.contains("/"));
report(folder, if expected.is_empty() { "extra" } else { "message" }, #{ name: folder.name, expected: expected });
