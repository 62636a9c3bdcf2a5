//! ---
//! title:
//!   en: A reference has plain names, and stays within the application
//!   ja: 参照が所定の文字だけを使い、申請の外に出ていない
//! each: leaf
//! formats: [3.2.2]
//! where: { reach: { not: absolute } }
//! severity: error
//! params: { pattern: '^(\.\.?/)*([a-z0-9-]+/)*[a-z0-9-]+\.[a-z0-9-]+$' }
//! supersedes: [ich/missing-file]
//! message:
//!   en: xlink:href="{href}" has other characters than a-z, 0-9 and hyphens in its names
//!   ja: xlink:href="{href}" の名前に a-z、0-9、ハイフン以外の文字があります
//! help:
//!   en: Spell the path as it is on disk, in lower case, with forward slashes and no escapes.
//!   ja: 実際のパスのとおりに、小文字とスラッシュで、エスケープせずに記述してください。
//! variants:
//!   backslashes:
//!     message:
//!       en: xlink:href="{href}" has backslashes
//!       ja: xlink:href="{href}" の区切りが円記号（バックスラッシュ）です
//!   case:
//!     message:
//!       en: xlink:href="{href}" differs from the file's name in letter case
//!       ja: xlink:href="{href}" は、ファイル名と大文字・小文字が異なります
//!   spelling:
//!     message:
//!       en: xlink:href="{href}" differs from the file's name in white space or Unicode form
//!       ja: xlink:href="{href}" は、ファイル名と空白又はUnicodeの表現が異なります
//!   other-file:
//!     message:
//!       en: "xlink:href leads into another application: {path}"
//!       ja: xlink:href が別の申請を参照しています：{path}
//!     help:
//!       en: Put a copy of the file into this sequence.
//!       ja: ファイルをこの提出に格納してください。
//!   other-target:
//!     message:
//!       en: "modified-file leads into another application: {path}"
//!       ja: modified-file が別の申請を参照しています：{path}
//!     help:
//!       en: Name a leaf of an earlier sequence of this application.
//!       ja: この申請の過去の提出にあるリーフを指定してください。
//! when:
//!   - { variant: [message, backslashes, case, spelling], sources: [eu-11.4] }
//!   - { variant: other-file, sources: [eu-11.6] }
//!   - { variant: other-target, sources: [eu-11.9] }
//! ---
//! EU agencies keep each application apart. A bad name on disk is reported at the file, once.

if leaf.target_reach == "other-application" { report(leaf.at("modified-file"), "other-target", #{ path: leaf.target_path }); }
if leaf.operation == "delete" || leaf.reach in ["none", "outside"] { return; }
if leaf.reach == "other-application" { report(leaf.at("xlink:href"), "other-file", #{ path: leaf.path }); return; }
if leaf.href.matches(params.pattern) { return; }
let file = leaf.file;
if file?.sequence == leaf.sequence && resolve_path(leaf.backbone.file.folder.path, leaf.href) == file.path { return; }
let cause = if leaf.likeness in ["backslashes", "case", "spelling"] { leaf.likeness } else { "message" };
report(leaf.at("xlink:href"), cause, #{ href: leaf.href, see: file ?? leaf.meant_file });
