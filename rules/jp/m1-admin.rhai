//! ---
//! title: { en: The administrative data of Module 1 are complete, ja: 第1部の管理情報がそろっている }
//! each: backbone
//! formats: [3.2.2]
//! where: { region: jp, well_formed: true }
//! severity: error
//! sources: [jp-m1-admin]
//! params:
//!   items:
//!     - { param: "01", name: submission-number }
//!     - { param: "02", name: brand-name }
//!     - { param: "03", name: generic-name }
//!     - { param: "04", name: applicant }
//!     - { param: "05", name: submission-date }
//!     - { param: "06", name: submission-type }
//!   dates: [submission-date]
//! message:
//!   en: the administrative data lack item {param}, the property "{name}"
//!   ja: 管理情報に項目 {param}（property「{name}」）がありません
//! help:
//!   en: In the block admin, give item {param} a property with name="{name}" and its value.
//!   ja: 管理情報（admin）の項目 {param} に、name="{name}" の property とその値を記述してください。
//! variants:
//!   blank:
//!     message:
//!       en: the property "{name}" has no value
//!       ja: property「{name}」に値がありません
//!   date:
//!     message:
//!       en: '{name} is "{found}", which is no date of the form YYYY-MM-DD'
//!       ja: "{name} の「{found}」は YYYY-MM-DD 形式の日付ではありません"
//!     help:
//!       en: Write a Western calendar date in half-width digits, such as 2025-04-01.
//!       ja: 2025-04-01 のように、西暦の日付を半角で記述してください。
//!   number:
//!     message:
//!       en: the property "{name}" stands in item "{found}", but belongs in item "{param}"
//!       ja: property「{name}」が項目「{found}」にあります。正しくは項目「{param}」です
//!     help:
//!       en: Write param="{param}" on the element that holds it.
//!       ja: この property を含む要素に param="{param}" と記述してください。
//!   no-block:
//!     message:
//!       en: Module 1 has no block of administrative data
//!       ja: 第1部に管理情報の content-block がありません
//!     help:
//!       en: Add a content-block with param="admin", as in the notice's sample instance.
//!       ja: 通知のサンプルインスタンスに従い、param="admin" の content-block を追加してください。
//!   block-name:
//!     message:
//!       en: the block of administrative data has param="{found}", not "admin"
//!       ja: 管理情報の content-block の param が「{found}」です。正しくは「admin」です
//!     help:
//!       en: Write param="admin".
//!       ja: param="admin" と記述してください。
//! ---
//! The agency identifies the application by these six items, and the schema demands none of them.
//! An item may be a bare doc-content or a block, and may have several values.

import "lib/jp" as jp;

let admin = backbone.sequence.envelope;
if backbone != backbone.sequence.regional { return; }
if admin == () { report(backbone.root.first("document") ?? backbone.root, "no-block"); return; }
if admin.attribute("param") != "admin" {
    report(admin.at("param"), "block-name", #{ found: admin.attribute("param") ?? "" });
}

for item in params.items {
    let properties = jp::properties(admin, item.name);
    if properties.is_empty() {
        let holder = admin.children.find(|child| child.attribute("param") == item.param) ?? admin;
        // A property without a name breaks the schema, and is reported there.
        if jp::properties(holder, ()).is_empty() { report(holder, item); }
    }
    for property in properties {
        let holder = property;
        while holder.parent != admin { holder = holder.parent; }
        let number = holder.attribute("param") ?? "";
        if property.text.is_blank() {
            report(property, "blank", item);
        } else if item.name in params.dates && !property.text.is_date() {
            report(property, "date", item + #{ found: property.text });
        } else if number != item.param {
            report(holder.at("param"), "number", item + #{ found: number });
        }
    }
}
