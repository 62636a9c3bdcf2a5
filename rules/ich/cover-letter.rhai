//! ---
//! title:
//!   en: Each sequence has a cover letter, as a PDF
//!   ja: 提出ごとにPDF形式のカバーレターがある
//! each: sequence
//! formats: [3.2.2]
//! severity: warning
//! sources: [spec5-cover-letter]
//! params:
//!   sections: { eu: "1.0", us: "1.2" }
//!   not_letters: "(?i)tracking[^/]*$"
//!   pattern: '(?i)cover[^/]*\.pdf$'
//! message:
//!   en: the sequence has no cover letter
//!   ja: この提出にカバーレターがありません
//! help:
//!   en: Add the cover letter to Module 1, as a PDF.
//!   ja: カバーレターをPDF形式で第1部に追加してください。
//! variants:
//!   format:
//!     message:
//!       en: the cover letter {see} is not a PDF
//!       ja: カバーレター {see} がPDFではありません
//!     help:
//!       en: Convert it to PDF.
//!       ja: PDF形式に変換してください。
//!   unknown:
//!     message:
//!       en: the regional backbone is absent or cannot be read, so the cover letter cannot be looked for
//!       ja: 第1部のXMLインスタンスがないか読み込めないため、カバーレターの有無を確認できません
//! ---
//! The letter tells the agency what the sequence is for. The EU and the US keep it under a heading of
//! Module 1 (`sections`). Elsewhere it is a file below `m1` that is known by its name (`pattern`).

import "lib/files" as files;

let section = params.sections.get(sequence.region ?? "");
let leaves = if section == () { [] } else { sequence.leaves_in(section) };
let letters = leaves.filter(|leaf| leaf.operation != "delete" && !leaf.href.matches(params.not_letters));
if letters.some(|leaf| leaf.file == () || leaf.file.extension == "pdf") { return; }
if files::below(sequence.folder_at("m1")).some(|file| file.name.matches(params.pattern)) { return; }

if sequence.regional?.well_formed != true {
    not_checked(sequence, "unknown");
} else if letters.is_empty() {
    report(sequence.regional);
} else {
    report(letters[0].at("xlink:href"), "format", #{ see: letters[0].file });
}
