//! ---
//! title: { en: A PDF opens without a password, ja: PDFをパスワードなしで開ける }
//! each: file
//! where: { pdf_problem: [password, certificate] }
//! severity: error
//! sources: [qa36-21]
//! message:
//!   en: the PDF needs a password to open
//!   ja: PDFを開くためのパスワードが設定されています
//! help:
//!   en: Under File > Properties > Security, choose "No Security". Save the file and update its checksum.
//!   ja: 「ファイル」>「プロパティ」>「セキュリティ」で「セキュリティなし」を選んで保存し、チェックサムを更新してください。
//! variants:
//!   certificate:
//!     message:
//!       en: the PDF needs a certificate or a rights management server to open
//!       ja: PDFを開くために証明書又は権限管理サーバーが必要です
//!     help:
//!       en: Ask the document's owner for a copy without protection, then update the checksum.
//!       ja: 文書の所有者から保護のないファイルを入手し、チェックサムを更新してください。
//! ---
//! The agency has neither the password nor the key, so it cannot read the document. A PDF that opens
//! freely but has security settings is left to pdf/security.

if file.pdf_problem == "certificate" { report(file, "certificate"); } else { report(file); }
