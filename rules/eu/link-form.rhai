//! ---
//! title:
//!   en: Links between PDFs follow ISO 32000-1
//!   ja: PDF間のリンクが ISO 32000-1 に従っている
//! each: link
//! formats: [3.2.2]
//! where: { action: [GoToR, Launch, JavaScript] }
//! severity: warning
//! sources: [eu-16.BP10]
//! group: true
//! supersedes: [pdf/plug-ins]
//! message:
//!   en: "a link or bookmark stores its path with backslashes: {href}"
//!   ja: リンク又はしおりのパスがバックスラッシュで記録されています：{href}
//! help:
//!   en: Make the link again with a tool that writes forward slashes. A viewer may show backslashes either way.
//!   ja: スラッシュで記録するツールでリンクを作り直してください。ビューアの表示では区別できないことがあります。
//! variants:
//!   script:
//!     message:
//!       en: a link or bookmark runs JavaScript
//!       ja: リンク又はしおりがJavaScriptを実行します
//!     help:
//!       en: Replace it with a "Go to a page view" action.
//!       ja: 「ページ表示に移動」のアクションに置き換えてください。
//! ---
//! Only such links work in every viewer. Whether a Launch action is a deviation is open, so it passes.

if link.action == "JavaScript" {
    report(link, "script");
} else if link.href.contains("\\") && link.reach != "absolute" {
    report(link, #{ href: link.href });
}
