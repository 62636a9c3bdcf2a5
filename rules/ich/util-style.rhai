//! ---
//! title:
//!   en: util/style holds the published stylesheets
//!   ja: util/style に公開されたスタイルシートがある
//! each: sequence
//! formats: [3.2.2]
//! severity: warning
//! sources: [qa-50]
//! params:
//!   published: !data ich/util-files
//!   own_allowed: false
//!   official: '^(ectd-\d-\d|ich-stf-stylesheet.*|[a-z]{2,3}-regional[-v0-9]*)\.xsl$'
//! supersedes: [ich/empty-folder, ich/file-name, ich/stray-file, ich/unreferenced-file, ich/util-contents]
//! message:
//!   en: "{name} is not the published stylesheet of {publisher} {version}: its MD5 is {found}, not {expected}"
//!   ja: "{name} が {publisher} {version} の公開スタイルシートと異なります。MD5 は {found} ですが、公開値は {expected} です"
//! help:
//!   en: Copy the published file into {folder} under the name {name}, without opening or saving it.
//!   ja: 公開されているファイルを、編集や上書き保存をせずに {name} という名前で {folder} に格納してください。
//! variants:
//!   line-ends:
//!     message:
//!       en: "the line ends of {name} were converted: its MD5 is {found}, and would be the published {expected} with {line_ends} line ends"
//!       ja: "{name} の改行コードが変換されています。MD5 は {found} ですが、改行コードを {line_ends} に戻すと公開値 {expected} に一致します"
//!     help:
//!       en: "Copy the published file again, in binary mode: Git and FTP can convert line ends."
//!       ja: 公開されているファイルをバイナリモードでコピーし直してください。Git や FTP は改行コードを変換することがあります。
//!   missing:
//!     message:
//!       en: the stylesheet {folder}/{name} is missing
//!       ja: スタイルシート {folder}/{name} がありません
//!   name:
//!     message:
//!       en: the stylesheet is named "{found}", but must be {folder}/{name}
//!       ja: スタイルシートのファイル名が「{found}」です。{folder}/{name} とします
//!   place:
//!     message:
//!       en: "{name} is outside {folder}"
//!       ja: "{name} が {folder} の外にあります"
//!   own:
//!     message:
//!       en: "\"{name}\" is not a stylesheet of ICH or of a region"
//!       ja: 「{name}」はICH又は地域のスタイルシートではありません
//!     help:
//!       en: Remove it, and let the backbones name the published stylesheets.
//!       ja: このファイルを削除し、XMLインスタンスでは公開されているスタイルシートを指定してください。
//!   unreadable:
//!     message:
//!       en: "{name} cannot be read, so its MD5 is unknown"
//!       ja: "{name} を読み込めないため、MD5 を確認できません"
//!   unknown:
//!     message:
//!       en: no published stylesheet is known for this backbone's region and version ({publisher} {version})
//!       ja: このXMLインスタンスの地域及びバージョン（{publisher} {version}）の公開スタイルシートは登録されていません
//! ---
//! Reviewers see the backbone through its stylesheet, so an altered one could hide or add entries.
//! Where a region accepts the applicant's own (`own_allowed`), each backbone only needs to have one.

import "lib/files" as files;
import "lib/util" as util;

if files::is_void(sequence) { return; }
let backbones = [["ich", sequence.index]];
if sequence.regional != () { backbones.push([sequence.region ?? "?", sequence.regional]); }
let reported = [];
for pair in backbones {
    let backbone = pair[1];
    let faults = util::faults(sequence, backbone, pair[0], "style", params.published);
    if faults == () {
        not_checked(backbone ?? sequence, "unknown", #{ publisher: pair[0].to_upper(), version: backbone?.version ?? "" });
    }
    if params.own_allowed && (backbone?.stylesheets ?? []).some(|sheet| sheet.file != ()) { continue; }
    for fault in faults ?? [] {
        if params.own_allowed && fault.variant in ["message", "line-ends"] { continue; }
        reported.push(fault.at);
        switch fault.variant {
            "unreadable" => not_checked(fault.at, fault.variant, fault.values),
            "message" => report(fault.at, fault.values),
            _ => report(fault.at, fault.variant, fault.values),
        }
    }
}

if params.own_allowed { return; }
for file in files::below(sequence.folder_at("util/style")) {
    if file.extension in ["xsl", "xslt", "css"] && !file.name.matches(params.official) && !reported.some(|at| at == file) {
        report(file, "own", #{ name: file.name });
    }
}
