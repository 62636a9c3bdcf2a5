//! ---
//! title:
//!   en: A replacement has the heading and keywords of its target
//!   ja: 置換する Context of Use の見出しとキーワードが置換対象と同じである
//! each: context
//! formats: ["4.0"]
//! where: { action: replace }
//! severity: error
//! sources: [eCTD4-025]
//! params: { continued: [indication, substance, manufacturer, product-name, dosageform, excipient], renamed_in: ["3.2.A", "2.3.A"] }
//! message:
//!   en: the replacement stands at {own}, but its target at {other}
//!   ja: 置換する側は {own} にありますが、置換対象は {other} にあります
//! help:
//!   en: Give it the code and keywords of its target. To move a document, suspend the old context of use and add a new one.
//!   ja: 置換対象と同じコードとキーワードにしてください。文書を移動する場合は、元の Context of Use を削除（suspended）し、新規に追加します。
//! variants:
//!   value:
//!     message:
//!       en: the keyword {name} is "{found}", but the 3.2.2 leaf has "{expected}"
//!       ja: キーワード {name} は「{found}」ですが、3.2.2 のリーフでは「{expected}」です
//!     help:
//!       en: Give the keyword exactly the value that 3.2.2 had.
//!       ja: キーワードの表示名を 3.2.2 の値と完全に一致させてください。
//! when:
//!   - { values: { is_defined: true }, sources: [eCTD4-078] }
//! ---
//! The versions of the code lists do not count. A 3.2.2 leaf is matched by its section, its heading
//! attributes, and the study, categories and tag in its STF.

fn plain(text) { text.to_lower().replaced("[^a-z0-9]", "") }
fn place(context) { ([context.code] + context.keywords.map(|keyword| keyword.code)).joined(" ") }

if context.code == "" { return; }
let leaf = context.leaf;
for target in context.targets {
    let old = target.leaf;
    if old == () { continue; }
    if old.context != () {
        if old.context.group != context.group && old.context.code != "" {
            report(target.element, #{ own: place(context), other: place(old.context), see: old });
            return;
        }
        continue;
    }
    // A regional code need not spell its section.
    if old.section != leaf.section && leaf.section != "1" && !(old.section == "2.3" && leaf.section == "2.3.I") {
        report(target.element, #{ own: leaf.section, other: old.section, see: old });
        continue;
    }
    let own = leaf.attributes;
    let was = old.attributes;
    let names = if old.section.within(params.renamed_in) { [] } else { params.continued };
    let stf = old.tagged_by.get(-1);
    let listed = #{};
    if stf != () {
        was.study = stf.study_id + "_$" + stf.title;
        names.push("study");
        listed["document-type"] = old.tags.get(0) ?? "";
        for category in stf.backbone.root.select("study-identifier/category") { listed[category.attribute("name") ?? ""] = category.text; }
    }
    for name in names + listed.keys() {
        let expected = (listed.get(name) ?? was.get(name) ?? "").trimmed();
        let found = own.get(name) ?? "";
        let differs = if name in listed { found != "" && plain(found) != plain(expected) } else { found != expected };
        // The manufacturer of 2.3.P has no keyword.
        let is_lost = name == "manufacturer" && old.section == "2.3.P";
        if differs && !is_lost { report(target.element, "value", #{ name: name, found: found, expected: expected, see: old, is_defined: name !in listed }); }
    }
}
