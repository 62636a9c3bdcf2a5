//! ---
//! title:
//!   en: Each file in m1 to m5 is named by a leaf
//!   ja: m1～m5 のすべてのファイルがリーフから参照されている
//! each: file
//! formats: [3.2.2]
//! where: { module_number: [1, 2, 3, 4, 5], referenced: false }
//! severity: error
//! sources: [qa36-13]
//! params:
//!   exempt: ['(?i)^m1/jp/(.*/)?[^/]*cover[^/]*\.pdf$']
//! supersedes: [ich/file-name]
//! message:
//!   en: no leaf of this sequence names "{name}"
//!   ja: 「{name}」は、この提出のどのリーフからも参照されていません
//! help:
//!   en: Add a leaf for the file, or remove the file.
//!   ja: このファイルを参照するリーフを追加するか、ファイルを削除してください。
//! variants:
//!   system:
//!     message:
//!       en: "\"{name}\" was left by the operating system or an editor, and no leaf names it"
//!       ja: 「{name}」はOS又は編集ソフトが作成したファイルで、どのリーフからも参照されていません
//!     help:
//!       en: Delete it. You may have to show hidden files to see it.
//!       ja: このファイルを削除してください。隠しファイルを表示しないと見えない場合があります。
//!   backbone:
//!     message:
//!       en: no leaf of index.xml names the regional backbone
//!       ja: 第1部のXMLインスタンスが、index.xml のどのリーフからも参照されていません
//!     help:
//!       en: Add a leaf for it under the Module 1 heading of index.xml.
//!       ja: index.xml の第1部の見出しの下に、このファイルを参照するリーフを追加してください。
//!   unknown:
//!     message:
//!       en: a backbone is absent or cannot be read, so it is unknown which files it names
//!       ja: XMLインスタンスがないか読み込めないため、参照されているファイルを確認できません
//! ---
//! Reviewers reach documents only through the backbones, so a file without a leaf is never seen.
//! Folders named `util` are exempt, and so are the paths in `exempt`, such as Japan's cover letter.

let path = file.path_in_sequence;
if path.contains("/util/") || params.exempt.some(|pattern| path.matches(pattern)) { return; }
let sequence = file.sequence;
let needs_regional = file.module_number == 1 && file.backbone == ();
if sequence.index?.well_formed != true || needs_regional && sequence.regional?.well_formed != true {
    not_checked(sequence, "unknown");
    return;
}
if !file.meant_by.is_empty() || file.backbone?.kind == "index" { return; }

if file.backbone?.kind == "regional" {
    // A leaf that stands for it, but leads elsewhere, is the fault of that leaf.
    let is_meant = file.backbone == sequence.regional && sequence.leaves_in("1").some(|leaf| leaf.names_backbone && leaf.file == () && leaf.operation != "delete");
    if !is_meant { report(file, "backbone"); }
} else if file.name.matches("(?i)^(thumbs\\.db|desktop\\.ini|\\.ds_store|\\._.*|~\\$.*)$") {
    report(file, "system", #{ name: file.name });
} else {
    report(file, #{ name: file.name });
}
