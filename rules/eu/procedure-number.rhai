//! ---
//! title:
//!   en: The envelope gives the procedure number
//!   ja: エンベロープに手続番号がある
//! each: element
//! formats: [3.2.2]
//! where: { name: envelope, backbone.region: eu }
//! severity: warning
//! sources: [eu-14.BP6]
//! message:
//!   en: procedure-tracking gives no procedure number
//!   ja: procedure-tracking に手続番号がありません
//! help:
//!   en: Give the number, or "to be advised" until the agency has assigned one.
//!   ja: 手続番号を記述してください。未付番の間は "to be advised" とします。
//! ---
//! Agencies file a sequence under its procedure number.

let numbers = element.select("submission/procedure-tracking/number") + element.select("submission/tracking/number");
if !numbers.is_empty() && numbers.all(|number| number.text == "") { report(numbers[0]); }
