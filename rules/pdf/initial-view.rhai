//! ---
//! title: { en: A PDF opens with the standard view, ja: PDFの開き方が標準の設定である }
//! each: pdf
//! severity: warning
//! sources: [qa-55]
//! params: { aspects: [pane, layout, zoom, page] }
//! message:
//!   en: the PDF opens {faults_en}
//!   ja: PDFの開き方が標準と異なります。{faults_ja}
//! help:
//!   en: Under File > Properties > Initial View, choose "Bookmarks Panel and Page", the default layout and magnification, and page 1.
//!   ja: 「ファイル」>「プロパティ」>「開き方」で、表示を「しおりパネルとページ」、ページレイアウトと倍率を「デフォルト」、開くページを 1 にしてください。
//! variants:
//!   no-bookmarks:
//!     message:
//!       en: the PDF opens {faults_en}
//!       ja: PDFの開き方が標準と異なります。{faults_ja}
//!     help:
//!       en: Under File > Properties > Initial View, choose "Page Only", the default layout and magnification, and page 1.
//!       ja: 「ファイル」>「プロパティ」>「開き方」で、表示を「ページのみ」、ページレイアウトと倍率を「デフォルト」、開くページを 1 にしてください。
//! ---
//! A reviewer's own layout and magnification should hold in every document. One dialog sets the whole view,
//! so a file gets one finding. Clauses can test the booleans `hidden_bookmarks`, `empty_pane`, `other_pane`
//! (a further pane or full screen, without bookmarks), `layout`, `zoom` and `page`.

let has_bookmarks = pdf.bookmark_count > 0;
let mode = pdf.page_mode;
let pane = "pane" in params.aspects;
let values = #{
    hidden_bookmarks: pane && has_bookmarks && mode != "UseOutlines",
    empty_pane: pane && !has_bookmarks && mode == "UseOutlines",
    other_pane: pane && !has_bookmarks && !(mode in ["UseNone", "UseOutlines"]),
    layout: "layout" in params.aspects && pdf.page_layout != (),
    zoom: "zoom" in params.aspects && pdf.opening_zoom != "inherit",
    page: "page" in params.aspects && pdf.opening_page != 1,
};
if !(true in values.values()) { return; }

// What Acrobat's dialog calls a setting, in English and Japanese.
fn label(setting) {
    #{
        UseThumbs: ["Pages Panel and Page", "ページパネルとページ"], UseOC: ["Layers Panel and Page", "レイヤーパネルとページ"],
        UseAttachments: ["Attachments Panel and Page", "添付ファイルパネルとページ"], FullScreen: ["Full Screen", "フルスクリーン"],
        SinglePage: ["Single Page", "単一ページ"], OneColumn: ["Single Page Continuous", "連続ページ"],
        TwoPageLeft: ["Two-Up", "見開きページ"], TwoPageRight: ["Two-Up", "見開きページ"],
        TwoColumnLeft: ["Two-Up Continuous", "連続見開きページ"], TwoColumnRight: ["Two-Up Continuous", "連続見開きページ"],
        Fit: ["Fit Page", "全体表示"], FitH: ["Fit Width", "幅に合わせる"], FitV: ["Fit Height", "高さに合わせる"],
        FitBH: ["Fit Visible", "描画領域の幅に合わせる"],
    }.get(setting) ?? [setting, setting]
}

let faults = [];
if values.hidden_bookmarks { faults.push(["without showing its bookmarks", "しおりがあるのに、しおりパネルが表示されません"]); }
if values.empty_pane { faults.push(["with an empty bookmarks panel", "しおりがないのに、しおりパネルが表示されます"]); }
if values.other_pane { faults.push([`as "${label(mode)[0]}"`, `表示が「${label(mode)[1]}」です`]); }
if values.layout { faults.push([`in the layout "${label(pdf.page_layout)[0]}"`, `ページレイアウトが「${label(pdf.page_layout)[1]}」です`]); }
if values.zoom { faults.push([`at the magnification "${label(pdf.opening_zoom)[0]}"`, `倍率が「${label(pdf.opening_zoom)[1]}」です`]); }
if values.page { faults.push([`on page ${pdf.opening_page}`, `${pdf.opening_page} ページ目が開きます`]); }
values.faults_en = faults.map(|fault| fault[0]);
values.faults_ja = faults.map(|fault| fault[1]).joined("。");
if has_bookmarks { report(pdf, values); } else { report(pdf, "no-bookmarks", values); }
