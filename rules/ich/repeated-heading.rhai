//! ---
//! title: { en: "Repetitions of a section differ in their attributes", ja: "繰り返した項を属性値で区別している" }
//! each: heading
//! formats: [3.2.2]
//! where: { name: [m3-2-a-1-facilities-and-equipment, m3-2-p-4-control-of-excipients] }
//! severity: warning
//! message:
//!   en: section {section} is repeated with the same attribute values
//!   ja: "{section} 項が同じ属性値で繰り返されています"
//! help:
//!   en: Give each repetition values of its own, or put the leaves under one heading.
//!   ja: 繰り返しごとに異なる属性値を記述するか、リーフを一つの見出し要素にまとめてください。
//! when:
//!   - { where: { section: "3.2.A.1" }, sources: [qa-79] }
//!   - { where: { section: "3.2.P.4" }, sources: [qa-72], severity: info }
//! ---
//! The attributes of 3.2.A.1 and 3.2.P.4 are optional, but once the section is repeated nothing else
//! tells the repetitions apart.

for other in heading.parent?.headings ?? [] {
    if other == heading { return; }
    if other.position == heading.position { report(heading, #{ section: heading.section, see: other }); return; }
}
