//! ---
//! title: { en: "A node extension has a title", ja: "ノード拡張にタイトルがある" }
//! each: heading
//! formats: [3.2.2]
//! where: { is_extension: true, title: "" }
//! severity: error
//! sources: [qa36-20]
//! supersedes: [ich/valid]
//! message:
//!   en: the node extension has no title, or one of only white space
//!   ja: ノード拡張のタイトルがないか、空白だけです
//! help:
//!   en: Write a title that says what its documents have in common, such as the study.
//!   ja: 試験名など、含まれる文書のまとまりが分かるタイトルを記述してください。
//! ---
//! A node extension is known by its title alone, both to the reviewer and in later sequences.

report(heading.element.first("title") ?? heading.element);
