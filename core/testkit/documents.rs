//! Small documents for fixtures. The same request always gives the same bytes.

use anyhow::{Result, ensure};
use rust_xlsxwriter::{DocProperties, ExcelDateTime, Workbook};

use super::edit::Content;
use super::seal::md5_of;
use crate::source::path;

const MD5_LENGTH: usize = 32;

pub(super) fn render(content: &Content, file: &str) -> Result<Vec<u8>> {
    // The path makes each document distinct. Its digest is used because the path may be long, or not ASCII.
    let label = format!("Sample document {}", md5_of(file.as_bytes()).to_uppercase().split_at(12).0);
    match content {
        Content::Bytes(bytes) => Ok(bytes.clone()),
        Content::Pdf { says, links } => pdf(says.as_ref().unwrap_or(&label), links),
        Content::Workbook(rows) => workbook(rows),
        Content::Plausible => match path::extension(file).to_lowercase().as_str() {
            "pdf" => pdf(&label, &[]),
            "xlsx" => workbook(&[vec![label]]),
            _ => Ok(format!("{label}\n").into_bytes()),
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

/// One A4 page. It is laid out here because it must be linearized, which lopdf cannot write.
fn pdf(text: &str, links: &[String]) -> Result<Vec<u8>> {
    ensure!(text.is_ascii(), "a generated PDF can say only ASCII text");
    let mut content = "BT /F1 10.5 Tf 14 TL 85 720 Td\n".to_owned();
    for line in text.lines() {
        content += &format!("{} Tj T*\n", pdf_string(&widen_placeholders(line)?));
    }
    content += "ET";

    let annotations: Vec<String> = (0..links.len()).map(|index| format!("{} 0 R", PAGE + 3 + index)).collect();
    let annotations = if links.is_empty() { String::new() } else { format!(" /Annots [{}]", annotations.join(" ")) };
    let resources = format!("/Contents {} 0 R /Resources << /Font << /F1 {} 0 R >> >>", PAGE + 1, PAGE + 2);
    let mut objects = vec![
        format!("<< /Type /Page /Parent 1 0 R /MediaBox [0 0 595 842] {resources}{annotations} >>"),
        format!("<< /Length {} >>\nstream\n{content}\nendstream", content.len()),
        "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >>".to_owned(),
    ];
    objects.extend(links.iter().map(|link| {
        let action = format!("<< /S /GoToR /F {} /D [0 /XYZ null null null] >>", pdf_string(link));
        format!("<< /Type /Annot /Subtype /Link /Rect [85 716 300 732] /Border [0 0 0] /A {action} >>")
    }));
    let objects: Vec<Vec<u8>> = (PAGE..).zip(&objects).map(|(number, body)| object(number, body.as_bytes())).collect();

    // The first pass finds the offsets. The second finds the length, which depends on the digits of `startxref`.
    let (_, offsets) = linearize(&objects, &[0; PARTS]);
    let (_, offsets) = linearize(&objects, &offsets);
    Ok(linearize(&objects, &offsets).0)
}

/// Pads each checksum placeholder to the length of its value, so that filling it moves no offset.
fn widen_placeholders(line: &str) -> Result<String> {
    let Some((before, (placeholder, after))) =
        line.split_once("{{").and_then(|(before, rest)| Some((before, rest.split_once("}}")?)))
    else {
        return Ok(line.to_owned());
    };
    let width = MD5_LENGTH - "{{}}".len();
    ensure!(placeholder.len() <= width, "a placeholder in a PDF has at most {MD5_LENGTH} characters");
    Ok(format!("{before}{{{{{placeholder:width$}}}}}{}", widen_placeholders(after)?))
}

fn pdf_string(text: &str) -> String {
    format!("({})", text.replace('\\', r"\\").replace('(', r"\(").replace(')', r"\)"))
}

fn object(number: usize, body: &[u8]) -> Vec<u8> {
    [format!("{number} 0 obj\n").as_bytes(), body, b"\nendobj\n"].concat()
}

/// The page's object number. Before it come the page tree, the linearization parameters, the catalog and the hints.
const PAGE: usize = 5;
const PARTS: usize = 8;

/// The file in the order of ISO 32000-1, Annex F, and where each of its parts ends.
fn linearize(page_objects: &[Vec<u8>], ends: &[usize; PARTS]) -> (Vec<u8>, [usize; PARTS]) {
    let [parameters, first_table, catalog, hints, page, page_tree, main_table, length] = *ends;
    let entry = |offset: usize| format!("{offset:010} 00000 n \n");
    let mut entries = [parameters, catalog, hints].map(entry).concat();
    let mut offset = page;
    for object in page_objects {
        entries += &entry(offset);
        offset += object.len();
    }
    let size = PAGE + page_objects.len();
    let (hints_length, main_entries) = (page - hints, main_table + "xref\n0 2".len());
    let linearized = format!(
        "<< /Linearized 1 /L {length:<10} /H [{hints:<10} {hints_length:<10}] /O {PAGE} /E {page_tree:<10} /N 1 /T {main_entries:<10} >>"
    );
    let trailer = format!("trailer\n<< /Size {size} /Root 3 0 R /Prev {main_table:<10} >>\nstartxref\n0\n%%EOF\n");
    let last_trailer = format!("trailer\n<< /Size 2 >>\nstartxref\n{first_table}\n%%EOF\n");
    let parts: [Vec<u8>; PARTS] = [
        b"%PDF-1.4\n%\xe2\xe3\xcf\xd3\n".to_vec(),
        object(2, linearized.as_bytes()),
        format!("xref\n2 {}\n{entries}{trailer}", size - 2).into_bytes(),
        object(3, b"<< /Type /Catalog /Pages 1 0 R >>"),
        object(4, &hint_stream(page_objects, hints)),
        page_objects.concat(),
        object(1, format!("<< /Type /Pages /Kids [{PAGE} 0 R] /Count 1 >>").as_bytes()),
        format!("xref\n0 2\n0000000000 65535 f \n{}{last_trailer}", entry(page_tree)).into_bytes(),
    ];
    let mut end = 0;
    let ends = parts.each_ref().map(|part| {
        end += part.len();
        end
    });
    (parts.concat(), ends)
}

/// The page offset and shared object hint tables. Hints count offsets as if their own stream were absent.
fn hint_stream(page_objects: &[Vec<u8>], page_offset: usize) -> Vec<u8> {
    let count = page_objects.len();
    let page_length = page_objects.iter().map(Vec::len).sum();
    let field = |(value, bytes): (usize, usize)| (value as u64).to_be_bytes()[8 - bytes..].to_vec();
    // With one page, every per-page entry has zero bits.
    let mut tables = [(count, 4), (page_offset, 4), (0, 2), (page_length, 4)].map(field).concat();
    tables.resize(36, 0);
    let shared_table = tables.len();
    tables.extend([(0, 8), (count, 4), (count, 4), (0, 2), (0, 4), (32, 2)].map(field).concat());
    tables.extend(page_objects.iter().flat_map(|object| field((object.len(), 4))));
    tables.resize(tables.len() + count.div_ceil(8), 0);
    let dictionary = format!("<< /S {shared_table} /Length {} >>\nstream\n", tables.len());
    [dictionary.as_bytes(), &tables, b"\nendstream"].concat()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_pdf_parses_and_states_its_own_length() {
        let bytes = pdf("Hello (world)", &["../other.pdf".to_owned()]).unwrap();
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
