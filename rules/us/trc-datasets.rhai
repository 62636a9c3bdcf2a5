//! ---
//! title:
//!   en: Standardized data come with DM or ADSL, and define.xml
//!   ja: 標準化データに DM 又は ADSL と define.xml がある
//! each: study
//! severity: error
//! sources: [fda-1736, US-eCTD4-518]
//! params: { center: CDER, commercial_ind: true, cber_nonclinical: true, terms: !data us/study-data }
//! message:
//!   en: the study {id} started on {start}, after {cut_off}, and its {standard} data lack {missing}
//!   ja: 試験 {id} は {cut_off} より後の {start} に開始しましたが、{standard} データに {missing} がありません
//! help:
//!   en: Add the file to the study, by its STF or its keyword. dm.xpt and adsl.xpt are tagged {tag}, and define.xml {define_tag}.
//!   ja: ファイルを追加し、STF又はキーワードで試験に関連付けてください。file-tag は、dm.xpt と adsl.xpt が {tag}、define.xml が {define_tag} です。
//! variants:
//!   none:
//!     message:
//!       en: the study {id} started on {start}, after {cut_off}, and has no standardized data beside ts.xpt
//!       ja: 試験 {id} は {cut_off} より後の {start} に開始しましたが、ts.xpt のほかに標準化データがありません
//!     help:
//!       en: Submit its standardized datasets with define.xml, unless FDA has waived them.
//!       ja: FDAから免除されていなければ、標準化データセットと define.xml を提出してください。
//!   partial:
//!     message:
//!       en: a part of the study {id} was not supplied, cannot be read, or is named by no STF
//!       ja: 試験 {id} の一部が、提供されていないか、読み込めないか、STFから参照されていません
//! when:
//!   - { variant: none, severity: warning }
//! ---
//! Files of earlier sequences count. A file that is there under a wrong tag is reported by the rule on
//! tags, as FDA stops at the first failure.

import "lib/study" as studies;

let scope = studies::scope(study, params);
if scope == () { not_applicable(study); return; }
let start = studies::late_start(study, scope);
if start == () { not_applicable(study); return; }
let standards = params.terms[scope.kind].standards;
let files = study.documents.map(|document| #{ name: studies::file_name(document), tags: document.tags });
let values = #{ id: study.id, start: start, cut_off: scope.cut_off };
let at = studies::place(study);
let has_data = false;
for standard in standards {
    let is_present = files.some(|file| standard.tag in file.tags && file.name != "ts.xpt" || standard.define_tag in file.tags || file.name == standard.key_file);
    if !is_present { continue; }
    has_data = true;
    let missing = [];
    if !files.some(|file| file.name == standard.key_file) { missing.push(standard.key_file); }
    let is_other_standard = |file| standards.some(|other| other.define_tag != standard.define_tag && other.define_tag in file.tags);
    if files.all(|file| file.name != "define.xml" || is_other_standard.call(file)) { missing.push("define.xml"); }
    if missing.is_empty() { continue; }
    if studies::is_partial(study) { not_checked(study, "partial", values); return; }
    report(at, values + #{ standard: standard.name, missing: missing, tag: standard.tag, define_tag: standard.define_tag });
}
if has_data { return; }
if studies::is_partial(study) { not_checked(study, "partial", values); } else { report(at, "none", values); }
