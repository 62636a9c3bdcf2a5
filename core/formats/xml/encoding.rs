//! From bytes to text, noting where the bytes are not what the document says they are.

use encoding_rs::{EUC_JP, Encoding as Codec, SHIFT_JIS, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::Span;
use super::prolog::pseudo_attribute;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Encoding {
    /// As written.
    pub declared: Option<String>,
    /// What the bytes were read as.
    pub actual: &'static str,
    pub bom: bool,
    /// The bytes are not what is declared, or not Unicode when nothing is.
    pub mismatch: bool,
    /// The `encoding` pseudo-attribute, else the first undecodable place, else the start.
    pub span: Span,
}

impl Encoding {
    pub(super) fn unknown_label(&self) -> Option<&str> {
        self.declared.as_deref().filter(|label| codec_for(label).is_none())
    }
}

/// Decodes a plain text file: UTF-16 if it looks so, else lossy UTF-8. A BOM is dropped.
pub fn decode_text(bytes: &[u8]) -> String {
    let (codec, bom_length) = sniff(bytes).unwrap_or((UTF_8, 0));
    codec.decode_without_bom_handling(&bytes[bom_length..]).0.into_owned()
}

/// Decodes an XML document or a DTD.
pub fn decode(bytes: &[u8]) -> (String, Encoding) {
    let sniffed = sniff(bytes);
    let bom_length = sniffed.map_or(0, |(_, length)| length);
    let head = decode_text(&bytes[..bytes.len().min(1024)]);
    let declaration = declared_encoding(&head);
    let label = declaration.map(|(label, _)| label);
    let body = &bytes[bom_length..];

    let (text, actual, mismatch) = match sniffed {
        Some((codec, _)) => {
            let (text, damaged) = codec.decode_without_bom_handling(body);
            let contradicted = label.is_some_and(|label| !names_unicode_form(label, codec));
            (text.into_owned(), codec.name(), damaged || contradicted)
        }
        None => match decode_as_declared(body, label.unwrap_or("UTF-8")) {
            Some((text, actual)) => (text, actual, false),
            None => {
                let codec = guess(body);
                (codec.decode_without_bom_handling(body).0.into_owned(), codec.name(), true)
            }
        },
    };
    let undecodable = || {
        let is_suspect = |c: char| c == '\u{FFFD}' || (!actual.starts_with("UTF") && !c.is_ascii());
        let (at, c) = mismatch.then(|| text.char_indices().find(|&(_, c)| is_suspect(c)))??;
        Some(Span::at(at, c.len_utf8()))
    };
    let span = declared_encoding(&text).map(|(_, span)| span).or_else(undecodable).unwrap_or_default();
    let declared = label.map(str::to_owned);
    (text, Encoding { declared, actual, bom: bom_length > 0, mismatch, span })
}

fn declared_encoding(text: &str) -> Option<(&str, Span)> {
    let declaration = text.trim_start().strip_prefix("<?xml").filter(|rest| rest.starts_with(super::is_space))?;
    pseudo_attribute(&text[..text.len() - declaration.len() + declaration.find('>')?], "encoding")
}

/// The encoding that the first bytes give away, and the length of the BOM.
fn sniff(bytes: &[u8]) -> Option<(&'static Codec, usize)> {
    Codec::for_bom(bytes).or(match bytes {
        [1..=255, 0, 1..=255, 0, ..] => Some((UTF_16LE, 0)),
        [0, 1..=255, 0, 1..=255, ..] => Some((UTF_16BE, 0)),
        _ => None,
    })
}

fn codec_for(label: &str) -> Option<&'static Codec> {
    let windows_japanese = label.eq_ignore_ascii_case("cp932").then_some(SHIFT_JIS);
    Codec::for_label_no_replacement(label.as_bytes()).or(windows_japanese)
}

fn names_unicode_form(label: &str, codec: &'static Codec) -> bool {
    codec_for(label) == Some(codec) || (codec == UTF_16BE && label.eq_ignore_ascii_case("UTF-16"))
}

fn decode_as_declared(bytes: &[u8], label: &str) -> Option<(String, &'static str)> {
    let codec = codec_for(label).filter(|codec| ![UTF_16LE, UTF_16BE].contains(codec))?;
    // Text in a legacy encoding is hardly ever valid UTF-8 by chance.
    if codec != UTF_8 && !bytes.is_ascii() && str::from_utf8(bytes).is_ok() {
        return None;
    }
    // Browsers, and so encoding_rs, read ASCII and Latin-1 as windows-1252; XML does not.
    if codec == WINDOWS_1252 && !label.contains("1252") {
        let text = encoding_rs::mem::decode_latin1(bytes).into_owned();
        let ascii_only = label.to_ascii_lowercase().contains("ascii");
        return if ascii_only { bytes.is_ascii().then_some((text, "US-ASCII")) } else { Some((text, "ISO-8859-1")) };
    }
    let text = codec.decode_without_bom_handling_and_without_replacement(bytes)?;
    Some((text.into_owned(), codec.name()))
}

fn guess(bytes: &[u8]) -> &'static Codec {
    let (mut sound, mut damaged) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        sound += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        damaged += usize::from(!chunk.invalid().is_empty());
    }
    if sound >= damaged {
        return UTF_8;
    }
    // Accented letters can pass for kanji, but they stand alone where Japanese comes in runs.
    let reads_as_japanese = |codec: &&'static Codec| {
        codec.decode_without_bom_handling_and_without_replacement(bytes).is_some_and(|text| {
            let runs = || text.split(|c: char| c.is_ascii()).filter(|run| !run.is_empty());
            2 * runs().filter(|run| run.chars().count() > 1).count() >= runs().count()
        })
    };
    [EUC_JP, SHIFT_JIS].into_iter().find(reads_as_japanese).unwrap_or(WINDOWS_1252)
}
