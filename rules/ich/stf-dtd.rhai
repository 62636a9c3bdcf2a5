//! ---
//! title:
//!   en: The DTD of study tagging files is the published one
//!   ja: STFのDTDが公開されたものである
//! each: sequence
//! formats: [3.2.2]
//! where: { stfs.backbone.well_formed: true }
//! severity: error
//! sources: [qa36-8]
//! params: { published: !data ich/util-files }
//! supersedes: [ich/file-name, ich/stray-file, ich/util-contents]
//! message:
//!   en: "{name} is not ICH's file: its MD5 is {found}, not {expected}"
//!   ja: "{name} がICHの公開ファイルと異なります。MD5 は {found} ですが、本来は {expected} です"
//! help:
//!   en: Copy ICH's file into {folder} again, unchanged and in binary mode. Validation went on with the built-in grammar.
//!   ja: ICHの公開ファイルを、変更せずにバイナリモードで {folder} に格納してください。検証は内蔵の定義で続行しました。
//! variants:
//!   line-ends:
//!     message:
//!       en: "the line ends of {name} were converted: it would have the right MD5 with {line_ends}"
//!       ja: "{name} の改行コードが変換されています。{line_ends} であれば MD5 が一致します"
//!   missing:
//!     message:
//!       en: the sequence has study tagging files, but no {folder}/{name}
//!       ja: STFがありますが、{folder}/{name} がありません
//!   unknown:
//!     message:
//!       en: the DTD of these study tagging files cannot be read, or has a version whose MD5 is not known
//!       ja: STFのDTDを読み込めないか、MD5 が不明なバージョンです
//! ---
//! A viewer validates each STF against the copy in its sequence.

import "lib/util" as util;

let stf = sequence.stfs.find(|stf| stf.backbone.well_formed);
let faults = util::faults(sequence, stf.backbone, "stf", "dtd", params.published);
if faults == () { not_checked(stf, "unknown"); }
for fault in faults ?? [] {
    switch fault.variant {
        "unreadable" => not_checked(fault.at, "unknown"),
        "name" | "place" => report(fault.at, "missing", fault.values),
        _ => report(fault.at, fault.variant, fault.values),
    }
}
