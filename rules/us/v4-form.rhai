//! ---
//! title:
//!   en: A unit has the fillable form of its application, with the same number
//!   ja: 申請の種類に合った入力可能なフォームがあり、申請番号が一致している
//! each: sequence
//! formats: ["4.0"]
//! where: { unit: { not: null } }
//! severity: error
//! params:
//!   forms:
//!     us_application_type_1: &marketing [us_form_type_2, us_form_type_4]
//!     us_application_type_2: *marketing
//!     us_application_type_3: *marketing
//!     us_application_type_4: [us_form_type_1]
//!   names: { us_form_type_1: "1571", us_form_type_2: 356h, us_form_type_4: "2252" }
//!   exempt_submission_types: [us_submission_type_8]
//!   number_fields: '(?i)(^|\.)db_(nda_bla|ind|appl)_(nmbr|num|number)(\[\d+\])?$'
//! message:
//!   en: the unit has no Form {expected}
//!   ja: この提出に Form {expected} がありません
//! help:
//!   en: Fill in FDA's form, and submit it under us_1.1 with the keyword of its form type.
//!   ja: FDAのフォームに入力し、フォームの種類のキーワードを付けて us_1.1 に提出してください。
//! variants:
//!   flat:
//!     message:
//!       en: "the form has no fields: it was scanned, printed or flattened"
//!       ja: フォームに入力欄がありません。スキャン、印刷又はフラット化されています
//!     help:
//!       en: Send FDA's fillable PDF itself. A signed scan may go with it.
//!       ja: FDAの入力可能なPDFをそのまま提出してください。署名済みのスキャンは併せて提出できます。
//!   wrong:
//!     message:
//!       en: the form is {found}, but this application type takes Form {expected}
//!       ja: フォームは {found} ですが、この申請の種類では Form {expected} を使用します
//!   number:
//!     message:
//!       en: the form gives the application number "{found}", but the message has {expected}
//!       ja: フォームの申請番号は「{found}」ですが、メッセージでは {expected} です
//!     help:
//!       en: Correct whichever is wrong.
//!       ja: 誤っている方を修正してください。
//!   unreadable:
//!     message:
//!       en: the form is not at hand or does not open
//!       ja: フォームがないか開けないため、確認できません
//!   unknown:
//!     message:
//!       en: no field of the form is known to hold the application number
//!       ja: フォームの申請番号の欄を特定できません
//! when:
//!   - { variant: [message, flat, unreadable], sources: [US-eCTD4-526] }
//!   - { variant: wrong, sources: [US-eCTD4-512] }
//!   - { variant: [number, unknown, unreadable], sources: [US-eCTD4-511] }
//! ---
//! FDA's systems read the fields of the form. Master files need none, and promotional material has Form
//! 2253. The names of the fields are known for Forms 356h and 2253 only.

import "lib/us" as us;
import "lib/v4" as v4;

let all = v4::activities(sequence);
if all.is_empty() { return; }
let needed = params.forms.get(all[0].application_type) ?? [];
let is_exempt = needed.is_empty() || all[0].submission_type in params.exempt_submission_types;
let expected = params.names.get(needed.get(0) ?? "");
let pattern = params.number_fields;
let numbers = all.map(|own| own.number);
let fitting = [];
let has_wrong = false;
for form in v4::forms(sequence) {
    if !is_exempt && form.code in params.names && form.code !in needed {
        report(form.element, "wrong", #{ found: form.name, expected: expected });
        has_wrong = true;
        continue;
    }
    if form.code in needed { fitting.push(form.leaf); }
    let fields = form.leaf.file?.pdf?.fields ?? [];
    if fields.is_empty() || numbers.some(|number| !number.matches("^[0-9]{6}$")) { continue; }
    let stated = fields.filter(|field| field.name.matches(pattern)).map(|field| field.value.trimmed());
    if stated.is_empty() {
        if form.code in needed { not_checked(form.leaf.file, "unknown"); }
        continue;
    }
    let found = stated.find(|number| number != "") ?? "";
    if numbers.all(|number| !us::is_same_number(found, number)) {
        report(all[0].application.first("id/item").at("extension"), "number", #{ found: found, expected: numbers, see: form.leaf.file });
    }
}
if is_exempt || has_wrong && fitting.is_empty() { return; }
if fitting.is_empty() { report(sequence.unit, #{ expected: expected }); }
else if fitting.some(|leaf| us::is_fillable(leaf)) { return; }
else if fitting.some(|leaf| leaf.file?.pdf == ()) { not_checked(fitting[0], "unreadable"); }
else { report(fitting[0].file, "flat"); }
