//! ---
//! title: { en: A bookmark is short enough for the gateway, ja: しおりが申請電子データシステムで扱える長さである }
//! each: link
//! formats: [3.2.2]
//! where: { kind: bookmark, chained: false, title: { matches: "(?s)^.{50}" } }
//! severity: warning
//! sources: [jp-gateway]
//! params: { max_characters: 500 }
//! group: [start]
//! message:
//!   en: the bookmark "{start}…" has {length} characters, and the gateway is reported to stop PDFs with more than about {max_characters}
//!   ja: しおり「{start}…」が {length} 文字あります。約 {max_characters} 文字を超えると、申請電子データシステムでエラーになる事例が報告されています
//! help:
//!   en: Shorten the bookmark. Often a paragraph was given a heading style in Word by mistake.
//!   ja: しおりを短くしてください。Word で本文の段落に見出しスタイルが設定されていることがよくあります。
//! ---
//! PMDA publishes no limit: the figure comes from a vendor's customer cases. Characters are counted,
//! not bytes. Titles under 50 characters are never looked at.

if link.title_length > params.max_characters {
    report(link, #{ start: link.title.sub_string(0, 30), length: link.title_length });
}
