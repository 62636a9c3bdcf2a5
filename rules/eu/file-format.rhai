//! ---
//! title:
//!   en: Files have an accepted format
//!   ja: ファイルが受理される形式である
//! each: file
//! formats: [3.2.2]
//! where: { referenced: true, backbone: null, extension: { not: pdf }, module_number: [1, 2, 3, 4, 5] }
//! severity: warning
//! params: { formats: !data eu/formats }
//! supersedes: [ich/tiff, eu/file-names]
//! message:
//!   en: .{extension} is no accepted format in section {section}
//!   ja: .{extension} はセクション {section} で受理される形式ではありません
//! help:
//!   en: Convert the file to PDF. Word files go outside the sequence, among the working documents.
//!   ja: PDFに変換してください。Wordファイルは提出の外に、作業用文書として置きます。
//! variants:
//!   macros:
//!     message:
//!       en: the workbook has macros
//!       ja: ブックにマクロが含まれています
//!     help:
//!       en: Save it without macros.
//!       ja: マクロを除いて保存してください。
//! when:
//!   - { where: { module_number: 1 }, sources: [eu-15.BP1.1] }
//!   - { where: { module_number: [2, 3, 4, 5] }, sources: [eu-15.BP2.1] }
//! ---
//! PDF is the norm, and each other format is accepted only in the sections that need it.

if file.path_in_sequence.starts_with("m1/eu/util/") { return; }
let allowed = params.formats.get(file.extension) ?? [];
let section = file.sections.find(|section| !section.within(allowed));
if section != () {
    report(file, #{ extension: file.extension, section: section });
} else if file.office?.macros == true {
    report(file, "macros");
}
