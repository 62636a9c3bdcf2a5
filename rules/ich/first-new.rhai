//! ---
//! title: { en: "The leaves of the first sequence are new", ja: "初回提出のリーフがすべて new である" }
//! each: leaf
//! formats: [3.2.2]
//! where: { operation: [append, replace, delete] }
//! severity: warning
//! sources: [spec6-first-new]
//! params: { first: ["0000"] }
//! message:
//!   en: the operation is {operation}, but {sequence} is the first sequence, with nothing earlier to modify
//!   ja: operation が {operation} ですが、提出連続番号 {sequence} は初回提出であり、変更の対象がありません
//! help:
//!   en: Write operation="new", and remove modified-file.
//!   ja: operation="new" とし、modified-file を削除してください。
//! ---
//! An application starts with no documents. Only a sequence named in `first` counts as the first, since
//! earlier sequences may simply not have been supplied.

if leaf.sequence.name in params.first && leaf.sequence.previous == () {
    report(leaf.at("modified-file"), #{ operation: leaf.operation, sequence: leaf.sequence.name });
}
