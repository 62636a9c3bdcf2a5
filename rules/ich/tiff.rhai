//! ---
//! title:
//!   en: There are no TIFF files
//!   ja: TIFFファイルがない
//! each: file
//! severity: error
//! sources: [qa-20]
//! message:
//!   en: "\"{name}\" is a TIFF file, which is not accepted"
//!   ja: 「{name}」はTIFFファイルです。TIFF形式は使用できません
//! help:
//!   en: Convert the image to PDF.
//!   ja: 画像をPDF形式に変換してください。
//! variants:
//!   content:
//!     message:
//!       en: "\"{name}\" holds a TIFF image, whatever its extension says"
//!       ja: 「{name}」は拡張子と異なり、内容がTIFF画像です
//!     help:
//!       en: Convert the image to PDF. Changing the extension does not change the format.
//!       ja: 画像をPDF形式に変換してください。拡張子を変更しても形式は変わりません。
//! when:
//!   - { where: { sequence.format: "4.0" }, severity: warning }
//! ---
//! TIFF is not among the formats of the eCTD. Scanners often write it, so a file is also known by its
//! first bytes, which cover both byte orders and BigTIFF.

if file.extension in ["tif", "tiff"] {
    report(file, #{ name: file.name });
} else if file.head(4) in ["49492a00", "4d4d002a", "49492b00", "4d4d002b"] {
    report(file, "content", #{ name: file.name });
}
