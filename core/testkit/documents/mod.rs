//! Small documents for fixtures. The same request always gives the same bytes.

mod dataset;
mod encryption;
mod layout;
mod outline;
mod pdf;
mod text;

use anyhow::Result;
use rust_xlsxwriter::{DocProperties, ExcelDateTime, Workbook};

use super::edit::Content;
use crate::formats::digest::Algorithm;
use crate::source::path;

pub(super) use pdf::Pdf;

pub(super) fn render(content: &Content, file: &str) -> Result<Vec<u8>> {
    // The path makes each document distinct. Its digest is used because the path may be long, or not ASCII.
    let label = format!("Sample document {}", Algorithm::Md5.of(file.as_bytes()).to_uppercase().split_at(12).0);
    let stem = path::name(file).split('.').next().unwrap_or_default();
    match content {
        Content::Bytes(bytes) => Ok(bytes.clone()),
        Content::Pdf(pdf) => pdf.render(&label),
        Content::Workbook(rows) if path::extension(file).eq_ignore_ascii_case("xpt") => Ok(dataset::render(stem, rows)),
        Content::Workbook(rows) => workbook(rows),
        Content::Plausible => match path::extension(file).to_lowercase().as_str() {
            "pdf" => Pdf::default().render(&label),
            "xlsx" => workbook(&[vec![label]]),
            "xpt" => Ok(dataset::render(stem, &[vec!["NOTE".to_owned()], vec![label]])),
            "xml" => Ok(format!("<note>{label}</note>\n").into_bytes()),
            other => super::office::plausible(other, &label).unwrap_or_else(|| Ok(format!("{label}\n").into_bytes())),
        },
    }
}

/// Stands in for the stylesheet that an agency publishes with a grammar.
pub(super) fn stylesheet(grammar: &str) -> Vec<u8> {
    let text = format!(
        r#"<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
<xsl:template match="/"><html><body>Stand-in for the stylesheet of {grammar}</body></html></xsl:template>
</xsl:stylesheet>
"#
    );
    text.into_bytes()
}

fn workbook(rows: &[Vec<String>]) -> Result<Vec<u8>> {
    let mut workbook = Workbook::new();
    // The default is the current time.
    let created = ExcelDateTime::from_ymd(2025, 1, 1)?;
    workbook.set_properties(&DocProperties::new().set_creation_datetime(&created));
    workbook.add_worksheet().write_row_matrix(0, 0, rows)?;
    Ok(workbook.save_to_buffer()?)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_pdf_parses_and_states_its_own_length() {
        let bytes = Pdf::linking(None, vec!["../other.pdf".to_owned()]).render("Hello (world)").unwrap();
        let document = lopdf::Document::load_mem(&bytes).unwrap();
        assert!(document.extract_text(&[1]).unwrap().contains("Hello (world)"));
        assert!(String::from_utf8_lossy(&bytes).contains(&format!("/L {} ", bytes.len())));
    }

    #[test]
    fn documents_depend_on_their_path_alone() {
        for extension in ["pdf", "xlsx", "txt"] {
            let document = |stem| render(&Content::Plausible, &format!("{stem}.{extension}")).unwrap();
            assert_eq!(document("a"), document("a"));
            assert_ne!(document("a"), document("b"));
        }
    }
}
