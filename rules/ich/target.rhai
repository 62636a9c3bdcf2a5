//! ---
//! title: { en: "A modified-file names a leaf that exists", ja: "modified-file が存在するリーフを指している" }
//! each: leaf
//! formats: [3.2.2]
//! where: { operation: [append, replace, delete], restated: false, backbone.region: { not: jp }, target_reach: { not: [none, found] } }
//! severity: error
//! sources: [qa36-4]
//! supersedes: [ich/first-new]
//! message:
//!   en: modified-file names the ID "{id}", but {path} has no such leaf
//!   ja: modified-file が指す ID「{id}」のリーフが {path} にありません
//! help:
//!   en: Copy the ID from the leaf that this one acts on, and check the sequence number. Letter case counts.
//!   ja: 対象のリーフの ID と提出連続番号を確認してください。大文字と小文字は区別されます。
//! variants:
//!   elsewhere:
//!     message:
//!       en: modified-file names the ID "{id}", but {path} has no such leaf; {see} has
//!       ja: modified-file が指す ID「{id}」のリーフは {path} にはなく、{see} にあります
//!     help:
//!       en: If that is the leaf you mean, write modified-file="{expected}".
//!       ja: そのリーフが対象であれば、modified-file="{expected}" と記述してください。
//!   no-file:
//!     message:
//!       en: modified-file leads to {path}, which is no backbone or document of an earlier sequence
//!       ja: modified-file が指す {path} は、以前の提出のXMLインスタンス又は文書ではありません
//!     help:
//!       en: Correct the path, which starts from the folder of this backbone.
//!       ja: このXMLインスタンスのフォルダを起点とするパスに修正してください。
//!   absent-sequence:
//!     message:
//!       en: the target is in {path}, and that sequence was not supplied
//!       ja: 対象のリーフは {path} にありますが、その提出が検証対象に含まれていません
//!   other-application:
//!     message:
//!       en: the target is in {path}, which belongs to another application
//!       ja: 対象のリーフは別の申請の {path} にあります
//!   unreadable:
//!     message:
//!       en: the target is in {path}, which is absent or cannot be read
//!       ja: 対象のリーフがある {path} が存在しないか、読み込めません
//! when:
//!   - { where: { backbone.kind: regional }, sources: [qa36-10] }
//! ---
//! A review system cannot carry out an operation whose target it does not find. A value of the wrong
//! form is left to ich/target-form.

import "lib/backbone" as backbones;

if backbones::names_several(leaf) || backbones::form_fault(leaf) != () { return; }
let reach = leaf.target_reach;
let at = leaf.at("modified-file");
let values = #{ path: leaf.target_path, id: leaf.modified_file.trimmed().replaced("^[^#]*#?", "") };
if leaf.target_elsewhere != () {
    if !leaf.target_elsewhere { report(at, values); }
    return;
}
if reach in ["absent-sequence", "other-application", "unreadable"] {
    if !backbones::looks_ahead(leaf) { not_checked(at, reach, values); }
    return;
}
if reach != "no-leaf" || values.id == "" { report(at, "no-file", values); return; }
let sequence = leaf.sequence.previous;
while sequence != () {
    let backbone = if leaf.backbone.kind == "index" { sequence.index } else { sequence.regional };
    let other = backbone?.leaf_with_id(values.id);
    if other != () {
        report(at, "elsewhere", values + #{ see: other, expected: backbones::reference_to(leaf, other) });
        return;
    }
    sequence = sequence.previous;
}
report(at, values);
