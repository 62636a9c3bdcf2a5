//! ---
//! title: { en: "A backbone is saved in the encoding that it declares", ja: "XMLインスタンスが宣言どおりの文字コードで保存されている" }
//! each: backbone
//! where: { well_formed: true }
//! severity: error
//! message:
//!   en: the XML declaration says {declared}, but the file is saved as {actual}
//!   ja: XML宣言の文字コードは {declared} ですが、ファイルは {actual} で保存されています
//! help:
//!   en: Save the file as UTF-8, write encoding="UTF-8" in its first line, and update its checksum.
//!   ja: ファイルを UTF-8 で保存し、1行目に encoding="UTF-8" と記述して、チェックサムを更新してください。
//! variants:
//!   undeclared:
//!     message:
//!       en: the file is saved as {actual}, but XML that declares no encoding must be Unicode
//!       ja: ファイルが {actual} で保存されています。文字コードの宣言がないXMLは Unicode とします
//!   damaged:
//!     message:
//!       en: the file has bytes that are not valid {actual}
//!       ja: ファイルに {actual} として不正なバイトがあります
//!     help:
//!       en: Retype the garbled characters, save the file as UTF-8, and update its checksum.
//!       ja: 文字化けした箇所を入力し直し、UTF-8 で保存して、チェックサムを更新してください。
//! when:
//!   - { where: { kind: stf }, sources: [qa36-9] }
//!   - { where: { kind: index }, sources: [qa36-3] }
//!   - { where: { kind: regional }, sources: [qa36-10, qa36-7] }
//!   - { where: { kind: message }, sources: [eCTD4-001] }
//! ---
//! An XML parser believes the declaration. Where the bytes are something else, it stops or garbles the
//! titles.

let encoding = backbone.encoding;
if !encoding.mismatch { return; }
let values = #{ declared: encoding.declared, actual: encoding.actual };
if (encoding.declared ?? "UTF-8").to_upper() == encoding.actual.to_upper() {
    report(encoding.at, "damaged", values);
} else if encoding.declared == () {
    report(encoding.at, "undeclared", values);
} else {
    report(encoding.at, values);
}
