// What several rules on page content need to know.

// Whether a page is a picture of a page. A publishing tool may have stamped a header on it.
fn is_scan(page) {
    let characters = page.visible_characters;
    characters < 100 && page.image_coverage >= if characters == 0 { 0.5 } else { 0.85 }
}

// Whether so many characters are a real part of a page's text, unlike superscripts, a footer or a stray mark.
fn is_passage(count, page, limits) {
    count >= limits.characters && count * 100 >= page.visible_characters * limits.percent
}

// The entry with the highest `count`.
fn commonest(entries) {
    entries.reduce(|most, entry| if most == () || entry.count > most.count { entry } else { most })
}
