//! ---
//! title:
//!   en: Sequence numbers are consecutive and unique
//!   ja: 提出連続番号に欠番や重複がない
//! each: sequence
//! formats: [3.2.2]
//! severity: warning
//! sources: [qa-33]
//! params: { first: null }
//! supersedes: [ich/sequence-number]
//! message:
//!   en: sequence {name} follows {previous}, so {expected} is missing
//!   ja: 提出連続番号 {previous} の次が {name} で、{expected} が欠番です
//! help:
//!   en: If the missing sequence was submitted, put its folder beside this one. Otherwise number this sequence {expected}.
//!   ja: 欠けている提出が提出済みであれば、そのフォルダを同じ場所に置いてください。そうでなければ、この提出の番号を {expected} にしてください。
//! variants:
//!   first:
//!     message:
//!       en: the first sequence is {name}, but must be {expected}
//!       ja: 最初の提出連続番号が {name} です。{expected} から始めます
//!   duplicate:
//!     message:
//!       en: the folders "{name}" and "{other}" have the same sequence number
//!       ja: フォルダ「{name}」と「{other}」の提出連続番号が重複しています
//!     help:
//!       en: Remove one, or give it a four-digit number of its own.
//!       ja: 一方を削除するか、別の4桁の番号を付けてください。
//! when:
//!   - { variant: duplicate, severity: error }
//! ---
//! A gap may be a sequence that never reached the agency. Japan requires consecutive numbers, and the
//! other regions prefer them. With `first` unset, the earliest sequences may be absent.

import "lib/files" as files;

if sequence.number == () { return; }
let previous = sequence.previous;
if sequence.name.len() != 4 {
    // Two folders can share a number only if one of them is not four digits.
    let twin = [previous, sequence.next].find(|other| other?.number == sequence.number);
    if twin != () { report(sequence, "duplicate", #{ name: sequence.name, other: twin.name }); }
} else if previous == () {
    if params.first != () && sequence.number > params.first {
        report(sequence, "first", #{ name: sequence.name, expected: files::padded(params.first) });
    }
} else if previous.number != () && sequence.number > previous.number + 1 {
    report(sequence, #{ name: sequence.name, previous: previous.name, expected: files::padded(previous.number + 1) });
}
