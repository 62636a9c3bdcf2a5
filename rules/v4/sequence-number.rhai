//! ---
//! title:
//!   en: A sequence number is new, and is the folder's name
//!   ja: 提出連続番号が重複せず、フォルダ名と一致している
//! each: sequence
//! formats: ["4.0"]
//! severity: error
//! params: { may_restart: false }
//! message:
//!   en: the sequence number {found} was used already in the folder {see}
//!   ja: 提出連続番号 {found} は {see} で既に使われています
//! help:
//!   en: Give this unit the next free number.
//!   ja: 次の未使用の番号を付けてください。
//! variants:
//!   first:
//!     message:
//!       en: the first unit of the application has the sequence number {found}, but must have 1
//!       ja: 申請の最初の提出連続番号が {found} です。1 でなければなりません
//!     help:
//!       en: Number it 1.
//!       ja: 1 に修正してください。
//!   original:
//!     message:
//!       en: the earliest unit here is an original application with the sequence number {found}, but an application starts with 1
//!       ja: 最も古い提出が初回申請で、提出連続番号は {found} です。申請は 1 から始まります
//!     help:
//!       en: If earlier units were sent, put their folders beside this one. Otherwise number it 1.
//!       ja: 以前の提出がある場合は、そのフォルダを並べて置いてください。ない場合は 1 に修正してください。
//!   folder:
//!     message:
//!       en: the sequence folder is "{name}", but the message has the sequence number {found}
//!       ja: フォルダ名は「{name}」ですが、メッセージの提出連続番号は {found} です
//!     help:
//!       en: Name the folder with the plain number, without leading zeros.
//!       ja: フォルダ名は、先頭にゼロを付けない提出連続番号としてください。
//!   history:
//!     message:
//!       en: a part of the history was not supplied, so it is unknown whether the number is new and the application began with 1
//!       ja: 以前の提出の一部が提供されていないため、番号の重複と、最初の番号が 1 であることを確認できません
//! when:
//!   - { variant: [message, history], sources: [eCTD4-015] }
//!   - { variant: [first, history], sources: [eCTD4-014] }
//!   - { variant: original, severity: warning, sources: [eCTD4-014] }
//!   - { variant: folder, severity: warning, sources: [ig4-5.1] }
//! ---
//! After 3.2.2 the count goes on: 0003 is followed by 4. With `may_restart`, as in the EU, it may begin at
//! 1 again.

import "lib/v4" as v4;

let own = v4::activities(sequence);
if own.is_empty() || own.some(|activity| !activity.sequence.matches("^[1-9][0-9]{0,5}$")) { return; }
// In a grouped unit, the application that holds the files gives the folder its number.
let lead = own.find(|activity| activity.application.first("component/document") != ()) ?? own[0];
let at = lead.holder.first("sequenceNumber").at("value");
let values = #{ found: lead.sequence, name: sequence.name };

let earlier = sequence.previous;
while earlier != () {
    let is_same = if earlier.format == "4.0" {
        v4::activities(earlier).some(|activity| activity.number == lead.number && activity.sequence == lead.sequence)
    } else {
        !params.may_restart && `${earlier.number}` == lead.sequence
    };
    if is_same { report(at, values + #{ see: earlier }); return; }
    earlier = earlier.previous;
}
if lead.sequence != sequence.name { report(at, "folder", values); }
if sequence.previous == () && lead.sequence != "1" {
    if sequence.whole_history { report(at, "first", values); return; }
    if lead.unit_type == "us_submission_unit_type_3" && lead.submission_type == "us_submission_type_1" { report(at, "original", values); return; }
}
if !sequence.whole_history { not_checked(sequence, "history"); }
