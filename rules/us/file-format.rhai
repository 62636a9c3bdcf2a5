//! ---
//! title:
//!   en: Files have a format that FDA accepts
//!   ja: ファイルがFDAの受理する形式である
//! each: file
//! where: { referenced: true, extension: { not: pdf }, module_number: [1, 2, 3, 4, 5] }
//! severity: warning
//! params: { formats: !data us/formats, refused: [exe, dll, bat, com, msi, cmd, jar, zip, 7z, rar, tar, gz, tgz] }
//! supersedes: [ich/tiff]
//! message:
//!   en: .{extension} is a program or an archive, which FDA does not accept in Module {module_number}
//!   ja: .{extension} はプログラム又はアーカイブで、FDAは第{module_number}部では受理しません
//! help:
//!   en: Submit its contents in an accepted format.
//!   ja: 内容を受理される形式で提出してください。
//! variants:
//!   unknown:
//!     message:
//!       en: .{extension} is not known as an accepted format in Module {module_number}
//!       ja: .{extension} が第{module_number}部で受理される形式かどうかは不明です
//!     help:
//!       en: Look it up in FDA's current specification of file formats.
//!       ja: FDAの最新のファイル形式の仕様で確認してください。
//! when:
//!   - { variant: message, sources: [fda-1255] }
//!   - { variant: unknown, severity: info, sources: [us-names] }
//!   - { variant: message, sources: [US-eCTD4-527] }
//!   - { variant: unknown, where: { sequence.format: "4.0" }, severity: warning, sources: [US-eCTD4-527] }
//! ---
//! FDA's list changes and was not available, so a format that is merely unknown is only a notice.

if file.extension == "" || file.extension in params.formats[`${file.module_number}`] { return; }
report(file, if file.extension in params.refused { "message" } else { "unknown" }, #{ extension: file.extension, module_number: file.module_number });
