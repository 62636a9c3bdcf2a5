//! ---
//! title:
//!   en: Titles, file names and page text have no forbidden word
//!   ja: タイトル、ファイル名及び本文に禁止語がない
//! each: leaf
//! where: { operation: { not: delete }, names_backbone: false }
//! severity: warning
//! sources: [house-style]
//! params: { words: [], in_text: true, sample_pages: 5 }
//! group: [word, leaf]
//! message:
//!   en: the title has the forbidden word "{word}"
//!   ja: タイトルに禁止語「{word}」があります
//! help:
//!   en: Remove or replace it.
//!   ja: 削除するか、別の語にしてください。
//! variants:
//!   name:
//!     message:
//!       en: the file name has the forbidden word "{word}"
//!       ja: ファイル名に禁止語「{word}」があります
//!   text:
//!     message:
//!       en: the page has the forbidden word "{word}"
//!       ja: 本文に禁止語「{word}」があります
//! ---
//! Letter case and width do not count. A word in Latin letters must stand whole, so "draft" does not find
//! "draftsman". The text of PDFs is searched on the sampled pages.

fn has(text, word) {
    let escaped = word.normalized().replaced(`[^\w\s]`, `\$0`).replaced(`\s+`, `\s+`);
    let before = if word.matches("^[A-Za-z0-9]") { "(^|[^A-Za-z0-9])" } else { "" };
    let after = if word.matches("[A-Za-z0-9]$") { "($|[^A-Za-z0-9])" } else { "" };
    text.normalized().matches(`(?i)${before}${escaped}${after}`)
}

let pdf = if params.in_text && !leaf.restated && !params.words.is_empty() { leaf.file?.pdf };
let pages = pdf?.sample(params.sample_pages) ?? [];
for word in params.words {
    if has(leaf.title, word) { report(leaf.at("title"), #{ word: word, leaf: leaf }); }
    if has(leaf.path.replaced(".*/", ""), word) { report(leaf.file ?? leaf, "name", #{ word: word }); }
    for page in pages {
        if has(page.text, word) { report(page, "text", #{ word: word }); }
    }
}
