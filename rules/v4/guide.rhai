//! ---
//! title:
//!   en: The header names ICH's guide and a regional one
//!   ja: ヘッダーにICHと地域の実装ガイドのOIDがある
//! each: backbone
//! formats: ["4.0"]
//! where: { well_formed: true }
//! severity: error
//! sources: [eCTD4-084]
//! params:
//!   ich: { oid: 2.16.840.1.113883.3.989.2.2.1.11, versions: 9 }
//!   regional: { us: { oid: 2.16.840.1.113883.3.989.5.1.2.2.1.18, versions: 12 }, eu: { oid: 2.16.840.1.113883.3.989.5.1.1.6.1, versions: 6 } }
//!   region: ""
//! message:
//!   en: the header has no OID of ICH's implementation guide, which is {oid} with a version
//!   ja: ヘッダーにICH実装ガイドのOID（{oid} にバージョン番号を付けたもの）がありません
//! help:
//!   en: Add an item with that root to receiver/device/id.
//!   ja: receiver/device/id に、そのOIDを root とする item を追加してください。
//! variants:
//!   regional:
//!     message:
//!       en: the header has no OID of a regional implementation guide
//!       ja: ヘッダーに地域の実装ガイドのOIDがありません
//!   region:
//!     message:
//!       en: the header has no OID of the guide of the region {name}, which is {oid} with a version
//!       ja: ヘッダーに地域 {name} の実装ガイドのOID（{oid} にバージョン番号を付けたもの）がありません
//!   unknown:
//!     message:
//!       en: the OID of this regional guide is not known, so {found} was not checked
//!       ja: この地域の実装ガイドのOIDが不明なため、{found} を確認できません
//! ---
//! The agency picks its rules by these two OIDs. `versions` leaves room for three versions after the newest
//! known one.

import "lib/v4" as v4;

let holder = backbone.root.first("receiver/device/id");
if holder == () { return; }
let roots = holder.select("item").map(|item| (item.attribute("root") ?? "").trimmed());
let has = |guide| roots.some(|root| {
    let parts = root.captures("^(.*)\\.([1-9][0-9]{0,3})$");
    parts != () && parts[1] == guide.oid && parse_int(parts[2]) <= guide.versions
});
let ich = params.ich;
if !has.call(ich) { report(holder, #{ oid: ich.oid }); }
let name = if params.region == "" { backbone.region ?? "" } else { params.region };
let guide = params.regional.get(name);
let others = roots.filter(|root| v4::is_oid(root) && !root.starts_with(ich.oid + "."));
if guide != () {
    if !has.call(guide) { report(holder, "region", #{ name: name, oid: guide.oid }); }
} else if others.is_empty() {
    report(holder, "regional");
} else {
    not_checked(backbone, "unknown", #{ found: others });
}
