// Finding a document's table of contents.

// The first of these pages that is a table of contents, or (). It has such a heading on a line of its own,
// or leader dots, and enough entries: lines that end in a page number, or links within the file.
fn page_among(pages, heading, entries) {
    for page in pages {
        let text = page.text;
        let dotted = text.find_all("(?m)\\p{L}[^\\n]*?(?:[.．・･·…‥] ?){5,}\\s*\\d+[ \\t]*$").len();
        if dotted >= 2 * entries { return page; }
        if !text.matches(heading) { continue; }
        if dotted >= entries || text.find_all("(?m)\\p{L}.*[\\s.．・…]\\d{1,4}[ \\t]*$").len() >= entries { return page; }
        if page.pdf.links.some(|link| link.page == page && link.action == "GoTo") { return page; }
    }
}
