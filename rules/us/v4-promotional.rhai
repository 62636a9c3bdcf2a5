//! ---
//! title:
//!   en: Promotional material comes with Form 2253 alone, its labeling and its issue date
//!   ja: 販促資材に Form 2253 だけが添付され、添付文書と使用開始日がある
//! each: sequence
//! formats: ["4.0"]
//! severity: error
//! params: { center: CDER, submission_type: us_submission_type_8, form: us_form_type_5, labeling: "1.14.6", materials: "1.15.2.1", document_type: us_promo_document_type_1 }
//! message:
//!   en: a Form 2253 submission has no product labeling under {labeling}
//!   ja: Form 2253 の提出に、{labeling} の添付文書がありません
//! help:
//!   en: Add a context of use for the current labeling. It may reuse an earlier document.
//!   ja: 最新の添付文書の Context of Use を追加してください。提出済みの文書を再利用できます。
//! variants:
//!   form:
//!     message:
//!       en: a promotional submission has {found}, where only Form 2253 is allowed
//!       ja: 販促資材の提出に {found} があります。使用できるのは Form 2253 だけです
//!     help:
//!       en: Remove that form.
//!       ja: そのフォームを取り除いてください。
//!   undated:
//!     message:
//!       en: the promotional material has no issue-date keyword
//!       ja: 販促資材に issue-date のキーワードがありません
//!     help:
//!       en: Define a keyword with the day on which the material was first used, and add it.
//!       ja: 資材の使用開始日をキーワードとして定義し、追加してください。
//!   date:
//!     message:
//!       en: the issue date is "{found}", which is no date of the form YYYYMMDD
//!       ja: 使用開始日「{found}」が YYYYMMDD 形式の日付ではありません
//!     help:
//!       en: Correct the display name.
//!       ja: 表示名を修正してください。
//! when:
//!   - { variant: message, sources: [US-eCTD4-520] }
//!   - { variant: form, sources: [US-eCTD4-521] }
//!   - { variant: undated, severity: warning, sources: [US-eCTD4-522] }
//!   - { variant: date, severity: warning, sources: [US-eCTD4-523] }
//! ---
//! CDER rejects promotional submissions on the first two counts. CBER, known by the OID of its application
//! numbers or by `center`, does not.

import "lib/us" as us;
import "lib/v4" as v4;

for definition in sequence.application.definitions {
    if definition.sequence != sequence || definition.keyword_type != "us_keyword_definition_type_2" { continue; }
    let found = definition.name;
    if !us::is_compact_date(found) { report(definition, "date", #{ found: found }); }
}
let document_type = params.document_type;
for leaf in sequence.leaves_in(params.materials) {
    let keywords = leaf.context.keywords;
    if keywords.some(|keyword| keyword.code == document_type) && keywords.all(|keyword| keyword.attribute !in ["issue-date", "keyword"]) { report(leaf, "undated"); }
}
let own = v4::activities(sequence).get(0);
let is_cber = params.center.to_upper() != "CDER" || v4::stated(own?.application, "id/item", "root").contains(".5.1.2.2.1.15.");
if own?.submission_type != params.submission_type || is_cber { not_applicable(sequence, "message"); not_applicable(sequence, "form"); return; }
let has_form = false;
for form in v4::forms(sequence) {
    if form.code == params.form { has_form = true; } else { report(form.element, "form", #{ found: form.name }); }
}
if has_form && sequence.leaves_in(params.labeling).all(|leaf| leaf.operation == "delete") { report(sequence.unit); }
