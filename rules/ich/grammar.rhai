//! ---
//! title: { en: "A backbone has a DTD or schema to be validated against", ja: "XMLインスタンスの検証に使えるDTD又はスキーマがある" }
//! each: backbone
//! formats: [3.2.2]
//! where: { well_formed: true, validated_by: none }
//! severity: error
//! message:
//!   en: "the DTD or schema cannot be read, so {backbone} cannot be valid: {detail}"
//!   ja: "DTD又はスキーマを読み込めないため、{backbone} は妥当になりません: {detail}"
//! help:
//!   en: Replace the file with a fresh copy of the one that the agency publishes.
//!   ja: 規制当局が公開しているファイルで置き換えてください。
//! variants:
//!   unavailable:
//!     message:
//!       en: the sequence has no DTD or schema for this backbone, and none is built in for its region and version
//!       ja: このXMLインスタンスのDTD又はスキーマが提出物になく、この地域・バージョンの内蔵定義もありません
//! when:
//!   - { where: { kind: stf }, sources: [qa36-9] }
//!   - { where: { kind: index }, sources: [qa36-3] }
//!   - { where: { kind: regional }, sources: [qa36-7] }
//! ---
//! For a region or version with no built-in grammar, only the sequence's own DTD or schema can tell
//! whether the backbone is valid.

let error = backbone.grammar_error;
if error == () || error.missing {
    not_checked(backbone, "unavailable");
} else {
    let file = backbone.sequence.application.file_at(error.path) ?? backbone.file;
    report(file, #{ backbone: backbone.file.name, detail: error.detail });
}
