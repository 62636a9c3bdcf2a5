//! ---
//! title: { en: There are no Study Tagging Files, ja: Study Tagging File（STF）がない }
//! each: file
//! formats: [3.2.2]
//! where: { extension: xml, backbone: null, module_number: [1, 2, 3, 4, 5] }
//! severity: error
//! sources: [jp-10]
//! supersedes: [ich/unreferenced-file, ich/narrative-xml]
//! message:
//!   en: '"{name}" is a Study Tagging File, which Japan does not accept'
//!   ja: 「{name}」はStudy Tagging File（STF）です。日本では提出できません
//! help:
//!   en: Remove the file and its leaf. Datasets and case report forms from a foreign dossier may stay.
//!   ja: このファイルとそのリーフを削除してください。海外の申請資料に含まれるデータセットや症例記録は削除不要です。
//! ---
//! STFs come along when a US dossier is reused, and are the one thing that must be taken out.
//! One is known by its name, or by its root element `ectd:study`.

import "lib/jp" as jp;

if jp::is_stf(file) { report(file, #{ name: file.name }); }
