//! ---
//! title:
//!   en: The sequence number has not been used before
//!   ja: 提出連続番号が未使用である
//! each: sequence
//! formats: [3.2.2]
//! severity: error
//! supersedes: [ich/envelope-sequence]
//! message:
//!   en: us-regional.xml states the sequence number {number}, which the folder {other} has too
//!   ja: us-regional.xml の提出連続番号 {number} は、フォルダ {other} でも使用されています
//! help:
//!   en: Give this sequence the next free number, in its folder name and in us-regional.xml.
//!   ja: フォルダ名と us-regional.xml の両方を、次の未使用の番号にしてください。
//! variants:
//!   zero:
//!     message:
//!       en: the sequence number is 0000, where FDA asks to start at 0001
//!       ja: 提出連続番号が 0000 ですが、FDAは 0001 から始めるよう求めています
//!     help:
//!       en: Start a new application at 0001.
//!       ja: 新しい申請は 0001 から始めてください。
//!   records:
//!     message:
//!       en: only FDA's records tell whether a sequence number was received before, whether the application number was assigned, and which Center is the right one
//!       ja: 提出連続番号が受領済みか、申請番号が付与済みか、どのセンター宛てが正しいかは、FDAの記録でなければ確認できません
//! when:
//!   - { variant: [message, records], sources: [fda-1] }
//!   - { variant: records, sources: [us-A24] }
//!   - { variant: zero, severity: info, sources: [us-A2] }
//! ---
//! A number that FDA already holds is its leading cause of rejection.

import "lib/us" as us;

not_checked(sequence.application, "records");
let own = us::lead(sequence);
if own == () { return; }
let other = sequence.application.sequence_named(own.sequence);
if other != () && other != sequence {
    report(own.sequence_at, #{ number: own.sequence, other: other.name });
} else if own.sequence == "0000" {
    report(own.sequence_at, "zero");
}
