//! ---
//! title: { en: A PDF has a version that the agency accepts, ja: PDFのバージョンが当局の受け入れるものである }
//! each: pdf
//! severity: warning
//! sources: [qa-40]
//! params: { oldest: "1.4", newest: "1.4" }
//! message:
//!   en: the PDF is version {found}, but the newest that all regions accept is {newest}
//!   ja: PDFのバージョンが {found} です。すべての地域で受け入れられるのは {newest} までです
//! help:
//!   en: Unless your agency accepts this version, save the file as PDF {newest} and update its checksum.
//!   ja: 提出先の当局がこのバージョンを認めている場合を除き、PDF {newest} で保存し直し、チェックサムを更新してください。
//! variants:
//!   old:
//!     message:
//!       en: the PDF is version {found}, which is older than {oldest}
//!       ja: PDFのバージョンが {found} で、{oldest} より古いものです
//!     help:
//!       en: Save the file as PDF {oldest} and update its checksum.
//!       ja: PDF {oldest} で保存し直し、チェックサムを更新してください。
//!   catalog:
//!     message:
//!       en: the PDF is version {found} (its first line still says {header}), but the newest that all regions accept is {newest}
//!       ja: PDFのバージョンが {found} です（先頭行の表記は {header} のままです）。すべての地域で受け入れられるのは {newest} までです
//! ---
//! Agencies must be able to read a document for decades, so they fix the versions that they take. An
//! editor can raise the version in a PDF's catalog and leave its first line alone; the later one counts.

let found = pdf.version;
if found < params.oldest.to_string() {
    report(pdf, "old", #{ found: found });
} else if found > params.newest.to_string() {
    let values = #{ found: found, header: pdf.header_version };
    if found == pdf.header_version { report(pdf, values); } else { report(pdf, "catalog", values); }
}
