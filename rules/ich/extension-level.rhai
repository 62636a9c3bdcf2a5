//! ---
//! title: { en: "A node extension stands under a lowest-level heading", ja: "ノード拡張が最下位の見出し要素の下にある" }
//! each: heading
//! formats: [3.2.2]
//! where: { is_extension: true, parent.is_lowest: false }
//! severity: warning
//! sources: [spec6-node-extension]
//! supersedes: [ich/valid, ich/node-extension]
//! message:
//!   en: the node extension "{title}" stands directly in section {section}, which has subheadings of its own
//!   ja: ノード拡張「{title}」が、下位の項を持つ {section} 項の直下にあります
//! help:
//!   en: Move it under the subheading that its documents belong to.
//!   ja: 文書が該当する最下位の項の下に移動してください。
//! ---
//! A node extension may refine the CTD below its lowest level, but not compete with its headings. Where
//! the DTD forbids it too, the finding is an error.

report(heading, #{ section: heading.section, title: heading.title });
