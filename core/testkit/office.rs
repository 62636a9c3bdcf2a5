//! The containers of Office files, filled with whatever a case needs.

use std::io::{Cursor, Write};

use anyhow::Result;
use indexmap::IndexMap;
use zip::write::SimpleFileOptions;

/// A zip archive, as `.docx` and `.xlsx` files are.
pub(super) fn zipped(parts: &IndexMap<String, String>) -> Result<Vec<u8>> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in parts {
        archive.start_file(name, SimpleFileOptions::default().last_modified_time(zip::DateTime::DEFAULT))?;
        archive.write_all(text.as_bytes())?;
    }
    Ok(archive.finish()?.into_inner())
}

/// A compound file, as `.doc` and `.xls` files are. Each stream is given in hex.
pub(super) fn compound(streams: &IndexMap<String, String>) -> Result<Vec<u8>> {
    let mut file = cfb::CompoundFile::create(Cursor::new(Vec::new()))?;
    for (name, digits) in streams {
        file.create_stream(name)?.write_all(&hex::decode(digits.replace(char::is_whitespace, ""))?)?;
    }
    file.flush()?;
    Ok(file.into_inner().into_inner())
}

/// The least that counts as a document of an Office format, or `None` for another extension.
pub(super) fn plausible(extension: &str, label: &str) -> Option<Result<Vec<u8>>> {
    let one = |name: &str, content: String| IndexMap::from([(name.to_owned(), content)]);
    Some(match extension {
        "docx" => {
            let body = format!(
                r#"<w:document xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"><w:body><w:p><w:r><w:t>{label}</w:t></w:r></w:p></w:body></w:document>"#
            );
            zipped(&one("word/document.xml", body))
        }
        "pptx" => zipped(&one("ppt/presentation.xml", format!("<presentation>{label}</presentation>"))),
        "doc" => compound(&one("WordDocument", format!("eca5{}{}", "00".repeat(10), hex::encode(label)))),
        "xls" => compound(&one("Workbook", hex::encode(label))),
        _ => return None,
    })
}
