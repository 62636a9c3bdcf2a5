//! ---
//! title:
//!   en: The sequence folder is named with four digits
//!   ja: 提出連続番号フォルダの名前が4桁の数字である
//! each: sequence
//! formats: [3.2.2]
//! severity: error
//! sources: [qa36-18]
//! message:
//!   en: the sequence folder is named "{name}", but must be four digits from 0000 to 9999
//!   ja: 提出連続番号フォルダの名前が「{name}」です。0000～9999 の半角数字4桁とします
//! help:
//!   en: Rename the folder to its sequence number, with leading zeros.
//!   ja: フォルダ名を、先頭を0で埋めた4桁の提出連続番号に変更してください。
//! ---
//! Later sequences refer to this one by its folder name, and the agency orders sequences by it.
//! Full-width digits do not count as digits.

if !sequence.name.matches("^[0-9]{4}$") { report(sequence, #{ name: sequence.name }); }
