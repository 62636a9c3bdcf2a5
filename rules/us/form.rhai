//! ---
//! title:
//!   en: A sequence has the fillable form of its application type
//!   ja: 申請の種類に応じた入力可能な様式がある
//! each: element
//! formats: [3.2.2]
//! where: { name: admin, backbone.region: us }
//! severity: error
//! params:
//!   codes: !data us/codes
//!   forms: { fdaat1: [fdaft2, fdaft4], fdaat2: [fdaft2, fdaft4], fdaat3: [fdaft2, fdaft4], fdaat4: [fdaft1] }
//!   exempt_submission_types: [fdast8]
//! message:
//!   en: the sequence has no Form {expected}
//!   ja: 様式 {expected} がありません
//! help:
//!   en: Fill in FDA's form, and name it in a form element of us-regional.xml.
//!   ja: FDAの様式に入力し、us-regional.xml の form 要素で参照してください。
//! variants:
//!   flat:
//!     message:
//!       en: "the form has no fields: it was scanned, printed or flattened"
//!       ja: 様式に入力欄がありません。スキャン、印刷又はフラット化されています
//!     help:
//!       en: Send FDA's fillable PDF itself. A signed scan may go with it.
//!       ja: FDAの入力可能なPDFそのものを提出してください。署名済みのスキャンを併せて提出できます。
//!   wrong:
//!     message:
//!       en: the form is {found}, but this application type takes {expected}
//!       ja: 様式が {found} ですが、この申請の種類には {expected} を使用します
//!   name:
//!     message:
//!       en: the file name "{name}" lacks the number of its form, {found}
//!       ja: ファイル名「{name}」に様式の番号 {found} がありません
//!     help:
//!       en: Put the number into the name.
//!       ja: 名前に番号を含めてください。
//!   unreadable:
//!     message:
//!       en: the form does not open, so it is unknown whether it is fillable
//!       ja: 様式を開けないため、入力可能かどうか確認できません
//! when:
//!   - { variant: [message, flat, unreadable], sources: [fda-7] }
//!   - { variant: wrong, sources: [us-A16] }
//!   - { variant: name, severity: info, sources: [us-A23] }
//!   - { values: { is_alone: true }, sources: [fda-7] }
//! ---
//! FDA's systems read the fields of the form, and reject a sequence without them. Master files need none,
//! and promotional material has Form 2253.

import "lib/us" as us;

let own = us::lead(element.sequence);
let needed = params.forms.get(own?.application_type ?? "");
if needed == () || own.submission_type in params.exempt_submission_types { not_applicable(element); return; }
let names = params.codes["form-type"];
let main_forms = params.forms.values().reduce(|all, forms| all + forms, []);
let forms = us::forms(element.sequence).filter(|leaf| us::form_type(leaf) in main_forms);
let fitting = forms.filter(|leaf| us::form_type(leaf) in needed);
for leaf in forms {
    let values = #{ found: names[us::form_type(leaf)], expected: names[needed[0]], name: leaf.path.replaced(".*/", "") };
    if leaf !in fitting { report(leaf.heading.at("form-type"), "wrong", values + #{ is_alone: fitting.is_empty() }); }
    else if leaf.file != () && !values.name.contains(values.found) { report(leaf.at("xlink:href"), "name", values); }
}
if forms.is_empty() { report(own.sequence_at.parent, #{ expected: names[needed[0]] }); }
if fitting.is_empty() || fitting.some(|leaf| us::is_fillable(leaf)) { return; }
if fitting.some(|leaf| leaf.file == () || leaf.file.pdf_problem != ()) { not_checked(fitting[0], "unreadable"); } else { report(fitting[0].file, "flat"); }
