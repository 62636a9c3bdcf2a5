//! The headers and rows of SAS datasets, as members of a file.

use super::Value;
use super::value::record;
use crate::dossier::{Dossier, FileId};
use crate::formats::xpt::{Cell, Dataset};

/// The most rows that one call returns. The others are passed over as they stream by.
const ROW_LIMIT: usize = 10_000;

pub(super) fn dataset(dossier: &Dossier, file: FileId) -> Option<Value> {
    Some(match dossier.dataset(file)? {
        Ok(dataset) => {
            let variables = dataset
                .variables
                .iter()
                .map(|variable| record! { name: &variable.name, label: &variable.label, is_text: variable.is_text });
            record! { problem: Value::None, name: &dataset.name, variables: Value::list(variables) }
        }
        Err(problem) => record! { problem: problem.name(), name: "", variables: Value::List(Vec::new()) },
    })
}

/// The first rows, or the first whose variable has a value.
pub(super) fn rows(dossier: &Dossier, file: FileId, count: usize, wanted: Option<(&str, &str)>) -> Option<Value> {
    let dataset = Dataset::open(dossier.open(file).ok()?, dossier[file].size).ok()?;
    let names: Vec<String> = dataset.header.variables.iter().map(|variable| variable.name.clone()).collect();
    let wanted =
        wanted.map(|(variable, value)| (names.iter().position(|name| name.eq_ignore_ascii_case(variable)), value));
    let is_wanted = |row: &Vec<Cell>| {
        wanted.is_none_or(|(column, value)| {
            column.is_some_and(|column| matches!(&row[column], Cell::Text(text) if text == value))
        })
    };
    let value = |cell: Cell| match cell {
        Cell::Text(text) => text.into(),
        Cell::Number(number) => number.into(),
        Cell::Missing => Value::None,
    };
    Some(Value::list(
        dataset
            .filter(is_wanted)
            .take(count.min(ROW_LIMIT))
            .map(|row| Value::map(names.iter().cloned().zip(row.into_iter().map(value)))),
    ))
}
