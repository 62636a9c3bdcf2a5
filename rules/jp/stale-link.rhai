//! ---
//! title: { en: No current PDF links to a replaced or deleted file, ja: 有効なPDFが置換又は削除されたファイルにリンクしていない }
//! each: leaf
//! formats: [3.2.2]
//! where: { restated: false, names_backbone: false, sequence.order: { not: 0 } }
//! severity: error
//! sources: [jp-8.2-links]
//! group: [path]
//! message:
//!   en: "{path} must be resubmitted: it has a link to {old}, which this leaf replaces"
//!   ja: "{path} の再提出が必要です。このリーフで置換される {old} へのリンクがあります"
//! help:
//!   en: In this sequence, replace that PDF too, with a version whose links and bookmarks lead only to current files.
//!   ja: リンクとしおりが有効なファイルだけを参照するようにそのPDFを修正し、この提出で併せて置換（replace）してください。
//! variants:
//!   deleted:
//!     message:
//!       en: "{path} must be resubmitted: it has a link to {old}, which this leaf deletes"
//!       ja: "{path} の再提出が必要です。このリーフで削除される {old} へのリンクがあります"
//!   bookmark:
//!     message:
//!       en: '{path} must be resubmitted: its bookmark "{title}" leads to {old}, which this leaf replaces'
//!       ja: "{path} の再提出が必要です。しおり「{title}」の移動先 {old} が、このリーフで置換されます"
//!   bookmark-deleted:
//!     message:
//!       en: '{path} must be resubmitted: its bookmark "{title}" leads to {old}, which this leaf deletes'
//!       ja: "{path} の再提出が必要です。しおり「{title}」の移動先 {old} が、このリーフで削除されます"
//!   ended:
//!     message:
//!       en: a link leads to {path}, which was replaced or deleted in sequence {sequence}
//!       ja: リンクの移動先 {path} は、提出連続番号 {sequence} で置換又は削除されています
//!     help: &ended
//!       en: Point the link or bookmark to the current version of the document, or remove it.
//!       ja: リンク又はしおりの移動先を最新の文書に改めるか、削除してください。
//!   bookmark-ended:
//!     message:
//!       en: the bookmark "{title}" leads to {path}, which was replaced or deleted in sequence {sequence}
//!       ja: しおり「{title}」の移動先 {path} は、提出連続番号 {sequence} で置換又は削除されています
//!     help: *ended
//! ---
//! A link names a file, so it still opens the old version after a replacement, and the reviewer reads
//! outdated content without noticing. A file that another current leaf names is not outdated.

let sequence = leaf.sequence;
let old = leaf.target?.file;
if old != () && leaf.target.ended_by == leaf && !old.current_in(sequence) {
    let is_deleted = leaf.operation == "delete";
    let last = ();
    for link in old.links_in {
        let file = link.file;
        if file == last { continue; }
        last = file;
        if file.sequence.order >= sequence.order || !file.current_in(sequence) { continue; }
        let values = #{ path: file.path, old: old.path, title: link.title, see: link };
        if link.kind == "bookmark" {
            report(leaf, if is_deleted { "bookmark-deleted" } else { "bookmark" }, values);
        } else if is_deleted {
            report(leaf, "deleted", values);
        } else {
            report(leaf, values);
        }
    }
}

if leaf.operation == "delete" || leaf.file?.sequence != sequence { return; }
for target in leaf.file.pdf?.linked_files ?? [] {
    if target.current_in(sequence) { continue; }
    let ender = target.leaves.map(|named| named.ended_by).find(|ender| ender != () && ender.sequence.order <= sequence.order);
    if ender == () { continue; }
    let link = target.links_in.find(|link| link.file == leaf.file);
    let values = #{ path: target.path, title: link.title, sequence: ender.sequence.name, see: ender };
    report(link, if link.kind == "bookmark" { "bookmark-ended" } else { "ended" }, values);
}
