//! ---
//! title: { en: "With several excipients, 3.2.P.4.5 and 3.2.P.4.6 stand apart", ja: "添加剤が複数の場合、3.2.P.4.5 と 3.2.P.4.6 を独立させている" }
//! each: heading
//! formats: [3.2.2]
//! where: { name: m3-2-p-4-control-of-excipients }
//! severity: info
//! sources: [qa-4]
//! params: { excipient: animal-human-novel, sections: ["3.2.P.4.5", "3.2.P.4.6"] }
//! message:
//!   en: one of several 3.2.P.4 sections holds {sections}, but its excipient is "{found}" instead of "{excipient}"
//!   ja: 複数ある 3.2.P.4 項の一つに {sections} がありますが、excipient が「{excipient}」ではなく「{found}」です
//! help:
//!   en: Put 3.2.P.4.5 and 3.2.P.4.6 in a further 3.2.P.4 with excipient="{excipient}".
//!   ja: 3.2.P.4.5 と 3.2.P.4.6 は、excipient="{excipient}" とした別の 3.2.P.4 項に記述してください。
//! ---
//! These two sections cover all of a product's excipients, so they belong to no single one. ICH
//! withdrew this advice in November 2011.

let found = heading.attribute("excipient") ?? "";
let sections = heading.headings.map(|below| below.section).filter(|section| section in params.sections);
if found == params.excipient || sections.is_empty() || heading.parent == () { return; }
let siblings = heading.parent.headings;
if siblings.filter(|other| other.name == heading.name).len() > 1 {
    report(heading.at("excipient"), #{ sections: sections, found: found });
}
