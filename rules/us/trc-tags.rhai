//! ---
//! title:
//!   en: Standardized datasets and define.xml have the right tags
//!   ja: 標準化データセットと define.xml の file-tag が正しい
//! each: study
//! severity: error
//! sources: [fda-1735, US-eCTD4-517]
//! params: { center: CDER, commercial_ind: true, cber_nonclinical: true, terms: !data us/study-data }
//! supersedes: [us/stf-tags]
//! message:
//!   en: the study {id} started on {start}, and its {name} is tagged "{found}"
//!   ja: 試験 {id}（{start} 開始）の {name} の file-tag が "{found}" です
//! help:
//!   en: Change the file-tag or document type to {expected}. If it was filed already, delete the leaf, add a new one, and tag that.
//!   ja: file-tag 又は文書タイプを {expected} にしてください。提出済みの場合は、リーフを delete し、新しいリーフを追加してタグを付けます。
//! variants:
//!   legacy:
//!     message:
//!       en: "the study {id} started on {start}, and its {name} is tagged as legacy data: \"{found}\""
//!       ja: 試験 {id}（{start} 開始）の {name} に、非標準データの file-tag "{found}" が付いています
//!     help:
//!       en: If it is a standardized dataset, change the file-tag to {expected}.
//!       ja: 標準化データセットであれば、file-tag を {expected} にしてください。
//! when:
//!   - { variant: legacy, severity: warning }
//! ---
//! FDA finds the standardized data of a study by these tags. Legacy datasets may travel beside them.

import "lib/study" as studies;

let scope = studies::scope(study, params);
if scope == () { not_applicable(study); return; }
let start = studies::late_start(study, scope);
if start == () { not_applicable(study); return; }
let standards = params.terms[scope.kind].standards;
let documents = study.documents;
for document in documents {
    let name = studies::file_name(document);
    let own = standards.filter(|standard| standard.key_file == name);
    let expected = if name == "define.xml" { standards.map(|standard| standard.define_tag) }
        else if name.ends_with(".xpt") { (if own.is_empty() { standards } else { own }).map(|standard| standard.tag) };
    if expected == () || document.tags.some(|tag| tag in expected) { continue; }
    let is_key = name == "define.xml" || !own.is_empty();
    let has_twin = is_key && documents.some(|other| studies::file_name(other) == name && other.tags.some(|tag| tag in expected));
    let is_legacy = document.tags.some(|tag| tag in params.terms.legacy_tags || tag == "data-listing-data-definition");
    if is_legacy && (has_twin || name == "ts.xpt") { continue; }
    let values = #{ id: study.id, start: start, name: name, found: document.tags, expected: expected.joined(" / "), see: document.leaf };
    let at = document.element.first("file-tag")?.at("name") ?? document.element;
    report(at, if is_legacy && !is_key { "legacy" } else { "message" }, values);
}
