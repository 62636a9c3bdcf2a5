//! ---
//! title: { en: Each link and bookmark leads somewhere, ja: リンクとしおりの移動先が存在する }
//! each: link
//! where: { reach: { not: [found, web, absolute] }, action: ["", GoTo, GoToR, Launch, URI] }
//! severity: warning
//! sources: [spec7-link-target]
//! group: [target]
//! message:
//!   en: a link leads to {target}, which does not exist
//!   ja: リンクの移動先 {target} がありません
//! help:
//!   en: Set the target again, or remove the link or bookmark. Its path counts from the folder of this PDF.
//!   ja: 移動先を設定し直すか、リンク又はしおりを削除してください。パスはこのPDFのフォルダを起点とします。
//! variants:
//!   bookmark:
//!     message: { en: 'the bookmark "{title}" leads to {target}, which does not exist', ja: "しおり「{title}」の移動先 {target} がありません" }
//!   case:
//!     message: { en: "a link leads to {target}, which does not exist; {see} does, and differs in letter case", ja: "リンクの移動先 {target} がありません。大文字・小文字だけが異なる {see} があります" }
//!     help: &case { en: "Spell the path exactly as the file is named. Windows ignores the difference, but the agency's system may not.", ja: パスをファイル名のとおりに記述してください。Windows では区別されませんが、当局のシステムでは区別されることがあります。 }
//!   bookmark-case:
//!     message: { en: 'the bookmark "{title}" leads to {target}, which does not exist; {see} does, and differs in letter case', ja: "しおり「{title}」の移動先 {target} がありません。大文字・小文字だけが異なる {see} があります" }
//!     help: *case
//!   outside:
//!     message: { en: 'a link leads to "{href}", which is in no sequence', ja: "リンクの移動先「{href}」が、どの提出連続番号フォルダにも含まれません" }
//!   bookmark-outside:
//!     message: { en: 'the bookmark "{title}" leads to "{href}", which is in no sequence', ja: "しおり「{title}」の移動先「{href}」が、どの提出連続番号フォルダにも含まれません" }
//!   page:
//!     message: { en: "a link leads to page {number} of {target}, whose last page is {last}", ja: "リンクの移動先が {target} の {number} ページですが、最終ページは {last} ページです" }
//!   bookmark-page:
//!     message: { en: 'the bookmark "{title}" leads to page {number} of {target}, whose last page is {last}', ja: "しおり「{title}」の移動先が {target} の {number} ページですが、最終ページは {last} ページです" }
//!   lost-page:
//!     message: { en: "a link leads to a page that is not in {target}", ja: "リンクの移動先のページが {target} にありません" }
//!   bookmark-lost-page:
//!     message: { en: 'the bookmark "{title}" leads to a page that is not in {target}', ja: "しおり「{title}」の移動先のページが {target} にありません" }
//!   destination:
//!     message: { en: 'a link leads to the named destination "{name}", which {target} does not have', ja: "リンクの移動先の名前「{name}」が {target} にありません" }
//!   bookmark-destination:
//!     message: { en: 'the bookmark "{title}" leads to the named destination "{name}", which {target} does not have', ja: "しおり「{title}」の移動先の名前「{name}」が {target} にありません" }
//!   inactive:
//!     message: { en: a link has no target, ja: リンクに移動先が設定されていません }
//!   bookmark-inactive:
//!     message: { en: 'the bookmark "{title}" has no target', ja: "しおり「{title}」に移動先が設定されていません" }
//!   absent-sequence:
//!     message: { en: "the sequence {sequence} was not supplied, so links and bookmarks into it cannot be followed", ja: "提出連続番号 {sequence} のフォルダがないため、そこへのリンクとしおりを確認できません" }
//!   other-application:
//!     message: { en: "links or bookmarks lead into the application {name}, which was not supplied", ja: "別の申請 {name} へのリンクとしおりは確認できません" }
//!   unreadable:
//!     message: { en: "{target} does not open, so links and bookmarks into it cannot be followed", ja: "{target} を開けないため、そこへのリンクとしおりを確認できません" }
//! ---
//! A reviewer who follows a dead link has to search for the document. A bookmark that only groups
//! others needs no target. A missing file that a leaf names is left to ich/missing-file.

let target = link.target_path;
let folder = target.replaced("/.*", "");
let values = #{ target: target, title: link.title };
let fault = "";
switch link.reach {
    "none" => {
        if link.has_children || link.action_count > 1 { return; }
        fault = "inactive";
    }
    "missing" => {
        if link.target_has_leaf { return; }
        let meant = link.meant_file;
        if meant != () {
            fault = "case";
            values.see = meant;
        }
    }
    "outside" => {
        fault = "outside";
        values.href = link.href;
    }
    "no-page" => {
        fault = if link.target_page == () { "lost-page" } else { "page" };
        values += #{ number: link.target_page, last: link.target_file.pdf.page_count };
    }
    "no-destination" => {
        fault = "destination";
        values.name = link.destination ?? link.href.replaced(".*#nameddest=", "");
    }
    "absent-sequence" => {
        // The agency cannot have a later sequence either.
        if parse_int(folder) < (link.sequence.number ?? 10000) {
            not_checked(link.file, "absent-sequence", #{ sequence: folder });
            return;
        }
    }
    "other-application" => {
        not_checked(link.file, "other-application", #{ name: target.split("/")[1] });
        return;
    }
    _ => {
        not_checked(link.file, "unreadable", #{ target: target });
        return;
    }
}
if link.kind == "bookmark" {
    report(link, if fault == "" { "bookmark" } else { "bookmark-" + fault }, values);
} else if fault == "" {
    report(link, values);
} else {
    report(link, fault, values);
}
