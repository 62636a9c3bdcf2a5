//! ---
//! title:
//!   en: A study tagging file names leaves under its own heading
//!   ja: STFが同じ見出しのリーフを参照している
//! each: stf
//! formats: [3.2.2]
//! severity: warning
//! params: { needs_sequence_folder: false }
//! group: true
//! message:
//!   en: xlink:href="{href}" names no leaf
//!   ja: xlink:href="{href}" に該当するリーフがありません
//! help:
//!   en: "Write the path from the STF to index.xml, then # and the ID of the leaf. It names a leaf, not a file."
//!   ja: "STFから index.xml へのパスに、# とリーフのIDを続けて記述してください。参照先はファイルではなくリーフです。"
//! variants:
//!   heading:
//!     message:
//!       en: the STF stands in {own}, but names a leaf in {other}
//!       ja: STFは {own} にありますが、{other} のリーフを参照しています
//!     help:
//!       en: Give the document a leaf under the heading of the STF.
//!       ja: STFと同じ見出しの下に、その文書のリーフを記述してください。
//!   folder:
//!     message:
//!       en: xlink:href="{href}" leaves out the sequence folder
//!       ja: xlink:href="{href}" に提出連続番号のフォルダがありません
//!     help:
//!       en: "Go up to the application folder, and name the sequence, as in ../{sequence}/index.xml#id."
//!       ja: "申請のフォルダまで戻り、../{sequence}/index.xml#id のように提出連続番号を含めてください。"
//!   unknown:
//!     message:
//!       en: the STF names leaves of a sequence that was not supplied or cannot be read
//!       ja: STFが、提供されていないか読み込めない提出のリーフを参照しています
//! when:
//!   - { variant: message, sources: [stf-references] }
//!   - { variant: heading, sources: [qa-61] }
//!   - { variant: folder, sources: [qa-83] }
//! ---
//! A viewer builds a study from the leaves that its STFs name, and shows it under the STF's heading.

for document in stf.documents {
    let at = document.element.at("xlink:href");
    let href = document.element.attribute("xlink:href");
    let leaf = document.leaf;
    if href == () { continue; }
    if document.reach in ["absent-sequence", "other-application", "unreadable"] {
        not_checked(stf, "unknown");
    } else if leaf == () {
        report(at, #{ href: href });
    } else if leaf.position != stf.leaf.position {
        report(at, "heading", #{ own: stf.leaf.position, other: leaf.position, see: leaf });
    } else if params.needs_sequence_folder && !href.matches("[0-9]{4}/index\\.xml") {
        report(at, "folder", #{ href: href, sequence: leaf.sequence.name });
    }
}
