//! ---
//! title:
//!   en: An eCTD carries the Module 1 of one region
//!   ja: 1つのeCTDには1地域の第1部だけがある
//! each: sequence
//! formats: [3.2.2]
//! where: { region: { not: null } }
//! severity: warning
//! sources: [qa-29]
//! message:
//!   en: the sequence has a Module 1 for "{other}" beside that for "{region}"
//!   ja: この提出には「{region}」の第1部のほかに「{other}」の第1部があります
//! help:
//!   en: Build a separate eCTD for each region.
//!   ja: 地域ごとに別のeCTDを作成してください。
//! variants:
//!   changed:
//!     message:
//!       en: Module 1 is for "{region}", but that of sequence {previous} is for "{other}"
//!       ja: 第1部が「{region}」向けですが、提出連続番号 {previous} の第1部は「{other}」向けです
//! ---
//! ICH advises against one global eCTD from which each agency picks its part. The DTDs and stylesheets
//! of other regions in `util` do no harm.

import "lib/files" as files;

let region = sequence.region;
for folder in sequence.folder_at("m1")?.folders ?? [] {
    let is_other = folder.name.matches("^[a-z]{2}$") && folder.name != region && folder != sequence.regional.file.folder;
    if is_other && !files::below(folder).is_empty() { report(folder, #{ region: region, other: folder.name }); }
}
let previous = sequence.previous;
if previous?.region != () && previous.region != region && previous.regional.well_formed && sequence.regional.well_formed {
    report(sequence.regional, "changed", #{ region: region, other: previous.region, previous: previous.name });
}
