//! ---
//! title:
//!   en: The required sections and documents are there
//!   ja: 必須のセクションと文書がある
//! each: sequence
//! severity: warning
//! sources: [house-style]
//! params: { sections: [], documents: [], in_each_sequence: [] }
//! message:
//!   en: section {section} has no current document
//!   ja: セクション {section} に有効な文書がありません
//! help:
//!   en: Add the document.
//!   ja: 文書を追加してください。
//! variants:
//!   document:
//!     message:
//!       en: section {section} has no current document whose title fits {title}
//!       ja: セクション {section} に、タイトルが {title} に合う有効な文書がありません
//!   sequence:
//!     message:
//!       en: this sequence adds no document to section {section}
//!       ja: この提出では、セクション {section} に文書が追加されていません
//!   unknown:
//!     message:
//!       en: a backbone or an earlier sequence is missing or unreadable, so the current view is not known in full
//!       ja: XMLインスタンス又は過去の提出を読み込めないため、有効な文書の全体を確認できません
//! ---
//! `sections`, and `documents` such as { section: "2.5", title: REGEX }, are looked for in the current view
//! as of the last sequence that is checked. `in_each_sequence` lists sections that every sequence must add
//! to.

let faults = [];
for section in params.in_each_sequence {
    if sequence.leaves_in(section).all(|leaf| leaf.restated || leaf.operation == "delete") { faults.push(["sequence", #{ section: section }]); }
}
if sequence.next?.checked != true {
    let current = sequence.current;
    for section in params.sections {
        if !current.some(|leaf| leaf.section.within(section)) { faults.push(["message", #{ section: section }]); }
    }
    for wanted in params.documents {
        if !current.some(|leaf| leaf.section.within(wanted.section) && leaf.title.matches(wanted.title)) { faults.push(["document", wanted]); }
    }
}
let sequences = sequence.application.sequences.extract(0, sequence.order + 1);
let is_whole = sequences.all(|each| each.index?.well_formed == true && (each.format == "4.0" || each.regional?.well_formed == true)) && (sequences[0].number ?? 0) <= 1;
for fault in faults {
    if is_whole || fault[0] == "sequence" { report(sequence, fault[0], fault[1]); } else { not_checked(sequence, "unknown"); }
}
