//! ---
//! title: { en: Module 1 has none of the elements that the notice leaves unused, ja: 第1部で使用しない要素及び属性がない }
//! each: backbone
//! formats: [3.2.2]
//! where: { region: jp, well_formed: true }
//! severity: warning
//! sources: [jp-m1-unused]
//! params: { elements: [category, file-tag, description] }
//! message:
//!   en: "the element {name} is not used in Module 1 (occurrences: {count})"
//!   ja: "{name} 要素は第1部では使用しません（{count} か所）"
//! help:
//!   en: Remove it.
//!   ja: 削除してください。
//! variants:
//!   param:
//!     message:
//!       en: "param is not used on a property in Module 1 (occurrences: {count})"
//!       ja: property の param 属性は第1部では使用しません（{count} か所）
//! ---
//! The schema is a general one, and allows more than Module 1 uses.

for name in params.elements {
    let found = backbone.root.descendants(name);
    if !found.is_empty() { report(found[0], #{ name: name, count: found.len() }); }
}
let found = backbone.root.descendants("property").filter(|property| property.attribute("param") != ());
if !found.is_empty() { report(found[0].at("param"), "param", #{ count: found.len() }); }
