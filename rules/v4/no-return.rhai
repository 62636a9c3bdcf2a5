//! ---
//! title:
//!   en: No 3.2.2 sequence follows one of 4.0
//!   ja: eCTD 4.0 の提出の後に 3.2.2 の提出がない
//! each: sequence
//! formats: [3.2.2]
//! where: { previous.format: "4.0" }
//! severity: error
//! sources: [ig4-8]
//! message:
//!   en: this sequence is eCTD 3.2.2, but the application moved to 4.0 with sequence {name}
//!   ja: この提出は eCTD 3.2.2 ですが、申請は提出連続番号 {name} で 4.0 に移行しています
//! help:
//!   en: Publish it as eCTD 4.0.
//!   ja: eCTD 4.0 で作成し直してください。
//! ---
//! Once an agency has a 4.0 unit of an application, it rejects 3.2.2 sequences for it.

report(sequence, #{ name: sequence.previous.name });
