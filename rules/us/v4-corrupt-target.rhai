//! ---
//! title:
//!   en: Links and bookmarks lead to files that open
//!   ja: リンクとしおりの移動先のファイルを開ける
//! each: link
//! formats: ["4.0"]
//! where: { reach: unreadable, target_file.pdf_problem: { not: [null, unreadable] } }
//! severity: warning
//! group: [target]
//! message:
//!   en: a link leads to {target}, which does not open
//!   ja: リンクの移動先 {target} を開けません
//! help:
//!   en: Replace that file with a sound PDF without a password.
//!   ja: そのファイルを、パスワードのない正常なPDFに差し替えてください。
//! variants:
//!   bookmark:
//!     message:
//!       en: a bookmark leads to {target}, which does not open
//!       ja: しおりの移動先 {target} を開けません
//! when:
//!   - { variant: message, sources: [US-eCTD4-547] }
//!   - { variant: bookmark, sources: [US-eCTD4-539] }
//! ---
//! FDA counts this against the linking file too, also where the target was sent earlier.

report(link, if link.kind == "bookmark" { "bookmark" } else { "message" }, #{ target: link.target_path });
