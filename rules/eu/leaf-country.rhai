//! ---
//! title:
//!   en: Each country with a document has an envelope
//!   ja: 文書のある国ごとにエンベロープがある
//! each: leaf
//! formats: [3.2.2]
//! where: { backbone.region: eu, headings.attributes.country: { matches: "." } }
//! severity: error
//! group: [country]
//! message:
//!   en: "there is a document for {country}, but the envelopes are for: {countries}"
//!   ja: "{country} 向けの文書がありますが、エンベロープの宛先は {countries} です"
//! help:
//!   en: Add an envelope for {country}, or file the document under the right country or under common.
//!   ja: "{country} 宛てのエンベロープを追加するか、文書を正しい国又は common の下に置いてください。"
//! variants:
//!   delete:
//!     message:
//!       en: "a document for {country} is deleted, but the envelopes are for: {countries}"
//!       ja: "{country} 向けの文書を削除していますが、エンベロープの宛先は {countries} です"
//!     help:
//!       en: Add an envelope for {country}, unless this only removes a document that was filed under a wrong country.
//!       ja: 誤った国の下に提出した文書の削除でなければ、{country} 宛てのエンベロープを追加してください。
//! when:
//!   - { variant: message, sources: [eu-14.5] }
//!   - { variant: delete, where: { operation: delete }, severity: warning, sources: [eu-14.BP3] }
//! ---
//! An agency loads only the sequences that have an envelope for it, and would never see the document.

import "lib/eu" as eu;

let heading = eu::country_heading(leaf);
let country = eu::country(heading.attribute("country"));
let envelopes = eu::envelopes(leaf.sequence);
let countries = envelopes.map(|envelope| eu::country(envelope.attribute("country")));
if country == "common" || country in countries || countries.is_empty() { return; }
// A code that the DTD does not know is reported there.
if ([heading.element] + envelopes).some(|element| element.violations.some(|violation| violation.name == "country")) { return; }
report(heading.at("country"), if leaf.operation == "delete" { "delete" } else { "message" }, #{ country: country, countries: countries });
