//! The first rows of each sheet of a workbook, where its headers are.

use std::io::Cursor;
use std::panic::{AssertUnwindSafe, catch_unwind};

use calamine::{Data, Reader, Sheets};

use crate::source::limits::Limit;

const ROWS: usize = 20;
const COLUMNS: u32 = 256;

pub struct Sheet {
    pub name: String,
    /// The first rows that hold anything, each with its number from 1 and its cells from column A.
    pub rows: Vec<(u32, Vec<String>)>,
}

impl Sheet {
    /// Takes cells in reading order, so that a huge sheet is never held.
    fn of(name: &str, cells: impl Iterator<Item = ((u32, u32), Data)>) -> Self {
        let mut rows: Vec<(u32, Vec<String>)> = Vec::new();
        let texts = cells.map(|(place, value)| (place, value.to_string()));
        for ((row, column), text) in texts.filter(|((_, column), text)| *column < COLUMNS && !text.trim().is_empty()) {
            if rows.last().is_none_or(|(number, _)| *number != row + 1) {
                if rows.len() == ROWS {
                    break;
                }
                rows.push((row + 1, Vec::new()));
            }
            if let Some((_, cells)) = rows.last_mut() {
                cells.resize(column as usize, String::new());
                cells.push(text);
            }
        }
        Self { name: name.to_owned(), rows }
    }
}

/// Returns `None` for a file that does not open as a workbook.
pub fn read_sheets(bytes: &[u8]) -> Option<Vec<Sheet>> {
    let unpacked_size = zip::ZipArchive::new(Cursor::new(bytes)).ok().and_then(|archive| archive.decompressed_size());
    if unpacked_size.unwrap_or(bytes.len() as u128) > u128::from(Limit::OfficeMb.get()) {
        return None;
    }
    catch_unwind(AssertUnwindSafe(|| read_unguarded(bytes))).ok().flatten()
}

fn read_unguarded(bytes: &[u8]) -> Option<Vec<Sheet>> {
    let mut workbook = calamine::open_workbook_auto_from_rs(Cursor::new(bytes)).ok()?;
    let names = workbook.sheet_names();
    let read = |name: &String| match &mut workbook {
        Sheets::Xlsx(workbook) => {
            let mut reader = workbook.worksheet_cells_reader(name).ok()?;
            let cells = std::iter::from_fn(|| reader.next_cell().ok().flatten());
            Some(Sheet::of(name, cells.map(|cell| (cell.get_position(), cell.get_value().clone().into()))))
        }
        other => {
            let range = other.worksheet_range(name).ok()?;
            let (top, left) = range.start().unwrap_or_default();
            Some(Sheet::of(
                name,
                range
                    .used_cells()
                    .map(|(row, column, value)| ((top + row as u32, left + column as u32), value.clone())),
            ))
        }
    };
    Some(names.iter().filter_map(read).collect())
}
