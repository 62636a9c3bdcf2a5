//! ---
//! title:
//!   en: Each sequence has a tracking table
//!   ja: 提出ごとにトラッキングテーブルがある
//! each: element
//! formats: [3.2.2]
//! where: { name: eu-envelope, backbone.region: eu }
//! severity: error
//! params: { cep_needs_table: false, since_version: "3.1" }
//! supersedes: [ich/missing-file, eu/file-names, eu/file-format]
//! message:
//!   en: there is no tracking table in {folder}
//!   ja: "{folder} にトラッキングテーブルがありません"
//! help:
//!   en: Save the tracking table as {folder}/{country}-tracking.pdf, with a leaf in 1.0.
//!   ja: トラッキングテーブルを {folder}/{country}-tracking.pdf として格納し、1.0 にリーフを記述してください。
//! variants:
//!   place:
//!     message:
//!       en: the tracking table is not in {folder}
//!       ja: トラッキングテーブルが {folder} にありません
//!   name:
//!     message:
//!       en: the tracking table is named "{name}", but must be {country}-tracking.pdf, or that with a variable part
//!       ja: トラッキングテーブルの名前が「{name}」ですが、{country}-tracking.pdf（可変部分を付けても可）とします
//! when:
//!   - { variant: [message, place], sources: [eu-15.11] }
//!   - { variant: [message, name], sources: [eu-15.12] }
//! ---
//! The table tells each agency which sequences it should have. Sequences on an older Module 1 version were
//! filed under other criteria, and are passed over.

import "lib/eu" as eu;

let sequence = element.sequence;
let envelope = element.first("envelope");
if envelope == () || element.backbone.version < params.since_version { not_applicable(element); return; }
let is_cep = eu::value(envelope, "submission", "type") == "cep" || envelope.attribute("country") == "edqm";
let country = switch eu::value(envelope, "procedure", "type") {
    "centralised" => if is_cep { "edqm" } else { "ema" },
    "national" => envelope.attribute("country"),
    "decentralised" | "mutual-recognition" => "common",
};
if country == () || is_cep && !params.cep_needs_table { not_applicable(element); return; }

let values = #{ country: country, folder: "m1/eu/10-cover/" + country };
let tables = (sequence.folder_at("m1") ?? sequence.folder).files_below.filter(|file| file.name.matches("(?i)track"));
let in_place = tables.filter(|file| file.folder.path_in_sequence == values.folder);
if in_place.some(|file| file.name.matches(`^${country}-tracking(-[^.]+)?\.pdf$`)) { return; }
let leaf = element.backbone.leaves.find(|leaf| leaf.operation != "delete" && (leaf.href + leaf.title).matches("(?i)tracking"));
let misnamed = in_place.get(0) ?? if leaf?.file?.folder?.path == `${sequence.name}/${values.folder}` { leaf.file };
if misnamed != () {
    report(misnamed, "name", values + #{ name: misnamed.name });
} else if !tables.is_empty() {
    report(tables[0], "place", values);
} else {
    report(leaf?.at("xlink:href") ?? element.backbone.root.first("m1-eu/m1-0-cover") ?? element, values);
}
