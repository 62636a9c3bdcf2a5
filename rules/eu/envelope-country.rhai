//! ---
//! title:
//!   en: The envelopes fit the procedure
//!   ja: エンベロープが手続の種類と一致している
//! each: element
//! formats: [3.2.2]
//! where: { name: eu-envelope, backbone.region: eu }
//! severity: error
//! params: { not_states: [ema, common, edqm] }
//! message:
//!   en: "the centralised procedure takes one envelope, for ema, but there are envelopes for: {countries}"
//!   ja: 中央審査方式のエンベロープは ema 宛ての1件だけですが、宛先が {countries} になっています
//! help:
//!   en: Correct the country of each envelope, or the type of the procedure.
//!   ja: 各エンベロープの country、又は procedure の type を修正してください。
//! variants:
//!   shared:
//!     message:
//!       en: the procedure {procedure} takes envelopes for member states only, but there is one for {country}
//!       ja: 手続 {procedure} のエンベロープは加盟国宛てに限られますが、{country} 宛てのものがあります
//!   national:
//!     message:
//!       en: "the national procedure takes one envelope, for a member state, but there are envelopes for: {countries}"
//!       ja: 各国審査方式のエンベロープは加盟国宛ての1件だけですが、宛先が {countries} になっています
//!   cep:
//!     message:
//!       en: "a CEP submission takes one envelope, for edqm, but there are envelopes for: {countries}"
//!       ja: CEPの提出のエンベロープは edqm 宛ての1件だけですが、宛先が {countries} になっています
//!   edqm:
//!     message:
//!       en: the envelope for edqm has the procedure {procedure}, but must have centralised
//!       ja: edqm 宛てのエンベロープの procedure は centralised とする規定ですが、{procedure} になっています
//!     help:
//!       en: Write <procedure type="centralised"/>.
//!       ja: <procedure type="centralised"/> と記述してください。
//! when:
//!   - { variant: message, sources: [eu-14.1] }
//!   - { variant: shared, sources: [eu-14.2] }
//!   - { variant: national, sources: [eu-14.3] }
//!   - { variant: cep, sources: [eu-14.4] }
//!   - { variant: edqm, sources: [eu-14.9] }
//! ---
//! The envelopes route a sequence to its agencies, so each procedure prescribes them.

import "lib/eu" as eu;

let envelopes = element.select("envelope");
let countries = envelopes.map(|envelope| eu::country(envelope.attribute("country")));
let kinds = [];
for (envelope, index) in envelopes {
    let procedure = eu::value(envelope, "procedure", "type");
    let country = countries[index];
    let values = #{ countries: countries, country: country, procedure: procedure };
    if country == "edqm" {
        kinds.push("edqm");
        if procedure != "centralised" { report(envelope.first("procedure") ?? envelope, "edqm", values); continue; }
    }
    let kind = if eu::value(envelope, "submission", "type") == "cep" { "cep" } else {
        #{ centralised: "message", national: "national", decentralised: "shared", "mutual-recognition": "shared" }.get(procedure)
    };
    let is_sound = switch kind {
        "message" => countries == ["ema"],
        "cep" => countries == ["edqm"],
        "national" => countries.len() == 1 && country !in params.not_states,
        "shared" => country !in params.not_states,
        _ => true,
    };
    // Too many envelopes are one fault, which the last one shows.
    let shown = if kind == "shared" { envelope } else { envelopes[-1] };
    if !is_sound { report(shown.at("country"), kind, values); }
    kinds.push(kind);
}
for kind in ["message", "shared", "national", "cep", "edqm"] {
    if kind !in kinds { not_applicable(element, kind); }
}
