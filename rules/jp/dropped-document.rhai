//! ---
//! title: { en: Each backbone still lists every current document, ja: XMLインスタンスが有効な文書をすべて記述している }
//! each: backbone
//! formats: [3.2.2]
//! where: { kind: { not: stf } }
//! severity: error
//! sources: [jp-8.2-cumulative]
//! supersedes: [ich/empty-heading]
//! message:
//!   en: '"{title}" ({section}) was current in {previous}, but is neither listed, replaced nor deleted here'
//!   ja: 提出連続番号 {previous} で有効だった「{title}」（{section}）が、記述も置換も削除もされていません
//! help:
//!   en: List each unchanged document again, with an xlink:href into the sequence that holds its file. To withdraw one, use the operation delete.
//!   ja: 変更のない文書も、ファイルがある提出連続番号のフォルダを xlink:href で参照して記述してください。参照が不要になった文書には delete を使用します。
//! variants:
//!   several:
//!     message:
//!       en: '{count} documents that were current in {previous} are neither listed, replaced nor deleted here; the first is "{title}" ({section})'
//!       ja: 提出連続番号 {previous} で有効だった {count} 件の文書が、記述も置換も削除もされていません。最初の文書は「{title}」（{section}）です
//!   changes-only:
//!     message:
//!       en: this backbone lists only what changed, and leaves out {count} documents that were current in {previous}
//!       ja: このXMLインスタンスは変更分しか記述しておらず、提出連続番号 {previous} で有効だった {count} 件の文書がありません
//!     help:
//!       en: In Japan each backbone describes the whole dossier as it then stands. Publish the sequence with cumulative backbones.
//!       ja: 日本では、変更のないリーフも含め、その時点の申請資料全体を記述します。累積型のXMLインスタンスとして作成し直してください。
//!   absent:
//!     message:
//!       en: the previous sequence was not supplied, so the documents that must be listed again are unknown
//!       ja: 直前の提出がないため、引き続き記述すべき文書を確認できません
//!   unreadable:
//!     message:
//!       en: this backbone or that of {previous} cannot be read, so the two cannot be compared
//!       ja: このXMLインスタンス又は提出連続番号 {previous} のものを読み込めないため、比較できません
//! ---
//! Reviewers see the dossier through the latest backbone alone, so a document that it leaves out
//! disappears from review. Documents that vanish from one heading together are one finding.

// The heading that held a leaf, or the nearest one above that the backbone still has.
fn place_in(backbone, leaf) {
    let place = backbone;
    for earlier in leaf.headings {
        let position = earlier.position;
        let heading = place.headings.find(|heading| heading.position == position);
        if heading == () { break; }
        place = heading;
    }
    place
}

let sequence = backbone.sequence;
let previous = sequence.previous;
let kind = backbone.kind;
if sequence.number == () || sequence.number == 0 || (kind == "regional" && backbone != sequence.regional) { return; }
if previous?.number == () || previous.number < sequence.number - 1 { not_checked(backbone, "absent"); return; }
let before = if kind == "index" { previous.index } else { previous.regional };
if before?.well_formed != true || !backbone.well_formed {
    not_checked(backbone, "unreadable", #{ previous: previous.name });
    return;
}

let dropped = sequence.dropped.filter(|leaf| leaf.backbone.kind == kind);
if dropped.len() > 1 && !backbone.leaves.some(|leaf| leaf.restated) {
    report(backbone.root, "changes-only", #{ count: dropped.len(), previous: previous.name, see: dropped[0] });
    return;
}
// Neighbours that belong in one place make one finding.
let count = dropped.len();
let start = 0;
let place = ();
for index in 0..count {
    let first = dropped[start];
    if index == start { place = place_in(backbone, first); }
    if index + 1 < count {
        let next = dropped[index + 1];
        if next.heading == first.heading || place_in(backbone, next) == place { continue; }
    }
    let title = if first.title.is_blank() { first.path } else { first.title.trimmed() };
    let values = #{ title: title, section: first.section, previous: previous.name, count: index + 1 - start, see: first };
    if index == start { report(place, values); } else { report(place, "several", values); }
    start = index + 1;
}
