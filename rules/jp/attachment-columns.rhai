//! ---
//! title: { en: The Excel list of attached documents has the eight columns, ja: 添付資料一覧（Excel）に所定の8項目がある }
//! each: file
//! formats: [3.2.2]
//! where: { extension: [xls, xlsx, xlsm], sections: { within: "1.12" } }
//! severity: warning
//! sources: [jp-4.7.2]
//! params:
//!   columns: [添付資料番号, タイトル, 著者, 試験実施期間, 試験実施場所, 報種類, 掲載誌, 評価資料・参考資料の別]
//! message:
//!   en: 'the header in row {row} of the sheet "{sheet}" lacks these columns: {missing}'
//!   ja: シート「{sheet}」の {row} 行目の見出しに、次の項目がありません：{missing}
//! help:
//!   en: "Give the list one row for each document, under these headers: {columns}."
//!   ja: 次の見出しを設け、1資料を1行として記載してください：{columns}
//! variants:
//!   no-header:
//!     message:
//!       en: no sheet has a header row with the columns of the list of attached documents
//!       ja: 添付資料一覧の見出し行が、どのシートにもありません
//!   no-rows:
//!     message:
//!       en: the sheet "{sheet}" has its header, and lists no document
//!       ja: シート「{sheet}」には見出しだけがあり、資料が記載されていません
//!   unreadable:
//!     message:
//!       en: the workbook does not open, so its columns are unknown
//!       ja: ブックを開けないため、項目を確認できません
//! ---
//! Reviewers sort and search this list, so they rely on its columns. A title above the header, line
//! breaks in a header and notes such as （国内、海外） are common, and no fault.

fn plain(text) { text.normalized().replaced("[\\s・/、,]|資料|の別", "") }

let sheets = file.sheets;
if sheets == () { not_checked(file, "unreadable"); return; }
let best = #{ missing: params.columns };
for sheet in sheets {
    for (row, index) in sheet.rows {
        let headers = plain(row.cells.joined("|"));
        let missing = params.columns.filter(|column| !headers.contains(plain(column)));
        if missing.len() < best.missing.len() {
            best = #{ missing: missing, sheet: sheet.name, row: row.number, is_last: index == sheet.rows.len() - 1 };
        }
    }
}
// A title such as 添付資料番号一覧 may name one column, and is no header for that.
if best.missing.len() >= params.columns.len() - 1 {
    report(file, "no-header");
} else if !best.missing.is_empty() {
    report(file, best);
} else if best.is_last {
    report(file, "no-rows", best);
}
