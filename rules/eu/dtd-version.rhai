//! ---
//! title:
//!   en: A new sequence uses the DTD versions that are accepted now
//!   ja: 新しい提出が現在受理されるバージョンのDTDを使用している
//! each: backbone
//! formats: [3.2.2]
//! where: { kind: { not: stf }, well_formed: true }
//! severity: error
//! params: { accepted: { index: ["3.2"], regional: ["3.1"] } }
//! message:
//!   en: the backbone is built on DTD version {found}, but a new sequence needs {expected}
//!   ja: DTDのバージョンが {found} ですが、新しい提出には {expected} が必要です
//! help:
//!   en: Publish the sequence again with the current DTD and its companion files.
//!   ja: 現行のDTDと付属ファイルで作成し直してください。
//! variants:
//!   region:
//!     message:
//!       en: Module 1 is that of the region {found}, not of the EU
//!       ja: 第1部がEUではなく、地域 {found} のものです
//!     help:
//!       en: Build the sequence with m1/eu/eu-regional.xml, or check it with the profile of its region.
//!       ja: m1/eu/eu-regional.xml を使用するか、その地域のプロファイルで検証してください。
//! when:
//!   - { variant: message, where: { kind: index }, sources: [eu-1.3] }
//!   - { variant: message, where: { kind: regional }, sources: [eu-3.3] }
//!   - { variant: region, sources: [eu-9.1, eu-9.2] }
//! ---
//! Older versions were right when they were filed. So when a whole application is checked, only its last
//! sequence is held to the current ones; check an earlier one alone to hold it to them too.

if backbone.kind == "regional" && backbone.region != "eu" { report(backbone, "region", #{ found: backbone.region }); return; }
if backbone.sequence.next?.checked == true { not_applicable(backbone); return; }
let accepted = params.accepted[backbone.kind];
if backbone.version !in accepted { report(backbone.root.at("dtd-version"), #{ found: backbone.version, expected: accepted }); }
