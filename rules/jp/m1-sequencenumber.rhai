//! ---
//! title: { en: sequencenumber tells the entries of one block apart, ja: 同じ content-block の doc-content を sequencenumber で識別している }
//! each: backbone
//! formats: [3.2.2]
//! where: { region: jp, well_formed: true }
//! severity: warning
//! sources: [jp-m1-sequencenumber]
//! message:
//!   en: the block {block} has several doc-content elements, and this one has no sequencenumber
//!   ja: "{block} には doc-content が複数ありますが、この doc-content に sequencenumber がありません"
//! help:
//!   en: Number the entries of the block 01, 02 and so on, in a property named sequencenumber.
//!   ja: name="sequencenumber" の property で、01、02 のように識別番号を記述してください。
//! variants:
//!   repeated:
//!     message:
//!       en: sequencenumber "{found}" is used twice in the block {block}
//!       ja: "{block} で sequencenumber「{found}」が重複しています"
//!   form:
//!     message:
//!       en: sequencenumber "{found}" is not a number
//!       ja: sequencenumber「{found}」が半角数字ではありません
//!   single:
//!     message:
//!       en: the only doc-content of the block {block} has a sequencenumber
//!       ja: "{block} の doc-content は一つだけですが、sequencenumber があります"
//!     help:
//!       en: Remove the property. It is written only where a block has several entries.
//!       ja: この property を削除してください。doc-content が一つだけの場合は記述しません。
//! ---
//! A doc-content has no ID, so this number is what identifies it among its neighbours. The same
//! holds for administrative items with several values, such as two generic names.

import "lib/jp" as jp;

for block in backbone.root.descendants("content-block") {
    // The items directly in the block admin are told apart by their param.
    if block == backbone.sequence.envelope { continue; }
    let contents = block.select("doc-content");
    let seen = [];
    let lacks_one = false;
    for content in contents {
        let property = jp::properties(content, "sequencenumber").get(0);
        let values = #{ block: block.attribute("param") ?? "", found: property?.text ?? "" };
        if contents.len() == 1 {
            if property != () && !jp::has_lost_entries(backbone.sequence, values.block) { report(property, "single", values); }
        } else if property == () {
            if !lacks_one { report(content, values); }
            lacks_one = true;
        } else if !property.text.matches("^[0-9]+$") {
            report(property, "form", values);
        } else {
            let number = property.text.replaced("^0+", "");
            if number in seen { report(property, "repeated", values); }
            seen.push(number);
        }
    }
}
