//! ---
//! title: { en: The list of attached documents comes as both PDF and Excel, ja: 添付資料一覧がPDF形式とExcel形式の両方で提出されている }
//! each: heading
//! formats: [3.2.2]
//! where: { backbone.region: jp }
//! severity: error
//! sources: [jp-4.7.2]
//! params: { block: m1-12, excel: [xls, xlsx, xlsm] }
//! message:
//!   en: the block {block} has no list of attached documents, neither as PDF nor as Excel
//!   ja: "{block} に添付資料一覧がありません（PDF形式、Excel形式とも）"
//! help:
//!   en: Give the block {block} one doc-content for the PDF and one for the Excel workbook.
//!   ja: "{block} の content-block に、PDFファイルとExcelファイルの doc-content をそれぞれ記述してください。"
//! variants:
//!   no-excel:
//!     message:
//!       en: the list of attached documents ({block}) has no Excel version
//!       ja: 添付資料一覧（{block}）にExcel形式のファイルがありません
//!   no-pdf:
//!     message:
//!       en: the list of attached documents ({block}) has no PDF version
//!       ja: 添付資料一覧（{block}）にPDF形式のファイルがありません
//! ---
//! Reviewers read the PDF, and sort and filter the workbook. Both stay in Module 1 for as long as
//! the application lasts.

import "lib/jp" as jp;

fn leaves_below(heading) {
    let leaves = heading.leaves;
    for below in heading.headings { leaves += leaves_below(below); }
    leaves
}

let block = params.block;
let is_there = |element| element.attribute("param") == block;
if heading.name == block {
    // The two files may be spread over a repeated block, which jp/m1-blocks reports.
    if heading.backbone.root.descendants("content-block").filter(is_there).len() > 1 { return; }
} else if heading.name != "m1" || heading.backbone.root.descendants("content-block").some(is_there) {
    return;
}

let leaves = leaves_below(heading).filter(|leaf| leaf.operation != "delete");
// Without the block, a workbook shows that it is there under a wrong number.
if heading.name != block {
    for leaf in leaves { if jp::extension(leaf) in params.excel { return; } }
    leaves = [];
}
// A document that lacks its reference, or that merely was not restated, is reported as that.
if leaves.some(|leaf| leaf.href.is_blank()) { return; }
if jp::has_lost_entries(heading.sequence, block) { return; }

let has_pdf = false;
let has_excel = false;
for leaf in leaves {
    has_pdf |= jp::extension(leaf) == "pdf";
    has_excel |= jp::extension(leaf) in params.excel;
}
if !has_pdf && !has_excel {
    report(heading);
} else if !has_excel {
    report(heading, "no-excel");
} else if !has_pdf {
    report(heading, "no-pdf");
}
