//! ---
//! title:
//!   en: Each file of a study section is named by an STF
//!   ja: 試験のセクションの各ファイルをSTFが参照している
//! each: leaf
//! formats: [3.2.2]
//! where: { operation: [new, append, replace], section: { within: ["4.2", "5.3.1", "5.3.2", "5.3.3", "5.3.4", "5.3.5", "5.3.7"] }, file.stf: null }
//! severity: error
//! message:
//!   en: no study tagging file of this sequence names "{title}" ({name})
//!   ja: この提出のどのSTFも「{title}」（{name}）を参照していません
//! help:
//!   en: "In the study's STF, add a doc-content with a file-tag, whose xlink:href ends in {sequence}/index.xml#{id}."
//!   ja: "試験のSTFに、xlink:href が {sequence}/index.xml#{id} で終わる doc-content を、file-tag を付けて追加してください。"
//! variants:
//!   listing:
//!     message:
//!       en: "\"{title}\" stands in 5.3.7, and belongs to no study"
//!       ja: 「{title}」は 5.3.7 にあり、どの試験にも属していません
//!     help:
//!       en: File case report forms and listings with their study.
//!       ja: 症例報告書と一覧表は、該当する試験に含めてください。
//!   unreadable:
//!     message:
//!       en: a study tagging file under this heading cannot be read
//!       ja: この見出しの下のSTFを読み込めません
//! when:
//!   - { variant: [message, unreadable], sources: [fda-1789] }
//!   - { variant: listing, severity: info, sources: [us-S3] }
//! ---
//! FDA rejects a sequence with a study file that it cannot assign to a study.

let sequence = leaf.sequence;
if leaf.tagged_by.some(|stf| stf.sequence == sequence) || leaf.path.matches("/stf-[^/]*\\.xml$") { return; }
let values = #{ title: leaf.title.trimmed(), name: leaf.path.replaced(".*/", ""), id: leaf.id, sequence: sequence.name };
if leaf.section == "5.3.7" { report(leaf, "listing", values); return; }
let heading = leaf.heading;
let broken = sequence.stfs.find(|stf| !stf.backbone.well_formed && stf.leaf.heading == heading);
if broken == () { report(leaf, values); } else { not_checked(broken, "unreadable"); }
