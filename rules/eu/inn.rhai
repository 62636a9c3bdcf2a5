//! ---
//! title:
//!   en: An initial application names its active substance
//!   ja: 初回の承認申請に有効成分名がある
//! each: element
//! formats: [3.2.2]
//! where: { name: envelope, backbone.region: eu }
//! severity: error
//! sources: [eu-14.8]
//! message:
//!   en: the envelope of an initial maa has no inn
//!   ja: 初回の承認申請（maa）のエンベロープに inn がありません
//! help:
//!   en: Give the international non-proprietary name in an inn element, with a colon between several.
//!   ja: inn 要素に国際一般名を記述してください。複数ある場合はコロンで区切ります。
//! ---
//! The agency registers a new product under its active substance.

import "lib/eu" as eu;

if eu::value(element, "submission", "type") != "maa" || eu::value(element, "submission-unit", "type") != "initial" {
    not_applicable(element);
} else if element.select("inn").all(|inn| inn.text == "") {
    report(element.first("inn") ?? element);
}
