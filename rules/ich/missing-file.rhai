//! ---
//! title:
//!   en: Each file that a leaf names exists
//!   ja: リーフが参照するファイルが存在する
//! each: leaf
//! formats: [3.2.2]
//! where: { operation: { not: delete }, reach: { not: [none, absolute] } }
//! severity: error
//! sources: [qa36-12]
//! params:
//!   regional_names: !data ich/regional-names
//! message:
//!   en: the file {path} does not exist
//!   ja: ファイル {path} がありません
//! help:
//!   en: Add the file, or correct xlink:href.
//!   ja: ファイルを格納するか、xlink:href を修正してください。
//! variants:
//!   case:
//!     message:
//!       en: the file {path} does not exist; {see} does, and differs in letter case
//!       ja: ファイル {path} がありません。大文字・小文字だけが異なる {see} があります
//!     help:
//!       en: Use lower case in both the name and xlink:href. Windows ignores the difference, but the agency's system may not.
//!       ja: ファイル名と xlink:href の両方を小文字にしてください。Windows では区別されませんが、当局のシステムでは区別されることがあります。
//!   backslashes:
//!     message:
//!       en: xlink:href has backslashes, and so does not lead to {see}
//!       ja: xlink:href の区切りが円記号（バックスラッシュ）のため、{see} を参照できません
//!     help:
//!       en: Separate folders with "/".
//!       ja: フォルダの区切りには「/」を使用してください。
//!   spelling:
//!     message:
//!       en: the file "{path}" does not exist; {see} does, and differs in white space or Unicode form
//!       ja: ファイル「{path}」がありません。空白又はUnicodeの表現だけが異なる {see} があります
//!     help:
//!       en: Type the name and xlink:href again, with only a-z, 0-9 and hyphens.
//!       ja: ファイル名と xlink:href を、半角の a-z、0-9 及びハイフンだけで入力し直してください。
//!   content:
//!     message:
//!       en: the file {path} does not exist, but {see} has the stated checksum
//!       ja: ファイル {path} がありません。記載されたチェックサムは {see} と一致します
//!     help:
//!       en: If that is the file, move or rename it, or correct xlink:href.
//!       ja: そのファイルであれば、移動若しくは名前の変更を行うか、xlink:href を修正してください。
//!   name:
//!     message:
//!       en: the file {path} does not exist, but {see} has that name and no leaf
//!       ja: ファイル {path} がありません。どのリーフからも参照されていない同名の {see} があります
//!     help:
//!       en: If that is the file, move it, or correct xlink:href.
//!       ja: そのファイルであれば、移動するか、xlink:href を修正してください。
//!   outside:
//!     message:
//!       en: xlink:href leads to {path}, which is in no sequence
//!       ja: xlink:href の参照先 {path} が、どの提出連続番号フォルダにも含まれません
//!     help:
//!       en: Put the file into the sequence, and check the number of "../" in xlink:href.
//!       ja: ファイルを提出連続番号フォルダ内に格納し、xlink:href の「../」の数を確認してください。
//!   later:
//!     message:
//!       en: xlink:href leads to {path}, which belongs to a later sequence
//!       ja: xlink:href の参照先 {path} が、後の提出のファイルです
//!     help:
//!       en: Name a file of this sequence or an earlier one. The agency does not yet have later ones.
//!       ja: この提出又は以前の提出のファイルを参照してください。後の提出のファイルは、当局にはまだありません。
//!   absent-sequence:
//!     message:
//!       en: the sequence {sequence} was not supplied, so its files cannot be looked for
//!       ja: 提出連続番号 {sequence} のフォルダがないため、ファイルの有無を確認できません
//!   other-application:
//!     message:
//!       en: "{path} is in another application, which was not supplied"
//!       ja: "{path} は別の申請のファイルのため、有無を確認できません"
//!   unreadable:
//!     message:
//!       en: the folder of {path} cannot be listed
//!       ja: "{path} のフォルダの一覧を取得できません"
//!   displaced:
//!     message:
//!       en: the backbone is in the wrong folder, so its relative paths cannot be followed
//!       ja: XMLインスタンスが所定のフォルダにないため、相対パスをたどれません
//! ---
//! A leaf without its file is a document that the reviewer cannot open. The file may lie in an earlier
//! sequence or in another application. Names are compared exactly, whatever the operating system.

import "lib/files" as files;

let sequence = leaf.sequence;
if leaf.reach == "found" {
    if leaf.file.sequence.order > sequence.order { report(leaf.at("xlink:href"), "later", #{ path: leaf.path }); }
    return;
}

if leaf.elsewhere != () {
    if leaf.elsewhere.checksum == () { report(leaf.at("xlink:href"), #{ path: leaf.path }); }
    return;
}

// ich/regional-file reports a regional backbone that is absent, misnamed or misplaced.
let regional = sequence.regional;
if leaf.names_backbone && !leaf.restated {
    if regional == () || regional.file.path_in_sequence != files::regional_path(regional, params.regional_names) { return; }
}
if leaf.backbone.file.folder.path_in_sequence != files::home(leaf.backbone) {
    not_checked(leaf.backbone, "displaced");
    return;
}

let at = leaf.at("xlink:href");
let meant = leaf.meant_file;
let values = #{ path: leaf.path };
let folder = leaf.path.replaced("/.*", "");
let is_elsewhere = leaf.reach in ["absent-sequence", "other-application"];
if meant != () && (!is_elsewhere || !meant.referenced) {
    report(at, leaf.likeness, values + #{ see: meant });
} else if leaf.reach == "absent-sequence" {
    if sequence.number != () && parse_int(folder) > sequence.number {
        report(at, "later", values);
    } else {
        not_checked(leaf.backbone, "absent-sequence", #{ sequence: folder });
    }
} else {
    switch leaf.reach {
        "missing" => report(at, values),
        "outside" => report(at, "outside", values),
        _ => not_checked(at, leaf.reach, values),
    }
}
