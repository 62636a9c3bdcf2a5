//! ---
//! title: { en: "A leaf has a title", ja: "リーフにタイトルがある" }
//! each: leaf
//! formats: [3.2.2]
//! where: { title: { matches: '^\s*$' } }
//! severity: error
//! sources: [qa36-20]
//! supersedes: [ich/valid]
//! params: { exempt: [delete] }
//! message:
//!   en: the leaf has no title, or one of only white space
//!   ja: リーフのタイトルがないか、空白だけです
//! help:
//!   en: Write a title that tells the reviewer what the document is.
//!   ja: 文書の内容が分かるタイトルを記述してください。
//! ---
//! The title is all that a reviewer sees of a document in the table of contents. ICH exempts delete
//! leaves; a region that does not sets `exempt` to an empty list.

if leaf.operation in params.exempt { return; }
// A misspelt title element, or markup inside the title, breaks the grammar and is reported there.
for child in leaf.element.children {
    if child.name !in ["title", "link-text", "property"] || child.name == "title" && !child.children.is_empty() { return; }
}
report(leaf.at("title"));
