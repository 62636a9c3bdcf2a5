//! ---
//! title:
//!   en: A leaf's folder and file name have the leaf's country
//!   ja: リーフのフォルダ名とファイル名の国コードがリーフの国と一致している
//! each: leaf
//! formats: [3.2.2]
//! where: { backbone.region: eu, operation: { not: delete }, headings.attributes.country: { matches: "." } }
//! severity: warning
//! params: { names: !data eu/names }
//! message:
//!   en: the leaf is for {country}, but its file lies in the folder of {found}
//!   ja: リーフは {country} 向けですが、ファイルは {found} のフォルダにあります
//! help:
//!   en: Use {country} in the folder and the file name, or move the leaf to the right country.
//!   ja: フォルダ名とファイル名を {country} にするか、リーフを正しい国の下に移動してください。
//! variants:
//!   name:
//!     message:
//!       en: the leaf is for {country}, but the name of its file starts with {found}
//!       ja: リーフは {country} 向けですが、ファイル名は {found} で始まっています
//!   both:
//!     message:
//!       en: the leaf is for {country}, but the folder and the name of its file are for {found}
//!       ja: リーフは {country} 向けですが、ファイルのフォルダと名前は {found} 向けです
//! when:
//!   - { variant: [message, both], sources: [eu-15.BP4] }
//!   - { variant: [name, both], sources: [eu-15.BP5] }
//! ---
//! A mismatch often means that one country got the document of another. A path with no country at all is
//! left to the rules on folders and names.

import "lib/eu" as eu;

let country = eu::country(eu::country_heading(leaf).attribute("country"));
let countries = params.names.countries;
if country !in countries || !leaf.path.contains("/m1/") { return; }
let parts = leaf.path.split("/");
let name = parts.pop();
let other = |code| if code in countries && eu::country(code) != country { code };
let in_folder = other.call(parts.find(|part| part in countries) ?? "");
let in_name = other.call(name.split("-")[0]);
if in_folder == () && in_name == () { return; }
let variant = if in_name == () { "message" } else if in_folder == () { "name" } else { "both" };
report(leaf.at("xlink:href"), variant, #{ country: country, found: in_folder ?? in_name });
