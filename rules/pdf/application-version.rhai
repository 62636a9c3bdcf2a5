//! ---
//! title: { en: application-version agrees with the PDF, ja: application-version がPDFの実際のバージョンと一致している }
//! each: leaf
//! formats: [3.2.2]
//! where: { operation: { not: delete } }
//! severity: warning
//! sources: [qa-56]
//! params: { versions: ["1.0", "1.1", "1.2", "1.3", "1.4", "1.5", "1.6", "1.7", "2.0"] }
//! message:
//!   en: application-version is "{found}", but "{name}" is PDF {version}
//!   ja: application-version は「{found}」ですが、「{name}」は PDF {version} です
//! help:
//!   en: Write application-version="PDF {version}".
//!   ja: application-version="PDF {version}" と記述してください。
//! ---
//! The attribute goes out of date when a file is saved again in a newer version. Any spelling that holds
//! the right number passes, such as `pdf-1.4` or `Acrobat 5 (1.4)`. A value that names no PDF version is
//! left to ich/application-version.

let found = leaf.attribute("application-version");
if found == () { return; }
let pdf = leaf.file?.pdf;
if pdf == () || found.contains(pdf.version) { return; }

let named = found.normalized().find_all("[0-9]+(?:\\.[0-9]+)+").filter(|number| number in params.versions);
if !named.is_empty() && !(pdf.version in named) {
    report(leaf.at("application-version"), #{ found: found, name: leaf.file.name, version: pdf.version });
}
