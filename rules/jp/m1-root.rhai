//! ---
//! title: { en: The Module 1 instance has the fixed language and title, ja: 第1部のXMLインスタンスの言語とタイトルが規定どおりである }
//! each: backbone
//! formats: [3.2.2]
//! where: { region: jp, well_formed: true }
//! severity: error
//! sources: [jp-m1-root]
//! supersedes: [ich/valid]
//! params: { lang: ja, title: 申請書等行政情報及び添付文書に関する情報 }
//! message:
//!   en: lang is "{found}", but must be "{lang}"
//!   ja: lang 属性が「{found}」です。「{lang}」に固定されています
//! help:
//!   en: Write lang="{lang}" on the element universal.
//!   ja: universal 要素に lang="{lang}" と記述してください。
//! variants:
//!   title:
//!     message:
//!       en: the title of the instance is "{found}", but must be "{title}"
//!       ja: title が「{found}」です。「{title}」に固定されています
//!     help:
//!       en: Write exactly this title in document-identifier.
//!       ja: document-identifier の title を、このとおりに記述してください。
//! ---
//! The schema allows any language and title, and the notice fixes both. Where one is absent, the
//! schema's own finding says so.

let root = backbone.root;
let lang = root.attribute("lang");
if lang != () && lang.trimmed() != params.lang { report(root.at("lang"), #{ found: lang }); }
let title = root.first("document-identifier/title");
if title != () && title.text != params.title { report(title, "title", #{ found: title.text }); }
