//! ---
//! title:
//!   en: Modules 2 to 5 hold no compressed archives
//!   ja: 第2部〜第5部に圧縮ファイルがない
//! each: file
//! formats: ["4.0"]
//! where: { module_number: [2, 3, 4, 5], extension: [zip, gz, tgz, tar, 7z, rar, lzh] }
//! severity: warning
//! sources: [ig4-5.7]
//! message:
//!   en: "\"{name}\" is a compressed archive"
//!   ja: 「{name}」は圧縮ファイルです
//! help:
//!   en: Submit the files in it, each as a document, unless the agency has asked for an archive.
//!   ja: 当局から指示がある場合を除き、中のファイルをそれぞれ文書として提出してください。
//! ---
//! Reviewers cannot open or search an archive from the dossier.

report(file, #{ name: file.name });
