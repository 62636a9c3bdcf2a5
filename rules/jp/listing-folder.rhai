//! ---
//! title: { en: Patient listings use the notice's folder names, ja: 症例一覧表のフォルダ名が通知のとおりである }
//! each: folder
//! formats: [3.2.2]
//! where: { module_number: 5 }
//! severity: warning
//! sources: [jp-5.1.2.1]
//! params:
//!   parent: 537-crf-ipl
//!   names: [5-3-7-patients-lists, 5-3-7-ae-lists, 5-3-7-sae-lists, 5-3-7-lab-lists, 5-3-7-lab-figs]
//! message:
//!   en: '"{name}" is not one of the folders for patient listings'
//!   ja: 「{name}」は症例一覧表用のフォルダ名ではありません
//! help:
//!   en: "Keep listings in these folders below {parent}: {names}. Case report forms from a foreign dossier may stay where they are."
//!   ja: "症例一覧表は {parent} の下の次のフォルダに格納してください: {names}。海外の申請資料に含まれる症例記録はそのままで差し支えありません。"
//! variants:
//!   loose:
//!     message:
//!       en: '"{name}" lies directly in {parent}, not in a folder for its kind of listing'
//!       ja: 「{name}」が一覧表の種類別のフォルダではなく、{parent} の直下にあります
//! ---
//! Japan asks for five kinds of listing in section 5.3.7, and names a folder for each.

if folder.name != params.parent { return; }
for below in folder.folders {
    if below.name !in params.names && !(below.files.is_empty() && below.folders.is_empty()) {
        report(below, #{ name: below.name });
    }
}
for file in folder.files {
    if file.referenced { report(file, "loose", #{ name: file.name }); }
}
