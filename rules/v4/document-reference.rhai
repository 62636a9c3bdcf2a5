//! ---
//! title:
//!   en: The document of a context of use exists
//!   ja: Context of Use が参照する文書が存在する
//! each: context
//! formats: ["4.0"]
//! where: { action: [add, replace], uses.reach: { not: [null, none, found, elsewhere] } }
//! severity: error
//! sources: [eCTD4-076]
//! params: { reuse_across_applications: true }
//! message:
//!   en: there is no document or leaf {id}
//!   ja: 文書又はリーフ {id} がありません
//! help:
//!   en: "Add the document, or correct the id. A 3.2.2 leaf is written like 0000.ich#ID."
//!   ja: "文書を追加するか、id を修正してください。3.2.2 のリーフは 0000.ich#ID の形式で記述します。"
//! variants:
//!   meant:
//!     message:
//!       en: there is no document {id}, and no context of use names {see}
//!       ja: 文書 {id} がなく、{see} はどの Context of Use からも参照されていません
//!     help:
//!       en: If that is the document, make the two agree.
//!       ja: それが該当する文書であれば、両者の id を一致させてください。
//!   later:
//!     message:
//!       en: the document {id} is sent only in a later sequence
//!       ja: 文書 {id} は後の提出に含まれています
//!   elsewhere:
//!     message:
//!       en: a reused document is in none of the sequences that were supplied; if it is of another application, check both in one call
//!       ja: 再利用されている文書が、提供されたどの提出にもありません。別の申請の文書であれば、両方の申請を同時に指定してください
//! ---
//! A UUID does not say which application its document is in, so one that is not found is a fault only where
//! the unit has a document or file left over. Set `reuse_across_applications` to false if you never reuse
//! documents of other applications.

import "lib/v4" as v4;

let uses = context.uses;
let sequence = context.sequence;
let values = #{ id: uses.id };
if uses.reach == "later" { report(uses.element, "later", values); return; }
let is_own = uses.leaf_reference || !params.reuse_across_applications;
if uses.reach == "missing" && is_own || !uses.leaf_reference && !v4::is_uuid(uses.id) { report(uses.element, values); return; }

if !uses.leaf_reference {
    let module_number = context.leaf.module_number;
    let spare = sequence.documents.find(|document| !document.is_update && document.earlier == () && document.leaf == ())
        ?? sequence.files.find(|file| !file.referenced && file.module_number == module_number && file.meant_by.is_empty() && !file.name.matches("(?i)^[.~]|\\.(db|ini)$"));
    if spare != () { report(uses.element, "meant", values + #{ see: spare }); return; }
}
not_checked(uses.element, "elsewhere");
