//! ---
//! title: { en: Bookmarks are not nested too deeply, ja: しおりの階層が深すぎない }
//! each: link
//! where: { has_children: true, chained: false }
//! severity: warning
//! sources: [spec7-bookmark-depth]
//! params: { levels: 4 }
//! group: true
//! message:
//!   en: the bookmark "{title}" is at level {levels} and has others below it, but at most {levels} levels are advised
//!   ja: 第{levels}階層のしおり「{title}」の下に、さらにしおりがあります。推奨は第{levels}階層までです
//! help:
//!   en: Move the deeper bookmarks up, or remove them, unless they help the review.
//!   ja: 審査に有用な場合を除き、下位のしおりを上の階層に移すか、削除してください。
//! ---
//! Each level is indented further, so deep bookmarks take the room that the page needs on the screen.

if link.depth == params.levels { report(link, #{ title: link.title }); }
