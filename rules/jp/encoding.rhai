//! ---
//! title: { en: XML instances are UTF-8, ja: XMLインスタンスの文字コードがUTF-8である }
//! each: backbone
//! formats: [3.2.2]
//! where: { kind: { not: stf } }
//! severity: error
//! sources: [jp-6.2]
//! supersedes: [ich/encoding, ich/well-formed]
//! params: { encoding: UTF-8 }
//! message:
//!   en: the XML declaration names the encoding "{found}", but Japan requires {encoding}
//!   ja: XML宣言の文字コードが「{found}」です。日本では {encoding} を使用します
//! help:
//!   en: Save the file as {encoding}, write encoding="{encoding}" in its first line, and update its checksum.
//!   ja: ファイルを {encoding} で保存し、1行目に encoding="{encoding}" と記述して、チェックサムを更新してください。
//! variants:
//!   bytes:
//!     message:
//!       en: the file is saved as {found}, but Japan requires {encoding}
//!       ja: ファイルが {found} で保存されています。日本では {encoding} を使用します
//!   invalid:
//!     message:
//!       en: the file has bytes that are not valid {encoding}
//!       ja: ファイルに {encoding} として不正なバイトがあります
//! ---
//! Windows editors in Japan often save as Shift_JIS and leave the declaration as it was, so both the
//! declaration and the bytes are checked. XML with no declared encoding is UTF-8.

let encoding = backbone.encoding;
let wanted = params.encoding.to_upper();
if encoding.declared != () && encoding.declared.to_upper() != wanted {
    report(encoding.at, #{ found: encoding.declared });
} else if encoding.actual.to_upper() != wanted {
    report(encoding.at, "bytes", #{ found: encoding.actual });
} else if encoding.mismatch {
    report(encoding.at, "invalid");
}
