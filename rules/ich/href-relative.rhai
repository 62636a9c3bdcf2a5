//! ---
//! title: { en: "A leaf names its file by a relative path", ja: "リーフがファイルを相対パスで指定している" }
//! each: leaf
//! formats: [3.2.2]
//! where: { reach: absolute, operation: { not: delete } }
//! severity: error
//! sources: [spec6-href-relative]
//! message:
//!   en: xlink:href is "{found}", which is not a relative path
//!   ja: xlink:href の「{found}」は相対パスではありません
//! help:
//!   en: Write the path from the backbone to the file, with no drive letter, server, web address or leading slash.
//!   ja: ドライブ名、サーバー名、URL、先頭のスラッシュを付けず、XMLインスタンスからファイルへの相対パスを記述してください。
//! variants:
//!   known:
//!     message:
//!       en: xlink:href is "{found}", which is not a relative path
//!       ja: xlink:href の「{found}」は相対パスではありません
//!     help:
//!       en: Write xlink:href="{expected}".
//!       ja: xlink:href="{expected}" と記述してください。
//! ---
//! The agency copies the submission to its own system, where an absolute path leads nowhere.

let meant = leaf.meant_file;
if meant == () {
    report(leaf.at("xlink:href"), #{ found: leaf.href });
} else {
    report(leaf.at("xlink:href"), "known", #{ found: leaf.href, expected: relative_path(leaf.backbone.file.folder.path, meant.path) });
}
