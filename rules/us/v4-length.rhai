//! ---
//! title:
//!   en: Titles, display names and e-mail addresses keep to FDA's lengths
//!   ja: タイトル、表示名、メールアドレスがFDAの文字数制限内である
//! each: element
//! formats: ["4.0"]
//! where: { name: [title, displayName, item] }
//! severity: warning
//! params: { limits: { submissionUnit/title: 128, document/title: 512, item/displayName: 512, telecom/item: 64 } }
//! message:
//!   en: the value has {length} characters, but FDA keeps only {limit}
//!   ja: 値が {length} 文字です。FDAの上限は {limit} 文字です
//! help:
//!   en: Shorten it.
//!   ja: 短くしてください。
//! when:
//!   - { where: { name: [title, displayName] }, sources: [US-eCTD4-501] }
//!   - { where: { name: item }, sources: [US-eCTD4-515] }
//! ---
//! FDA's systems cut a longer value short.

let limit = params.limits.get(`${element.parent?.name}/${element.name}`);
let value = element.attribute("value") ?? "";
if limit == () || element.name == "item" && !value.contains("@") { return; }
let length = if element.name == "item" { value.replaced("(?i)^mailto:", "").len() } else { value.len() };
if length > limit { report(element.at("value"), #{ length: length, limit: limit }); }
