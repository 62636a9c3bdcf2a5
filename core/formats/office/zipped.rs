//! Office Open XML: `.docx`, `.xlsx`, `.pptx` and their forms with macros.

use std::io::{BufReader, Cursor, Read};

use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

use super::Office;
use crate::source::limits::Limit;

pub(super) fn read(bytes: Cursor<&[u8]>) -> Option<Office> {
    let mut archive = ZipArchive::new(bytes).ok()?;
    let names: Vec<String> = archive.file_names().flatten().map(String::from).collect();
    let folders = [("word/", "word"), ("xl/", "excel"), ("ppt/", "powerpoint")];
    let (_, application) = folders.into_iter().find(|(folder, _)| names.iter().any(|name| name.starts_with(folder)))?;
    let holds_settings = |name: &&String| {
        ["word/settings.xml", "xl/workbook.xml", "ppt/presentation.xml"].contains(&name.as_str())
            || name.starts_with("xl/worksheets/") && name.ends_with(".xml")
    };
    let (mut protected, mut budget) = (false, Limit::OfficeMb.get() * 2);
    for name in names.iter().filter(holds_settings) {
        let mut part = archive.by_name(name).ok()?.take(budget);
        protected = protected || has_protection(&mut part);
        budget = part.limit();
    }
    let macros = names.iter().any(|name| name.ends_with("vbaProject.bin") || name.starts_with("xl/macrosheets/"));
    Some(Office { application: Some(application), is_zipped: true, encrypted: false, protected, macros })
}

fn has_protection(part: impl Read) -> bool {
    let mut reader = quick_xml::Reader::from_reader(BufReader::new(part));
    let mut buffer = Vec::new();
    loop {
        match reader.read_event_into(&mut buffer) {
            Ok(Event::Start(element) | Event::Empty(element)) if restricts(&element) => return true,
            Ok(Event::Eof) | Err(_) => return false,
            Ok(_) => buffer.clear(),
        }
    }
}

/// Tools write these elements with every switch off too, so the attributes decide.
fn restricts(element: &BytesStart) -> bool {
    let switches: &[&str] = match element.local_name().as_ref() {
        "sheetProtection" => &["sheet"],
        "workbookProtection" => &["lockStructure", "lockWindows"],
        "documentProtection" => &["enforcement"],
        "fileSharing" | "writeProtection" | "modifyVerifier" => &[],
        _ => return false,
    };
    element.attributes().flatten().any(|attribute| {
        let name = attribute.key.local_name();
        let is_password = ["hash", "hashValue", "hashData", "reservationPassword"].contains(&name.as_ref());
        if switches.is_empty() {
            is_password
        } else {
            switches.contains(&name.as_ref()) && ["1", "true", "on"].contains(&&*attribute.value)
        }
    })
}
