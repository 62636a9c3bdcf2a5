//! ---
//! title:
//!   en: Each file and folder can be read
//!   ja: すべてのファイル及びフォルダを読み込める
//! each: folder
//! severity: error
//! message:
//!   en: "the file cannot be read, so its checksum and content are unknown: {reason}"
//!   ja: ファイルを読み込めないため、チェックサム及び内容を確認できません（{reason}）
//! help:
//!   en: Close any program that has it open, check its permissions, and run the check again.
//!   ja: 開いているソフトを終了し、アクセス権を確認してから、もう一度検証してください。
//! variants:
//!   special:
//!     message:
//!       en: this is a link, pipe or device, not an ordinary file of the submission
//!       ja: 通常のファイルではなく、リンク、パイプ又はデバイスです
//!     help:
//!       en: Put a copy of the real file in its place.
//!       ja: ファイルの実体をコピーして置き換えてください。
//!   folder:
//!     message:
//!       en: "the folder cannot be listed, so its files are unknown: {reason}"
//!       ja: フォルダの一覧を取得できないため、ファイルの有無を確認できません（{reason}）
//! when:
//!   - { variant: [message, special], sources: [qa36-11] }
//!   - { variant: folder, sources: [qa36-12] }
//!   - { sources: [eCTD4-064] }
//! ---
//! What cannot be read here may not reach the agency whole, and nothing about it can be checked, so the
//! sequence cannot pass. A link that leaves the application is never followed.

if folder.error != () { report(folder, "folder", #{ reason: folder.error }); }
for file in folder.files {
    if file.special {
        report(file, "special");
    } else if file.error != () {
        report(file, #{ reason: file.error });
    }
}
