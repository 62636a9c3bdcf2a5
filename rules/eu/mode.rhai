//! ---
//! title:
//!   en: The mode fits the submission type
//!   ja: mode が提出の種類と一致している
//! each: element
//! formats: [3.2.2]
//! where: { name: envelope, backbone.region: eu }
//! severity: warning
//! params:
//!   types:
//!     grouping: [var-type1a, var-type1ain, var-type1b, var-type2, extension]
//!     worksharing: [var-type1b, var-type2, psusa]
//! message:
//!   en: the mode grouping does not go with the submission type {found}
//!   ja: mode の grouping は、提出の種類 {found} には使用できません
//! help:
//!   en: "Remove the mode, or use one of these types: {allowed}."
//!   ja: mode を削除するか、次のいずれかの種類にしてください：{allowed}
//! variants:
//!   worksharing:
//!     message:
//!       en: the mode worksharing does not go with the submission type {found}
//!       ja: mode の worksharing は、提出の種類 {found} には使用できません
//! when:
//!   - { variant: message, sources: [eu-14.BP7] }
//!   - { variant: worksharing, sources: [eu-14.BP8] }
//! ---
//! Only some regulatory activities can be grouped, or shared among agencies.

import "lib/eu" as eu;

let mode = eu::value(element, "submission", "mode");
let allowed = params.types.get(mode);
if allowed == () { not_applicable(element); return; }
let variants = if mode == "grouping" { ["message", "worksharing"] } else { ["worksharing", "message"] };
not_applicable(element, variants[1]);
let found = eu::value(element, "submission", "type");
if found !in allowed { report(element.first("submission").at("mode"), variants[0], #{ found: found, allowed: allowed }); }
