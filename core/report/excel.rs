//! The Excel report. Each cell is written as a text or a number, so none can be a formula.

use anyhow::Result;
use rust_xlsxwriter::{Format, FormatAlign, Workbook, Worksheet};
use unicode_width::UnicodeWidthStr;

use super::Report;
use super::table::Table;
use super::terminal::harmless;

const LONGEST_CELL: usize = 32_000;
const WIDEST_COLUMN: usize = 70;

pub(super) fn render(reports: &[Report]) -> Result<Vec<u8>> {
    let sheets: [fn(&Report) -> Table; 7] = [
        Report::provenance_table,
        Report::findings_table,
        Report::checklist_table,
        Report::view_table,
        Report::counts_table,
        Report::waived_table,
        Report::unchecked_table,
    ];
    let mut workbook = Workbook::new();
    for table_of in sheets {
        let of_application = |report: &Report| {
            let mut table = table_of(report);
            if reports.len() > 1 {
                table.columns.insert(0, report.lang.pick("Application", "申請"));
                table.rows.iter_mut().for_each(|row| row.insert(0, report.dossier.name.clone()));
            }
            table
        };
        let joined = reports.iter().map(of_application).reduce(|mut all, next| {
            all.rows.extend(next.rows);
            all
        });
        if let Some(table) = joined {
            fill(workbook.add_worksheet(), &table)?;
        }
    }
    Ok(workbook.save_to_buffer()?)
}

fn fill(sheet: &mut Worksheet, table: &Table) -> Result<()> {
    let header = Format::new().set_bold().set_background_color("#E8EDF3");
    let body = Format::new().set_text_wrap().set_align(FormatAlign::Top);
    sheet.set_name(table.title)?.set_freeze_panes(1, 0)?;
    sheet.autofilter(0, 0, table.rows.len().try_into()?, (table.columns.len() - 1).try_into()?)?;
    for (index, name) in table.columns.iter().enumerate() {
        let column = index.try_into()?;
        let widest = table.rows.iter().map(|row| row[index].width()).fold(name.width(), usize::max);
        sheet.set_column_width(column, (widest.min(WIDEST_COLUMN) + 4) as f64)?;
        sheet.write_string_with_format(0, column, *name, &header)?;
        for (row, cells) in (1..).zip(&table.rows) {
            let text: String = harmless(&cells[index]).chars().take(LONGEST_CELL).collect();
            // A sequence number keeps its zeros.
            match text.parse::<u16>().ok().filter(|number| number.to_string() == text) {
                Some(number) => sheet.write_number_with_format(row, column, number, &body)?,
                None => sheet.write_string_with_format(row, column, text, &body)?,
            };
        }
    }
    Ok(())
}
