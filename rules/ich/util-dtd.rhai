//! ---
//! title:
//!   en: util/dtd holds the published DTDs and schemas
//!   ja: util/dtd に公開されたDTD及びスキーマがある
//! each: sequence
//! formats: [3.2.2]
//! severity: error
//! params:
//!   published: !data ich/util-files
//! supersedes: [ich/empty-folder, ich/file-name, ich/stray-file, ich/unreferenced-file, ich/util-contents]
//! message:
//!   en: "{name} is not the published file of {publisher} {version}: its MD5 is {found}, not {expected}"
//!   ja: "{name} が {publisher} {version} の公開ファイルと異なります。MD5 は {found} ですが、公開値は {expected} です"
//! help:
//!   en: Copy the published file into {folder} under the name {name}, without opening or saving it. Validation went on with the built-in grammar.
//!   ja: 公開されているファイルを、編集や上書き保存をせずに {name} という名前で {folder} に格納してください。XMLインスタンスの検証は、内蔵の定義で続行しました。
//! variants:
//!   line-ends:
//!     message:
//!       en: "the line ends of {name} were converted: its MD5 is {found}, and would be the published {expected} with {line_ends} line ends"
//!       ja: "{name} の改行コードが変換されています。MD5 は {found} ですが、改行コードを {line_ends} に戻すと公開値 {expected} に一致します"
//!     help:
//!       en: "Copy the published file again, in binary mode: Git and FTP can convert line ends. Validation went on with the built-in grammar."
//!       ja: 公開されているファイルをバイナリモードでコピーし直してください。Git や FTP は改行コードを変換することがあります。XMLインスタンスの検証は、内蔵の定義で続行しました。
//!   missing:
//!     message:
//!       en: "{folder}/{name} is missing"
//!       ja: "{folder}/{name} がありません"
//!   name:
//!     message:
//!       en: the file is named "{found}", but must be {folder}/{name}
//!       ja: ファイル名が「{found}」です。{folder}/{name} とします
//!   place:
//!     message:
//!       en: "{name} is outside {folder}"
//!       ja: "{name} が {folder} の外にあります"
//!   unreadable:
//!     message:
//!       en: "{name} cannot be read, so its MD5 is unknown"
//!       ja: "{name} を読み込めないため、MD5 を確認できません"
//!   unknown:
//!     message:
//!       en: no published checksums are known for this backbone's region and version ({publisher} {version})
//!       ja: このXMLインスタンスの地域及びバージョン（{publisher} {version}）の公開チェックサムは登録されていません
//!   no-regional:
//!     message:
//!       en: there is no regional backbone, so it is unknown which regional files are needed
//!       ja: 第1部のXMLインスタンスがないため、必要な地域のファイルを特定できません
//! when:
//!   - { values: { publisher: ICH }, sources: [qa36-2] }
//!   - { values: { publisher: { not: ICH } }, sources: [qa36-6] }
//! ---
//! Each sequence carries the grammars that it was built with. The agency compares them byte for byte
//! with the published ones, since an altered grammar could permit anything.

import "lib/files" as files;
import "lib/util" as util;

if files::is_void(sequence) { return; }
let backbones = [["ich", sequence.index]];
if sequence.regional == () {
    not_checked(sequence, "no-regional");
} else {
    backbones.push([sequence.region ?? "?", sequence.regional]);
}
for pair in backbones {
    let faults = util::faults(sequence, pair[1], pair[0], "dtd", params.published);
    if faults == () {
        not_checked(pair[1] ?? sequence, "unknown", #{ publisher: pair[0].to_upper(), version: pair[1]?.version ?? "" });
    }
    for fault in faults ?? [] {
        switch fault.variant {
            "unreadable" => not_checked(fault.at, fault.variant, fault.values),
            "message" => report(fault.at, fault.values),
            _ => report(fault.at, fault.variant, fault.values),
        }
    }
}
