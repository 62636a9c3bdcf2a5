//! ---
//! title:
//!   en: The same content is stored once in a sequence
//!   ja: 同じ内容のファイルを1つの提出に重複して格納していない
//! each: file
//! where: { referenced: true, size: { not: 0 } }
//! severity: info
//! sources: [qa-1]
//! message:
//!   en: the file is identical to {see}
//!   ja: このファイルは {see} と同一です
//! help:
//!   en: Keep one copy, and let both leaves name it.
//!   ja: ファイルは1つだけ格納し、両方のリーフからそれを参照してください。
//! ---
//! Several leaves may name one file. A second copy makes the reviewer read the same document twice,
//! and the two can drift apart in the lifecycle.

let copy = file.previous_copy_in_sequence;
if copy?.referenced == true { report(file, #{ see: copy }); }
