//! ---
//! title: { en: "A modified-file has the form of the DTD version in use", ja: "modified-file がDTDのバージョンに応じた形式である" }
//! each: leaf
//! formats: [3.2.2]
//! where: { operation: [append, replace, delete], restated: false, backbone.region: { not: jp }, target_reach: { not: none } }
//! severity: error
//! sources: [qa36-14]
//! supersedes: [ich/first-new]
//! message:
//!   en: modified-file is "{found}", which does not lead to the backbone of a sequence
//!   ja: modified-file の「{found}」は、いずれの提出のXMLインスタンスも指していません
//! help:
//!   en: "Write the relative path of the earlier backbone, then # and the ID of the leaf, as in {example}."
//!   ja: "{example} のように、以前のXMLインスタンスへの相対パスに続けて # とリーフの ID を記述してください。"
//! variants:
//!   no-id:
//!     message:
//!       en: modified-file is "{found}", which lacks the backbone or the ID of the leaf
//!       ja: modified-file の「{found}」には、XMLインスタンス又はリーフの ID がありません
//!   file:
//!     message:
//!       en: modified-file is "{found}", which names a file instead of a leaf
//!       ja: modified-file の「{found}」は、リーフではなくファイルを指しています
//!   absolute:
//!     message:
//!       en: modified-file is "{found}", which is not a relative path
//!       ja: modified-file の「{found}」は相対パスではありません
//!   backslashes:
//!     message:
//!       en: modified-file is "{found}", which has backslashes instead of slashes
//!       ja: modified-file の「{found}」で、区切りに / ではなく円記号（バックスラッシュ）が使われています
//!   old-dtd:
//!     message:
//!       en: modified-file is "{found}", but with DTD 3.0 it names a file, not a leaf
//!       ja: modified-file が「{found}」です。DTD 3.0 ではリーフではなくファイルを指定します
//!     help:
//!       en: Write the relative path of the earlier file.
//!       ja: 以前のファイルへの相対パスを記述してください。
//! when:
//!   - { where: { target: null }, sources: [qa36-4] }
//!   - { where: { backbone.kind: regional }, sources: [qa36-10] }
//! ---
//! DTD 3.0 named the earlier file. Since 3.2, modified-file names the earlier leaf, by its backbone and
//! ID.

import "lib/backbone" as backbones;

let fault = backbones::form_fault(leaf);
if fault == () || backbones::names_several(leaf) { return; }
let up = leaf.backbone.file.folder.path.replaced("[^/]+", "..");
let example = if leaf.target == () {
    let named = leaf.modified_file.find_all("[0-9]{4}").get(0);
    `${up}/${named ?? leaf.sequence.previous?.name ?? "0000"}/${leaf.backbone.file.path_in_sequence}#id`
} else {
    backbones::reference_to(leaf, leaf.target)
};
let values = #{ found: leaf.modified_file, example: example };
if fault == "path" { report(leaf.at("modified-file"), values); } else { report(leaf.at("modified-file"), fault, values); }
