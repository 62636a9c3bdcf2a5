//! ---
//! title: { en: Bookmarks show at most four levels, ja: しおりの表示が第4階層までである }
//! each: pdf
//! formats: [3.2.2]
//! where: { bookmark_count: { not: 0 } }
//! severity: info
//! sources: [jp-4.3]
//! params: { levels: 4 }
//! message:
//!   en: the bookmark "{title}" shows at level {depth} when the PDF opens, but as a rule only {levels} levels are shown
//!   ja: PDFを開いたときに、第{depth}階層のしおり「{title}」が表示されます。表示は原則として第{levels}階層までです
//! help:
//!   en: Collapse the bookmarks, then save the PDF. Deeper levels may stay if they help the review.
//!   ja: しおりを折りたたんでから、PDFを保存してください。審査上有益であれば、下位の階層は残して差し支えありません。
//! ---
//! Japan allows bookmarks below the fourth level, so this takes the place of pdf/bookmark-depth.
//! A bookmark shows only if all those above it are expanded.

let shown = 1;
for bookmark in pdf.bookmarks {
    let depth = bookmark.depth;
    if depth > shown { continue; }
    if depth > params.levels {
        report(bookmark, #{ title: bookmark.title, depth: depth });
        return;
    }
    shown = if bookmark.expanded { depth + 1 } else { depth };
}
