//! ---
//! title:
//!   en: Each file has the checksum that its leaf states
//!   ja: ファイルのチェックサムがリーフの記載と一致する
//! each: leaf
//! formats: [3.2.2]
//! where: { operation: { not: delete }, reach: [found, other-application] }
//! severity: error
//! sources: [qa36-11]
//! message:
//!   en: the leaf states the checksum {stated}, but the MD5 of {see} is {actual}
//!   ja: リーフのチェックサムは {stated} ですが、{see} の MD5 は {actual} です
//! help:
//!   en: If the file was changed on purpose, write the new checksum. Otherwise restore the file.
//!   ja: 意図してファイルを変更した場合は、チェックサムを更新してください。そうでない場合は、ファイルを元に戻してください。
//! variants:
//!   line-ends:
//!     message:
//!       en: the MD5 of {see} is {actual}, and would be the stated {stated} with {line_ends} line ends
//!       ja: "{see} の MD5 は {actual} ですが、改行コードを {line_ends} に戻すと記載値 {stated} に一致します"
//!     help:
//!       en: The line ends were converted after publishing, as Git and FTP can do. Copy the original file again, in binary mode.
//!       ja: eCTDの作成後に、Git や FTP などで改行コードが変換されています。元のファイルをバイナリモードでコピーし直してください。
//!   empty:
//!     message:
//!       en: the checksum is empty; the MD5 of {see} is {actual}
//!       ja: チェックサムが空です。{see} の MD5 は {actual} です
//!     help:
//!       en: Write {actual} as the checksum.
//!       ja: チェックサムに {actual} と記述してください。
//!   sha:
//!     message:
//!       en: the checksum has the {length} digits of {algorithm}, not the 32 of MD5; the MD5 of {see} is {actual}
//!       ja: チェックサムが MD5 の32桁ではなく、{algorithm} の{length}桁です。{see} の MD5 は {actual} です
//!     help:
//!       en: Write {actual} as the checksum, and set the publishing tool to MD5.
//!       ja: チェックサムに {actual} と記述し、作成ツールの設定を MD5 にしてください。
//!   form:
//!     message:
//!       en: the checksum "{stated}" is not 32 hexadecimal digits; the MD5 of {see} is {actual}
//!       ja: チェックサム「{stated}」が32桁の16進数ではありません。{see} の MD5 は {actual} です
//!     help:
//!       en: Write {actual} as the checksum.
//!       ja: チェックサムに {actual} と記述してください。
//!   other-type:
//!     message:
//!       en: checksum-type is not MD5, so the checksum was not compared
//!       ja: checksum-type が MD5 ではないため、チェックサムを照合していません
//!   unreadable:
//!     message:
//!       en: "{path} cannot be read, so its checksum was not compared"
//!       ja: "{path} を読み込めないため、チェックサムを照合していません"
//! when:
//!   - { variant: empty, sources: [qa-49] }
//! ---
//! The checksum proves that the agency has the very file that was published. Hex digits compare in
//! either case. A malformed backbone must be corrected anyway, which changes its checksum again.

import "lib/files" as files;

let file = leaf.file;
let stated = leaf.checksum.trimmed().to_lower();
if file == () {
    let actual = leaf.elsewhere?.checksum ?? stated;
    if actual != stated { report(leaf.at("checksum"), #{ stated: stated, actual: actual, see: leaf.path }); }
    return;
}
if stated == file.md5 { return; }
if leaf.attribute("checksum") == () { return; }
if file.md5 == () || file.backbone?.well_formed == false {
    not_checked(leaf, "unreadable", #{ path: file.path });
    return;
}
let at = leaf.at("checksum");
if leaf.checksum_type.trimmed().to_lower() != "md5" { not_checked(at, "other-type"); return; }

let values = #{ stated: stated, actual: file.md5, see: file };
let algorithm = #{ "40": "SHA-1", "64": "SHA-256", "96": "SHA-384", "128": "SHA-512" }.get(`${stated.len()}`);
if stated == "" {
    report(at, "empty", values);
} else if algorithm != () && stated.matches("^[0-9a-f]+$") {
    report(at, "sha", values + #{ algorithm: algorithm, length: stated.len() });
} else if !stated.matches("^[0-9a-f]{32}$") {
    report(at, "form", values);
} else {
    values.line_ends = files::matching_line_ends(file, [stated]);
    if values.line_ends == () { report(at, values); } else { report(at, "line-ends", values); }
}
