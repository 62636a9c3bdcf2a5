//! ---
//! title:
//!   en: An STF has the categories of its section, with known values
//!   ja: STFにセクションに応じた category があり、値が正しい
//! each: stf
//! formats: [3.2.2]
//! severity: warning
//! params:
//!   values: !data us/stf-values
//!   needed: { "4.2.3.1": [species, route-of-admin], "4.2.3.2": [species, route-of-admin], "4.2.3.4.1": [species], "5.3.5.1": [type-of-control] }
//! message:
//!   en: "a study in {section} needs these categories: {missing}"
//!   ja: "{section} の試験には、次の category が必要です：{missing}"
//! help:
//!   en: Add them to study-identifier.
//!   ja: study-identifier に追加してください。
//! variants:
//!   value:
//!     message:
//!       en: "{name} is \"{found}\", which is none of: {allowed}"
//!       ja: "{name} が \"{found}\" ですが、次のいずれでもありません：{allowed}"
//!     help:
//!       en: Use one of them, in the same letter case.
//!       ja: 大文字と小文字も含めて、いずれかに一致させてください。
//! when:
//!   - { variant: message, sources: [us-S5] }
//!   - { variant: value, sources: [us-S4] }
//! ---
//! Reviewers sort studies by them. A surplus category is no fault.

let identifier = stf.backbone.root.first("study-identifier");
if identifier == () { return; }
let known = params.values.categories;
let missing = params.needed.get(stf.leaf.section) ?? [];
for category in identifier.select("category") {
    let name = category.attribute("name") ?? "";
    let meant = if name in known { name } else { name.closest(known.keys()) };
    missing.retain(|needed| needed != meant);
    let entry = known.get(name);
    let info_type = category.attribute("info-type");
    if entry == () { report(category.at("name"), "value", #{ name: "name", found: name, allowed: known.keys() }); }
    else if category.text !in entry.values { report(category, "value", #{ name: name, found: category.text, allowed: entry.values }); }
    else if info_type != () && info_type != entry.info_type { report(category.at("info-type"), "value", #{ name: "info-type", found: info_type, allowed: entry.info_type }); }
}
if !missing.is_empty() { report(identifier, #{ section: stf.leaf.section, missing: missing }); }
