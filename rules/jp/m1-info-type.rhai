//! ---
//! title: { en: Each property has the info-type of its part of Module 1, ja: property の info-type が管理情報部、TOC部の規定どおりである }
//! each: backbone
//! formats: [3.2.2]
//! where: { region: jp, well_formed: true }
//! severity: error
//! sources: [jp-m1-info-type]
//! params: { admin: jp-regional-m1-admin, toc: jp-regional-m1-toc }
//! message:
//!   en: info-type is "{found}", but must be "{expected}" here
//!   ja: info-type が「{found}」です。ここでは「{expected}」とします
//! help:
//!   en: Write "{admin}" in the block admin, and "{toc}" in the block m1.
//!   ja: 管理情報部（admin）では「{admin}」、TOC部（m1）では「{toc}」と記述してください。
//! variants:
//!   several:
//!     message:
//!       en: info-type is "{found}" here and on further properties ({count} in all), but must be "{expected}"
//!       ja: ここを含む {count} か所で info-type が「{found}」です。正しくは「{expected}」です
//! ---
//! info-type tells administrative data from the table of contents. The same wrong value throughout a
//! part is one finding. An absent one breaks the schema, and is reported there.

for part in backbone.root.select("document/content-block") {
    let is_admin = part == backbone.sequence.envelope;
    if !is_admin && part.attribute("param") != "m1" { continue; }
    let expected = if is_admin { params.admin } else { params.toc };
    let wrong = part.descendants("property").filter(|property| (property.attribute("info-type") ?? expected) != expected);
    for found in wrong.map(|property| property.attribute("info-type")).distinct() {
        let alike = wrong.filter(|property| property.attribute("info-type") == found);
        let values = #{ found: found, expected: expected, count: alike.len() };
        let at = alike[0].at("info-type");
        if alike.len() == 1 { report(at, values); } else { report(at, "several", values); }
    }
}
