//! ---
//! title:
//!   en: index-md5.txt holds the 32 characters and nothing else
//!   ja: index-md5.txt には32文字のチェックサムだけがある
//! each: file
//! formats: [3.2.2]
//! where: { path_in_sequence: index-md5.txt, error: null }
//! severity: error
//! sources: [qa-48]
//! message:
//!   en: "index-md5.txt holds more than the checksum: it has {size} bytes, not 32"
//!   ja: index-md5.txt にチェックサム以外の内容があります。32バイトではなく{size}バイトです
//! help:
//!   en: Save only the 32 characters, with no line end, space, file name or byte-order mark.
//!   ja: 32文字だけを保存してください。改行、空白、ファイル名及びBOMは含めません。
//! variants:
//!   line-end:
//!     message:
//!       en: index-md5.txt has a line end after the checksum
//!       ja: index-md5.txt のチェックサムの後に改行があります
//!   bom:
//!     message:
//!       en: index-md5.txt starts with a byte-order mark, which editors do not show
//!       ja: index-md5.txt の先頭に、エディタでは表示されないBOMがあります
//!   no-value:
//!     message:
//!       en: index-md5.txt holds no checksum of 32 hexadecimal digits
//!       ja: index-md5.txt に32桁の16進数のチェックサムがありません
//! ---
//! Some systems compare the whole file with the checksum that they compute. A line end, which most
//! editors and `md5sum` add, then makes a correct value fail.

let text = file.text;
let at = file.at_line(1);
if !text.matches("(?i)(^|[^0-9a-f])[0-9a-f]{32}($|[^0-9a-f])") {
    // Beside a readable backbone, ich/index-checksum reports this together with the right value.
    if file.sequence.index?.well_formed != true { report(at, "no-value"); }
} else if file.head(3).matches("^(efbbbf|fffe|feff)") {
    report(at, "bom");
} else if text.matches("^[0-9a-fA-F]{32}[\\r\\n]+$") {
    report(at, "line-end");
} else if file.size != 32 {
    report(at, #{ size: file.size });
}
