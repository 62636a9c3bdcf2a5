//! ---
//! title:
//!   en: The form and the backbone name the same application
//!   ja: 様式とXMLインスタンスの申請番号が一致している
//! each: leaf
//! formats: [3.2.2]
//! where: { heading.name: form, backbone.region: us, file.pdf.field_count: { above: 0 } }
//! severity: error
//! sources: [fda-5]
//! params:
//!   codes: !data us/codes
//!   number_fields: '(?i)(^|\.)db_(nda_bla|ind|appl)_(nmbr|num|number)(\[\d+\])?$'
//!   type_fields: '(?i)(^|\.)db_(appl_type|nda_bla)(\[\d+\])?$'
//!   # The first pattern that a form's text for the type meets gives the code.
//!   types: [["(?i)abbreviated|\\bANDA\\b", fdaat2], ["(?i)biologic|\\bBLA\\b", fdaat3], ["(?i)^new drug|\\bNDA\\b", fdaat1]]
//!   forms: [fdaft1, fdaft2, fdaft4, fdaft5]
//! message:
//!   en: the form gives the application number "{found}", but us-regional.xml has {expected}
//!   ja: 様式の申請番号は "{found}" ですが、us-regional.xml では {expected} です
//! help:
//!   en: Correct whichever is wrong.
//!   ja: 誤っている方を修正してください。
//! variants:
//!   type:
//!     message:
//!       en: the form gives the application type "{found}", but us-regional.xml has {expected}
//!       ja: 様式の申請の種類は "{found}" ですが、us-regional.xml では {expected} です
//!   unknown:
//!     message:
//!       en: no field of the form is known to hold the application number
//!       ja: 申請番号を保持する入力欄を特定できません
//! ---
//! A mismatch is a frequent cause of rejection. The names of the fields are known for Forms 356h and 2253
//! only.

import "lib/us" as us;

if us::form_type(leaf) !in params.forms { not_applicable(leaf); return; }
// A form in admin belongs to one application, and one under 1.1 to any of a group.
let holder = leaf.heading.element.parent.parent;
let all = (if holder?.name == "application" { [holder] } else { us::applications(leaf.sequence) }).map(|application| us::facts(application));
let fields = leaf.file.pdf.fields;
let patterns = [params.number_fields, params.type_fields];
let numbers = fields.filter(|field| field.name.matches(patterns[0])).map(|field| field.value.trimmed());
if numbers.is_empty() { not_checked(leaf.file, "unknown"); return; }
if all.is_empty() || all.some(|own| !own.number.matches("^[0-9]{6}$")) { return; }

let found = numbers.find(|number| number != "") ?? "";
let own = all.find(|own| us::is_same_number(found, own.number));
if own == () { report(all[0].number_at, #{ found: found, expected: all.map(|own| own.number), see: leaf.file }); return; }

let text = fields.find(|field| field.name.matches(patterns[1]) && field.value != "")?.value ?? "";
let code = params.types.find(|pair| text.matches(pair[0]))?[1];
if code != () && code != own.application_type && params.types.some(|pair| pair[1] == own.application_type) {
    report(own.number_at.at("application-type"), "type", #{ found: text, expected: us::shown(own.application_type, params.codes["application-type"]), see: leaf.file });
}
