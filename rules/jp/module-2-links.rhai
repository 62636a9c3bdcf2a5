//! ---
//! title: { en: Module 2 links to Modules 3 to 5, ja: 第2部から第3部～第5部へのリンクがある }
//! each: sequence
//! formats: [3.2.2]
//! severity: info
//! sources: [jp-4.4]
//! params: { sections: ["2.3", "2.4", "2.5", "2.6", "2.7"] }
//! message:
//!   en: no overview or summary of Module 2 links to Modules 3 to 5
//!   ja: 第2部のどの概括評価及び概要にも、第3部～第5部へのリンクがありません
//! help:
//!   en: Link the overviews and summaries to the reports that they cite.
//!   ja: 概括評価及び概要から、引用している報告書へのリンクを設定してください。
//! variants:
//!   unreadable:
//!     message:
//!       en: a PDF of Module 2 does not open, so its links to Modules 3 to 5 cannot be looked for
//!       ja: 第2部のPDFを開けないため、第3部～第5部へのリンクの有無を確認できません
//! ---
//! Reviewers go from a summary to the report behind it. Not each document has something to cite, so
//! one link is enough for the module. A broken link counts, since other rules report it.

let leaves = sequence.leaves_in("2").filter(|leaf| leaf.path.ends_with(".pdf") && leaf.section.within(params.sections));
let submitted = leaves.find(|leaf| !leaf.restated);
if submitted == () { return; }
for leaf in leaves {
    let pdf = leaf.file?.pdf;
    if pdf == () { continue; }
    if pdf.linked_files.some(|file| file.module_number in [3, 4, 5]) { return; }
    let leads_there = |link| link.reach != "web" && link.href.matches("(?i)(^|[/\\\\])m[345][/\\\\]");
    if pdf.links.some(leads_there) || pdf.bookmarks.some(leads_there) { return; }
}
if leaves.some(|leaf| leaf.file?.pdf == ()) {
    not_checked(sequence, "unreadable");
} else if ["3", "4", "5"].some(|section| !sequence.leaves_in(section).is_empty()) {
    report(submitted.file);
}
