//! ---
//! title:
//!   en: index.xml has the checksum in index-md5.txt
//!   ja: index.xml のチェックサムが index-md5.txt と一致する
//! each: sequence
//! formats: [3.2.2]
//! severity: error
//! sources: [qa36-11]
//! message:
//!   en: index-md5.txt states {stated}, but the MD5 of {see} is {actual}
//!   ja: index-md5.txt の値は {stated} ですが、{see} の MD5 は {actual} です
//! help:
//!   en: If index.xml was changed on purpose, write the new checksum into index-md5.txt. Otherwise restore index.xml.
//!   ja: 意図して index.xml を変更した場合は、index-md5.txt の値を更新してください。そうでない場合は、index.xml を元に戻してください。
//! variants:
//!   line-ends:
//!     message:
//!       en: the MD5 of {see} is {actual}, and would be the stated {stated} with {line_ends} line ends
//!       ja: "{see} の MD5 は {actual} ですが、改行コードを {line_ends} に戻すと記載値 {stated} に一致します"
//!     help:
//!       en: The line ends were converted after publishing, as Git and FTP can do. Copy the original index.xml again, in binary mode.
//!       ja: eCTDの作成後に、Git や FTP などで改行コードが変換されています。元の index.xml をバイナリモードでコピーし直してください。
//!   form:
//!     message:
//!       en: index-md5.txt holds no MD5; that of {see} is {actual}
//!       ja: index-md5.txt に MD5 が記載されていません。{see} の MD5 は {actual} です
//!     help:
//!       en: Write {actual} into the file, and nothing else.
//!       ja: このファイルには {actual} だけを記述してください。
//!   unreadable:
//!     message:
//!       en: index.xml or index-md5.txt is absent or cannot be read, so they were not compared
//!       ja: index.xml 又は index-md5.txt がないか読み込めないため、照合していません
//! when:
//!   - { variant: form, sources: [qa-48] }
//! ---
//! The backbone holds every other checksum, and `index-md5.txt` protects the backbone. Only the value
//! is compared here; what surrounds it is judged by `ich/index-md5-format`.

import "lib/files" as files;

let file = sequence.file_at("index-md5.txt");
if file == () || file.error != () || sequence.index?.well_formed != true {
    not_checked(sequence, "unreadable");
    return;
}
let index = sequence.index.file;
let stated = file.text.to_lower().captures("(?:^|[^0-9a-f])([0-9a-f]{32})(?:$|[^0-9a-f])")?[1];
if stated == index.md5 { return; }
let values = #{ stated: stated, actual: index.md5, see: index };
if stated == () { report(file.at_line(1), "form", values); return; }
values.line_ends = files::matching_line_ends(index, [stated]);
if values.line_ends == () { report(file.at_line(1), values); } else { report(file.at_line(1), "line-ends", values); }
