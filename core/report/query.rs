//! The result of a query, as JSON or as a table.

use indexmap::IndexSet;
use serde_json::{Value as Json, json};
use unicode_width::UnicodeWidthStr;

use super::terminal::{BOLD, harmless, paint};
use crate::dossier::Dossier;
use crate::dossier::graph::{Kind, Value};

/// The properties that tell one node of a kind from another.
fn summary(kind: Kind) -> &'static [&'static str] {
    match kind {
        Kind::Application => &["name", "region"],
        Kind::Sequence => &["name", "format"],
        Kind::Folder | Kind::Backbone => &[],
        Kind::File => &["size"],
        Kind::Heading => &["section", "title"],
        Kind::Leaf => &["id", "section", "operation", "state", "title", "file"],
        Kind::Violation => &["name", "found"],
        Kind::Element => &["name", "text"],
        Kind::Pdf => &["version", "page_count"],
        Kind::Page => &["width", "height"],
        Kind::Font => &["name", "embedded"],
        Kind::Link => &["title", "reach", "target_path", "target_page"],
        Kind::Stf => &["study_id", "title"],
        Kind::Context => &["id", "action", "code", "priority"],
        Kind::Document => &["id", "title", "file"],
        Kind::Definition => &["keyword_type", "code", "name"],
        Kind::Study => &["id", "section", "title"],
    }
}

/// A node as a row of its own is an object. Within a row, it is its place.
fn row(dossier: &Dossier, value: &Value) -> Json {
    let as_place =
        |value: &Value| value.to_json(&mut |handle| handle.location(dossier).map(|at| dossier.describe(at)).into());
    let Value::Node(node) = value else { return as_place(value) };
    let at = dossier.location(*node);
    let mut object = json!({ "path": dossier.path_of(at) });
    for (name, number) in [("line", dossier.line_and_column(at).map(|(line, _)| line)), ("page", at.page())] {
        if let Some(number) = number {
            object[name] = number.into();
        }
    }
    for name in summary(node.kind()) {
        object[name] = dossier.get(*node, name, &[]).map_or(Json::Null, |value| as_place(&value));
    }
    object
}

pub fn to_json(dossier: &Dossier, result: &Value) -> Json {
    match result {
        Value::List(items) => items.iter().map(|item| row(dossier, item)).collect(),
        single => row(dossier, single),
    }
}

fn cell(value: &Json) -> String {
    match value {
        Json::Null => String::new(),
        Json::String(text) => harmless(text),
        Json::Array(items) => items.iter().map(cell).collect::<Vec<_>>().join(", "),
        other => harmless(&other.to_string()),
    }
}

pub fn to_table(result: &Json) -> String {
    let rows = result.as_array().map_or(std::slice::from_ref(result), Vec::as_slice);
    let columns: IndexSet<&String> = rows.iter().filter_map(Json::as_object).flat_map(|object| object.keys()).collect();
    let cells = |row: &Json| match row {
        Json::Object(_) => columns.iter().map(|column| cell(&row[column.as_str()])).collect(),
        Json::Array(items) => items.iter().map(cell).collect(),
        single => vec![cell(single)],
    };
    let header = (!columns.is_empty()).then(|| columns.iter().map(|column| harmless(column)).collect());
    let lines: Vec<Vec<String>> = header.into_iter().chain(rows.iter().map(cells)).collect();
    let width = |column: usize| lines.iter().filter_map(|line| Some(line.get(column)?.width())).max().unwrap_or(0);
    let widths: Vec<usize> = (0..lines.iter().map(Vec::len).max().unwrap_or(0)).map(width).collect();
    let mut out = String::new();
    for (index, line) in lines.iter().enumerate() {
        let padded: Vec<String> = line
            .iter()
            .zip(&widths)
            .map(|(text, width)| format!("{text}{}", " ".repeat(width - text.width())))
            .collect();
        let line = padded.join("  ").trim_end().to_owned();
        out += &if index == 0 && !columns.is_empty() { paint(BOLD, line) } else { line };
        out.push('\n');
    }
    if rows.is_empty() { "no result\n".to_owned() } else { out }
}
