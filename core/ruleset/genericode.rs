//! Code lists in OASIS genericode, the form in which agencies publish their eCTD 4.0 vocabularies.

use std::path::Path;

use anyhow::{Context, Result, anyhow, ensure};
use serde_json::{Map, Value as Json, json};

use crate::formats::xml::{Document, ElementId, Tree};

/// The lists of a file, or of all genericode files in a folder, by their OIDs.
pub(super) fn read(path: &Path) -> Result<Map<String, Json>> {
    let mut files = vec![path.to_owned()];
    if path.is_dir() {
        files = super::pack_files(path, "")?.into_iter().filter_map(|(_, place)| place.on_disk()).collect();
        files.retain(|file| {
            file.extension().is_some_and(|end| end.eq_ignore_ascii_case("gc") || end.eq_ignore_ascii_case("xml"))
        });
        ensure!(!files.is_empty(), "{} holds no .gc or .xml file", path.display());
    }
    let read = |file: &Path| parse(&std::fs::read(file)?);
    files
        .iter()
        .map(|file| read(file).with_context(|| format!("cannot read the code list {}", file.display())))
        .collect()
}

fn parse(bytes: &[u8]) -> Result<(String, Json)> {
    let document = Document::parse(bytes);
    let line = |start| document.text.position(start).0;
    let tree =
        document.tree.as_ref().map_err(|error| anyhow!("line {} is not well-formed XML", line(error.span.start)))?;
    let root = tree.root();
    ensure!(tree[root].local_name() == "CodeList", "its root element is not genericode's CodeList");
    let text = |path: &str| tree.first(root, path).map_or("", |element| tree[element].text.trim());
    let places = ["CanonicalVersionUri", "CanonicalUri", "LocationUri"];
    let oid = places.iter().find_map(|place| oid_in(text(&format!("Identification/{place}"))));
    let oid = oid.context("its CanonicalVersionUri holds no OID")?;

    let columns = tree.select(root, "ColumnSet/Column");
    let column_named = |name: &str| {
        columns.iter().position(|&column| {
            let short_name = tree.child(column, "ShortName").map(|name| tree[name].text.trim());
            [tree[column].value("Id"), short_name].into_iter().flatten().any(|own| own.eq_ignore_ascii_case(name))
        })
    };
    let key = tree.first(root, "ColumnSet/Key/ColumnRef").and_then(|key| column_named(tree[key].value("Ref")?));
    let (code_column, status_column) = (column_named("code").or(key).unwrap_or(0), column_named("status"));
    let (mut codes, mut retired) = (Vec::new(), Vec::new());
    for row in tree.select(root, "SimpleCodeList/Row") {
        let cells = cells(tree, row, column_named);
        let cell = |wanted: usize| cells.iter().find(|(column, _)| *column == wanted).map(|(_, text)| *text);
        let status = status_column.and_then(cell).unwrap_or_default().to_lowercase();
        let is_retired = ["retired", "inactive", "deprecated", "non_current"].contains(&status.as_str());
        if is_retired { &mut retired } else { &mut codes }.extend(cell(code_column));
    }
    ensure!(!codes.is_empty() || !retired.is_empty(), "it lists no code");
    let name = Some(text("Identification/ShortName")).filter(|name| !name.is_empty()).unwrap_or(oid);
    Ok((oid.to_owned(), json!({ "name": name, "codes": codes, "retired": retired })))
}

/// A value without `ColumnRef` belongs to the column after that of the value before it.
fn cells(tree: &Tree, row: ElementId, column_named: impl Fn(&str) -> Option<usize>) -> Vec<(usize, &str)> {
    let mut next = 0;
    let cell = |value: ElementId| {
        let column = tree[value].value("ColumnRef").and_then(&column_named).unwrap_or(next);
        next = column + 1;
        Some((column, tree[tree.child(value, "SimpleValue")?].text.trim()))
    };
    tree.select(row, "Value").into_iter().filter_map(cell).collect()
}

fn oid_in(uri: &str) -> Option<&str> {
    let runs = uri.split(|c: char| !c.is_ascii_digit() && c != '.').map(|run| run.trim_matches('.'));
    runs.max_by_key(|run| run.len()).filter(|run| run.matches('.').count() >= 4)
}
