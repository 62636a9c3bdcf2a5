//! ---
//! title:
//!   en: A study has a trial summary with its start date
//!   ja: 試験に、開始日を示す ts.xpt がある
//! each: study
//! severity: error
//! params: { center: CDER, commercial_ind: true, cber_nonclinical: true, terms: !data us/study-data }
//! supersedes: [us/dataset-format, ich/file-type]
//! message:
//!   en: the study {id} has no ts.xpt
//!   ja: 試験 {id} に ts.xpt がありません
//! help:
//!   en: "Add ts.xpt to the study, by its STF or its keyword. For an older study one row is enough: STUDYID={id}, TSPARMCD={parameter}, and the start date in TSVAL."
//!   ja: ts.xpt を追加し、STF又はキーワードで試験に関連付けてください。以前の試験では、STUDYID={id}、TSPARMCD={parameter}、TSVAL=開始日 の1行で足ります。
//! variants:
//!   name:
//!     message:
//!       en: the study {id} has no ts.xpt; its trial summary is named "{name}"
//!       ja: 試験 {id} に ts.xpt がありません。試験概要のデータセットの名前が「{name}」です
//!     help:
//!       en: Rename the file to ts.xpt, and correct its leaf.
//!       ja: ファイル名を ts.xpt にし、リーフを修正してください。
//!   format:
//!     message:
//!       en: ts.xpt of the study {id} is not a whole SAS XPORT version 5 file ({problem})
//!       ja: 試験 {id} の ts.xpt が完全な SAS XPORT バージョン5 ではありません（{problem}）
//!     help:
//!       en: Write it again with the XPORT engine, version 5.
//!       ja: XPORT エンジン（バージョン5）で出力し直してください。
//!   row:
//!     message:
//!       en: ts.xpt of the study {id} has no row with TSPARMCD={parameter}
//!       ja: 試験 {id} の ts.xpt に TSPARMCD={parameter} の行がありません
//!     help:
//!       en: Add that row, with the start date in TSVAL.
//!       ja: TSVAL に開始日を入れた行を追加してください。
//!   date:
//!     message:
//!       en: ts.xpt of the study {id} gives the start date "{found}", which is no whole date
//!       ja: 試験 {id} の ts.xpt の開始日 "{found}" は完全な日付ではありません
//!     help:
//!       en: Write TSVAL of {parameter} as YYYY-MM-DD. If there is no date, leave it blank and set TSVALNF to NA.
//!       ja: "{parameter} の TSVAL を YYYY-MM-DD で記述してください。開始日がない場合は空欄とし、TSVALNF を NA にします。"
//!   flavour:
//!     message:
//!       en: ts.xpt of the study {id} has no start date and TSVALNF={found}, where FDA now names only NA
//!       ja: 試験 {id} の ts.xpt に開始日がなく TSVALNF={found} ですが、現在FDAが示すのは NA だけです
//!     help:
//!       en: Give the date, or set TSVALNF to NA.
//!       ja: 開始日を記述するか、TSVALNF を NA にしてください。
//!   mismatch:
//!     message:
//!       en: "the study has the id \"{id}\", but ts.xpt has only these in STUDYID and SPREFID: {ids}"
//!       ja: 試験のIDは "{id}" ですが、ts.xpt の STUDYID と SPREFID は次のとおりです：{ids}
//!     help:
//!       en: Make them equal, or add a row with TSPARMCD=SPREFID and TSVAL={id}.
//!       ja: 両者を一致させるか、TSPARMCD=SPREFID、TSVAL={id} の行を追加してください。
//!   partial:
//!     message:
//!       en: a part of the study {id} was not supplied, cannot be read, or is named by no STF
//!       ja: 試験 {id} の一部が、提供されていないか、読み込めないか、STFから参照されていません
//! when:
//!   - { variant: [message, name, format, row, date], sources: [fda-1734] }
//!   - { variant: flavour, severity: warning, sources: [fda-1734] }
//!   - { variant: mismatch, severity: warning, sources: [fda-1738] }
//!   - { variant: [message, name, format, row, date], sources: [US-eCTD4-516] }
//!   - { variant: flavour, severity: warning, sources: [US-eCTD4-516] }
//!   - { variant: mismatch, severity: warning, sources: [US-eCTD4-554] }
//! ---
//! FDA reads the start date to decide whether the study needs standardized data. A report or a dataset
//! calls for it in a nonclinical study, and only a dataset in a clinical one.

import "lib/study" as studies;

let scope = studies::scope(study, params);
if scope == () { not_applicable(study); return; }
let documents = study.documents;
let datasets = documents.filter(|document| studies::file_name(document).ends_with(".xpt"));
let report_tags = params.terms.report_tags;
let has_report = documents.some(|document| document.tags.some(|tag| tag in report_tags));
let values = #{ id: study.id, parameter: scope.parameter };
let summary = studies::summary(study, scope.parameter);
if summary == () {
    if studies::is_partial(study) { not_checked(study, "partial", values); return; }
    if datasets.is_empty() && !(has_report && scope.kind == "nonclinical") { not_applicable(study); return; }
    let misnamed = datasets.find(|document| studies::file_name(document).matches("^ts[^a-z]") || document.leaf.file?.dataset?.name == "TS");
    if misnamed == () { report(studies::place(study), values); } else { report(misnamed.leaf.file ?? misnamed.leaf, "name", values + #{ name: studies::file_name(misnamed) }); }
    return;
}

let file = summary.leaf.file;
if file?.dataset == () { not_checked(study, "partial", values); return; }
if !summary.opens { report(file, "format", values + #{ problem: file.dataset.problem }); return; }
if study.id != "" && study.id !in summary.ids { report(file, "mismatch", values + #{ ids: summary.ids }); }
if summary.row == () { report(file, "row", values); return; }
let found = `${summary.row.get("TSVAL") ?? ""}`.trimmed();
let flavour = `${summary.row.get("TSVALNF") ?? ""}`.trimmed();
if studies::date(summary.row) != () || found == "" && flavour == "NA" { return; }
if found == "" && flavour in params.terms.null_flavours { report(file, "flavour", values + #{ found: flavour }); } else { report(file, "date", values + #{ found: found }); }
