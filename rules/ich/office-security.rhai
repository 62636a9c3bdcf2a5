//! ---
//! title: { en: An Office file has no password or security settings, ja: Officeファイルにパスワードやセキュリティ設定がない }
//! each: file
//! where: { extension: { matches: "^(doc|xls|ppt)[xmb]?$" } }
//! severity: error
//! sources: [qa36-21]
//! message:
//!   en: the file needs a password to open
//!   ja: ファイルを開くためにパスワードが必要です
//! help:
//!   en: Under File > Info > Protect, remove the password. Save the file and update its checksum.
//!   ja: 「ファイル」の「情報」にある保護の設定でパスワードを削除して保存し、チェックサムを更新してください。
//! variants:
//!   restricted:
//!     message:
//!       en: the file has security settings that restrict editing
//!       ja: 編集を制限するセキュリティ設定があります
//!     help:
//!       en: On the Review tab, turn off the protection of the document, the workbook and each sheet. Save the file and update its checksum.
//!       ja: 「校閲」タブで文書、ブック及び各シートの保護を解除して保存し、チェックサムを更新してください。
//!   unreadable:
//!     message:
//!       en: the file does not open as an Office document, so its security settings are unknown
//!       ja: Office文書として開けないため、セキュリティ設定を確認できません
//! when:
//!   - { variant: restricted, severity: warning }
//! ---
//! The agency must be able to open and archive each file without asking. Protection of a sheet only
//! restricts editing, and whether an agency counts it as a security setting is not known.

let office = file.office;
if office == () {
    not_checked(file, "unreadable");
} else if office.encrypted {
    report(file);
} else if office.restricted {
    report(file, "restricted");
}
