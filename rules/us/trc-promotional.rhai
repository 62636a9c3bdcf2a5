//! ---
//! title:
//!   en: Promotional material comes with Form 2253 alone, and with its labeling
//!   ja: 販促資材の提出は様式2253だけを使用し、添付文書を伴う
//! each: element
//! formats: [3.2.2]
//! where: { name: admin, backbone.region: us }
//! severity: error
//! params: { center: CDER, commercial_ind: true, submission_type: fdast8, form: fdaft5, labeling: "1.14.6" }
//! message:
//!   en: a Form 2253 submission has no product labeling under {labeling}
//!   ja: 様式2253の提出ですが、{labeling} に添付文書がありません
//! help:
//!   en: Add a leaf for the current labeling. It may name a file of an earlier sequence.
//!   ja: 現行の添付文書のリーフを追加してください。過去の提出のファイルを参照できます。
//! variants:
//!   form:
//!     message:
//!       en: a promotional submission has the form {found}, where only Form 2253 is allowed
//!       ja: 販促資材の提出に様式 {found} がありますが、使用できるのは様式2253だけです
//!     help:
//!       en: Remove that form.
//!       ja: その様式を削除してください。
//!   date:
//!     message:
//!       en: the material has issue-date="{found}", which is no date of the form YYYYMMDD
//!       ja: 資材の issue-date="{found}" は YYYYMMDD 形式の日付ではありません
//!     help:
//!       en: Give the day on which the material was first used.
//!       ja: 資材を最初に使用した日を記述してください。
//! when:
//!   - { variant: message, sources: [fda-1551] }
//!   - { variant: form, sources: [fda-1553] }
//!   - { variant: date, severity: warning, sources: [us-A21] }
//! ---
//! CDER rejects promotional submissions on the first two counts. CBER does not.

import "lib/us" as us;

let sequence = element.sequence;
if us::lead(sequence)?.submission_type != params.submission_type { not_applicable(element); return; }
let code = params.form;
let forms = us::forms(sequence);
let own = forms.find(|leaf| us::form_type(leaf) == code);
if own != () {
    for material in element.parent.descendants("m1-15-2-1-material") {
        let found = material.attribute("issue-date") ?? "";
        if !us::is_compact_date(found) { report(material.at("issue-date"), "date", #{ found: found }); }
    }
}
if params.center.to_upper() != "CDER" { not_applicable(element, "message"); not_applicable(element, "form"); return; }
for leaf in forms {
    if us::form_type(leaf) != code { report(leaf.heading.at("form-type"), "form", #{ found: us::form_type(leaf) }); }
}
if own != () && sequence.leaves_in(params.labeling).all(|leaf| leaf.operation == "delete") { report(own.heading); }
