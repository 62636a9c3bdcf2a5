//! ---
//! title: { en: "Latin fonts are embedded whole, and Japanese fonts as subsets", ja: 欧文フォントはフルセット、日本語フォントはサブセットで埋め込まれている }
//! each: pdf
//! where: { fonts.embedded: true }
//! severity: info
//! sources: [spec7-fonts]
//! params:
//!   standard: !data ich/standard-fonts
//!   two_byte_collections: [Japan1, Japan2, GB1, CNS1, Korea1, KR]
//!   two_byte_names: '(?i)[\p{Han}\p{Hiragana}\p{Katakana}\p{Hangul}]|mincho|meiryo|ryumin|cjk|^@?(ms|yu|biz|ipa|takao|vl|malgun).*gothic|^(hg|hira|koz|heisei|gothicbbb|ipa|sourcehan|uddigi|simsun|simhei|p?mingliu|microsoftyahei|dengxian|batang|gulim)|^noto.*jp'
//! message:
//!   en: "Latin fonts are embedded only as subsets: {fonts}"
//!   ja: "欧文フォントがサブセットで埋め込まれています: {fonts}"
//! help:
//!   en: Make the PDF again with all characters of these fonts embedded, or change the text to a standard font.
//!   ja: これらのフォントのすべての文字を埋め込む設定でPDFを作成し直すか、標準フォントに変更してください。
//! variants:
//!   whole:
//!     message:
//!       en: "Japanese or other two-byte fonts are embedded whole, not as subsets: {fonts}"
//!       ja: "日本語などの2バイトフォントが、サブセットではなくフルセットで埋め込まれています: {fonts}"
//!     help:
//!       en: Make the PDF again with only the characters in use embedded.
//!       ja: 使用している文字だけを埋め込む（サブセット）設定でPDFを作成し直してください。
//! when:
//!   - { variant: whole, severity: warning }
//! ---
//! A subset holds only the characters in use. Latin fonts are small and go in whole, unless they are
//! standard fonts. A whole Japanese font adds megabytes. A subset is known by the tag before its name,
//! and a two-byte font by its character collection or its name.

import "lib/fonts" as fonts;

let whole = [];
let partial = [];
for font in pdf.fonts {
    if !font.embedded || font.kind == "Type3" { continue; }
    let two_byte = (font.collection ?? "") in params.two_byte_collections || font.name.matches(params.two_byte_names);
    if two_byte && !font.subset { whole.push(font); }
    if !two_byte && font.subset { partial.push(font); }
}
if !whole.is_empty() { report(whole[0].page, "whole", #{ fonts: fonts::names(whole) }); }

partial = fonts::outside(partial, params.standard);
if !partial.is_empty() { report(partial[0].page, #{ fonts: fonts::names(partial) }); }
