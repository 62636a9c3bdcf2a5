//! ---
//! title: { en: Fonts other than the standard ones are embedded, ja: 標準フォント以外のフォントが埋め込まれている }
//! each: pdf
//! where: { fonts.embedded: false }
//! severity: warning
//! sources: [spec7-fonts]
//! params: { standard: !data ich/standard-fonts, regional: [] }
//! message:
//!   en: "fonts that are not standard are not embedded: {fonts}"
//!   ja: "標準フォント以外のフォントが埋め込まれていません: {fonts}"
//! help:
//!   en: Make the PDF again with font embedding turned on, or change the text to a standard font.
//!   ja: フォントを埋め込む設定でPDFを作成し直すか、標準フォントに変更してください。
//! ---
//! Where the reviewer's computer lacks a font, the viewer takes another, which can change symbols and
//! layout. The fonts in `standard` and `regional` need no embedding. Their names are compared without
//! blanks, hyphens and endings such as Bold and MT.

import "lib/fonts" as fonts;

let absent = fonts::outside(pdf.fonts.filter(|font| !font.embedded), params.standard + params.regional);
if !absent.is_empty() {
    report(absent[0].page, #{ fonts: fonts::names(absent) });
}
