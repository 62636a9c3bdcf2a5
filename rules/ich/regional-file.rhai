//! ---
//! title:
//!   en: The regional backbone is in its region's folder
//!   ja: 地域のXMLインスタンスが所定のフォルダにある
//! each: sequence
//! formats: [3.2.2]
//! severity: error
//! sources: [qa36-5]
//! params:
//!   names: !data ich/regional-names
//! supersedes: [ich/file-name, ich/stray-file, ich/unreferenced-file, ich/util-contents]
//! message:
//!   en: the sequence has no regional backbone for Module 1
//!   ja: この提出に第1部（地域）のXMLインスタンスがありません
//! help:
//!   en: Add the backbone of Module 1 to the region's folder below m1, and name it in a leaf of index.xml.
//!   ja: 第1部のXMLインスタンスを m1 の下の地域のフォルダに格納し、index.xml のリーフから参照してください。
//! variants:
//!   missing:
//!     message:
//!       en: the regional backbone {path} does not exist
//!       ja: 第1部のXMLインスタンス {path} がありません
//!     help:
//!       en: Restore the file. Without it, no document of Module 1 can be found or checked.
//!       ja: ファイルを格納してください。このファイルがないと、第1部の文書を参照することも検証することもできません。
//!   name:
//!     message:
//!       en: the regional backbone is named "{found}", but must be named "{expected}"
//!       ja: 第1部のXMLインスタンスのファイル名が「{found}」です。「{expected}」とします
//!     help:
//!       en: Rename it, and check the xlink:href of its leaf in index.xml.
//!       ja: ファイル名を変更し、index.xml のリーフの xlink:href も確認してください。
//!   place:
//!     message:
//!       en: the regional backbone is in {found}, but must be in {expected}
//!       ja: 第1部のXMLインスタンスが {found} にあります。{expected} に格納します
//!     help:
//!       en: Move it there, and check the xlink:href of its leaf in index.xml.
//!       ja: ファイルを移動し、index.xml のリーフの xlink:href も確認してください。
//!   unreadable:
//!     message:
//!       en: the folder cannot be listed, so the regional backbone cannot be looked for
//!       ja: フォルダの一覧を取得できないため、第1部のXMLインスタンスの有無を確認できません
//! when:
//!   - { variant: missing, sources: [qa36-12] }
//!   - { values: { named_elsewhere: true }, sources: [qa36-12] }
//! ---
//! Each sequence has a backbone for Module 1, in `m1/eu`, `m1/jp` or `m1/us`. Its root element says
//! which region it is for, and so which folder and name it must have.

import "lib/files" as files;

if files::is_void(sequence) { return; }
let names = params.names;
let regionals = sequence.backbones.filter(|backbone| backbone.kind == "regional");
for backbone in regionals {
    if backbone.file.path_in_sequence == files::regional_path(backbone, names) { return; }
}

if sequence.regional != () {
    let file = sequence.regional.file;
    let home = files::home(sequence.regional);
    let values = #{ named_elsewhere: files::is_nearly_named(file) };
    if file.folder.path_in_sequence != home {
        report(file, "place", values + #{ found: file.folder.path, expected: `${sequence.name}/${home}` });
    } else {
        report(file, "name", values + #{ found: file.name, expected: names[sequence.region] });
    }
    return;
}

let module_1 = sequence.folder_at("m1");
let unreadable = if module_1 != () { ([module_1] + module_1.folders).find(|folder| folder.error != ()) };
if unreadable != () { not_checked(unreadable, "unreadable"); return; }

let leaf = sequence.leaves_in("1").find(|leaf| leaf.names_backbone && leaf.reach == "missing");
if leaf == () { report(module_1 ?? sequence); return; }
let expected = leaf.path.replaced("^.*/", "");
let meant = leaf.meant_file;
if meant?.sequence == sequence && meant.name != expected {
    report(meant, "name", #{ found: meant.name, expected: expected, named_elsewhere: true });
} else {
    report(leaf.at("xlink:href"), "missing", #{ path: leaf.path });
}
