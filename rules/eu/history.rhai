//! ---
//! title:
//!   en: The sequence number is new, and the history is at hand
//!   ja: 提出連続番号が未使用で、過去の提出がそろっている
//! each: application
//! formats: [3.2.2]
//! severity: error
//! message:
//!   en: the folders {names} have the same sequence number
//!   ja: フォルダ {names} の提出連続番号が同じです
//! help:
//!   en: Give each sequence a number of its own.
//!   ja: 提出ごとに別の提出連続番号を付けてください。
//! variants:
//!   filed:
//!     message:
//!       en: only the agency knows whether a sequence number has been filed before
//!       ja: 提出連続番号が提出済みかどうかは、当局でなければ確認できません
//!   absent:
//!     message:
//!       en: "these sequences were not supplied, and may have replaced or deleted what is modified here: {names}"
//!       ja: 次の提出がないため、変更対象のリーフが置換又は削除済みでないか確認できません：{names}
//!   gap:
//!     message:
//!       en: "these sequences were not supplied, so the nearest earlier one was compared, if any: {names}"
//!       ja: 次の提出がないため、それより前の提出があればそれと比較しました：{names}
//! when:
//!   - { variant: [message, filed], sources: [eu-13.2] }
//!   - { variant: absent, sources: [eu-11.12] }
//!   - { variant: [absent, gap], sources: [eu-1.4, eu-3.4, eu-9.8] }
//! ---
//! A gap in the numbers is no fault in the EU, but what the absent sequences did is then unknown.

import "lib/files" as files;

not_checked(application, "filed");
let absent = [];
let expected = 0;
let needs_history = false;
let is_affected = false;
for sequence in application.sequences.filter(|sequence| sequence.number != () && sequence.number < 10000) {
    let number = sequence.number;
    if number < expected && sequence.checked { report(sequence, #{ names: [sequence.previous.name, sequence.name] }); }
    if number > expected { absent.push(if number == expected + 1 { files::padded(expected) } else { `${files::padded(expected)}-${files::padded(number - 1)}` }); }
    expected = number + 1;
    if !sequence.checked || absent.is_empty() { continue; }
    is_affected = true;
    needs_history = needs_history || sequence.leaves.some(|leaf| leaf.operation != "new");
    if sequence.next?.checked != true { break; }
}
if needs_history { not_checked(application, "absent", #{ names: absent }); }
else if is_affected { not_checked(application, "gap", #{ names: absent }); }
