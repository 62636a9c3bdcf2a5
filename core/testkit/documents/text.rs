//! Text as PDF strings and as page content.

use anyhow::{Result, ensure};

const MD5_LENGTH: usize = 32;

/// The font `/FJ`, for lines that are not ASCII.
pub(super) const JAPANESE_FONT: &str = "<< /Type /Font /Subtype /Type0 /BaseFont /MS-Mincho /Encoding /UniJIS-UCS2-H \
    /DescendantFonts [<< /Type /Font /Subtype /CIDFontType2 /BaseFont /MS-Mincho /DW 1000 /W [1 95 500] \
    /CIDSystemInfo << /Registry (Adobe) /Ordering (Japan1) /Supplement 2 >> \
    /FontDescriptor << /Type /FontDescriptor /FontName /MS-Mincho /Flags 6 /FontBBox [0 -141 1000 859] \
    /ItalicAngle 0 /Ascent 859 /Descent -141 /CapHeight 700 /StemV 80 >> >>] >>";

/// The operators that show `text`, well inside the margins of a page of this height.
pub(super) fn content(text: &str, page_height: f32) -> Result<String> {
    let mut content = format!("BT /F1 10.5 Tf 14 TL 85 {} Td\n", page_height - 122.0);
    for line in text.lines() {
        content += &if line.is_ascii() {
            format!("{} Tj T*\n", literal(&widen_placeholders(line)?))
        } else {
            ensure!(!line.contains("{{"), "a placeholder in a PDF needs a line of ASCII text");
            format!("/FJ 10.5 Tf <{}> Tj /F1 10.5 Tf T*\n", utf16(line))
        };
    }
    Ok(content + "ET")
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

pub(super) fn literal(text: &str) -> String {
    format!("({})", text.replace('\\', r"\\").replace('(', r"\(").replace(')', r"\)"))
}

/// A text string, such as a title.
pub(super) fn string(text: &str) -> String {
    if text.is_ascii() { literal(text) } else { format!("<FEFF{}>", utf16(text)) }
}

fn utf16(text: &str) -> String {
    text.encode_utf16().map(|unit| format!("{unit:04X}")).collect()
}
