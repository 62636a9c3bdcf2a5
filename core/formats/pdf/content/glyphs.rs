//! What a font's character codes mean, and how wide they are.

use std::collections::HashMap;
use std::rc::Rc;

use encoding_rs::{EUC_JP, Encoding, MACINTOSH, SHIFT_JIS, WINDOWS_1252};
use hayro_syntax::object::{Array, Dict, Object, Stream};
use memchr::memmem;

use crate::formats::pdf::{objects, resources};

/// The fonts that were read.
#[derive(Default)]
pub(super) struct Fonts {
    by_number: HashMap<u32, Rc<Glyphs>>,
    /// Those written in place, by their bytes.
    by_text: HashMap<Vec<u8>, Rc<Glyphs>>,
}

impl Fonts {
    pub fn named(&mut self, listed: &Dict, name: &[u8]) -> Option<Rc<Glyphs>> {
        let read = || Rc::new(Glyphs::read(&listed.get(name).unwrap_or_default()));
        match listed.get_ref(name) {
            Some(reference) => Some(self.by_number.entry(reference.obj_number).or_insert_with(read).clone()),
            None => {
                let written = listed.get::<Dict>(name).map(|font| font.data().to_vec());
                let text = written.or_else(|| listed.contains_key(name).then(Vec::new))?;
                Some(self.by_text.entry(text).or_insert_with(read).clone())
            }
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Codes {
    OneByte(&'static Encoding),
    /// Two bytes that are a glyph's number in Adobe's Japanese collection.
    Japan1,
    Utf16,
    /// One byte for ASCII and two for the rest, as in Shift_JIS.
    Mixed(&'static Encoding),
    /// Two bytes that mean nothing without `ToUnicode`.
    Opaque,
}

/// Values for ranges of codes, sorted by their first code.
struct Ranges<T>(Vec<(u32, u32, T)>);

impl<T> Ranges<T> {
    fn new(mut ranges: Vec<(u32, u32, T)>) -> Self {
        ranges.sort_by_key(|range| range.0);
        Self(ranges)
    }

    /// The value of the range that holds a code, and how far into the range the code lies.
    fn find(&self, code: u32) -> Option<(&T, u32)> {
        let (first, last, value) = &self.0[self.0.partition_point(|range| range.0 <= code).checked_sub(1)?];
        (code <= *last).then_some((value, code - first))
    }
}

pub(super) struct Glyphs {
    codes: Codes,
    unicode: Ranges<Vec<u16>>,
    widths: Ranges<f32>,
    default_width: f32,
    /// Whether the font size is the size of the letters. A Type 3 font may be drawn at any scale.
    pub has_true_size: bool,
}

impl Glyphs {
    fn read(font: &Dict) -> Self {
        let unicode = font
            .get::<Stream>("ToUnicode")
            .and_then(|stream| objects::stream_data(&stream))
            .map(|map| unicode_ranges(&map));
        let encoding = objects::name(font, "Encoding").unwrap_or_default();
        let (codes, widths, default_width) = match resources::descendant(font) {
            Some(glyphs) => {
                let collection = glyphs.get::<Dict>("CIDSystemInfo").and_then(|info| objects::text(&info, "Ordering"));
                let codes = match encoding {
                    _ if encoding.contains("RKSJ") => Codes::Mixed(SHIFT_JIS),
                    _ if encoding.starts_with("EUC") => Codes::Mixed(EUC_JP),
                    _ if encoding.contains("UCS2") || encoding.contains("UTF16") => Codes::Utf16,
                    _ if collection.as_deref() == Some("Japan1") => Codes::Japan1,
                    _ => Codes::Opaque,
                };
                (codes, composite_widths(&glyphs), glyphs.get::<f32>("DW").unwrap_or(1000.0) / 1000.0)
            }
            None => (
                Codes::OneByte(if encoding == "MacRomanEncoding" { MACINTOSH } else { WINDOWS_1252 }),
                simple_widths(font),
                0.5,
            ),
        };
        let has_true_size = !objects::has_name(font, "Subtype", "Type3");
        Self {
            codes,
            unicode: Ranges::new(unicode.unwrap_or_default()),
            widths: Ranges::new(widths),
            default_width,
            has_true_size,
        }
    }

    /// Takes the next code off a string, appends its text, and returns its width in ems.
    pub fn next(&self, string: &mut &[u8], text: &mut String) -> Option<f32> {
        let lead = *string.first()?;
        let length = match self.codes {
            Codes::OneByte(_) => 1,
            Codes::Mixed(encoding) if lead < 0x80 || encoding == SHIFT_JIS && (0xa0..0xe0).contains(&lead) => 1,
            _ => string.len().min(2),
        };
        let bytes = string.split_off(..length)?;
        let code = bytes.iter().fold(0, |code, &byte| code << 8 | u32::from(byte));
        match (self.unicode.find(code), self.codes) {
            (Some((units, offset)), _) if units.len() == 1 => {
                let unit = units[0].wrapping_add(offset as u16);
                text.push(char::from_u32(unit.into()).unwrap_or(char::REPLACEMENT_CHARACTER))
            }
            (Some((units, offset)), _) => {
                let shifted = units.iter().enumerate().map(|(index, &unit)| {
                    if index + 1 == units.len() { unit.wrapping_add(offset as u16) } else { unit }
                });
                text.extend(char::decode_utf16(shifted).map(|decoded| decoded.unwrap_or(char::REPLACEMENT_CHARACTER)));
            }
            (None, Codes::OneByte(_) | Codes::Mixed(_)) if lead < 0x80 => text.push(char::from(lead)),
            (None, Codes::OneByte(encoding) | Codes::Mixed(encoding)) => {
                text.push_str(&encoding.decode_without_bom_handling(bytes).0)
            }
            (None, Codes::Utf16) => text.push(char::from_u32(code).unwrap_or(char::REPLACEMENT_CHARACTER)),
            // The collection starts with ASCII, and repeats it in half width from 231.
            (None, Codes::Japan1) if matches!(code, 1..=94 | 231..=324) => {
                text.push(char::from((code % 230) as u8 + 31))
            }
            (None, Codes::Japan1 | Codes::Opaque) => text.push(char::REPLACEMENT_CHARACTER),
        }
        Some(match self.codes {
            Codes::Mixed(_) | Codes::Utf16 if length == 1 || code < 0x100 => 0.5,
            Codes::Mixed(_) | Codes::Utf16 => 1.0,
            _ => self.widths.find(code).map_or(self.default_width, |(width, _)| *width),
        })
    }
}

fn simple_widths(font: &Dict) -> Vec<(u32, u32, f32)> {
    let scale = font.get::<[f32; 6]>("FontMatrix").map_or(0.001, |matrix| matrix[0]);
    let first = font.get::<u8>("FirstChar").unwrap_or(0);
    let widths = font.get::<Array>("Widths").unwrap_or_default();
    (u32::from(first)..256).zip(widths.iter::<f32>()).map(|(code, width)| (code, code, width * scale)).collect()
}

fn composite_widths(font: &Dict) -> Vec<(u32, u32, f32)> {
    let array = font.get::<Array>("W").unwrap_or_default();
    if let Some(ranges) = whole_widths(array.data()) {
        return ranges;
    }
    let (mut parts, mut ranges) = (array.flex_iter(), Vec::new());
    while let Some(first) = parts.next::<u16>().map(u32::from) {
        match parts.next::<Object>() {
            Some(Object::Array(widths)) => {
                ranges.extend((first..).zip(widths.iter::<f32>()).map(|(code, width)| (code, code, width / 1000.0)))
            }
            Some(Object::Number(last)) => {
                ranges.push((first, last.as_i64() as u32, parts.next::<f32>().unwrap_or(0.0) / 1000.0))
            }
            _ => break,
        }
    }
    ranges
}

/// Reads a `W` array of whole numbers alone. A full Asian font has tens of thousands, too many for the general parser.
fn whole_widths(written: &[u8]) -> Option<Vec<(u32, u32, f32)>> {
    let (mut ranges, mut head, mut number, mut listed_code) = (Vec::new(), Vec::new(), None::<u32>, None);
    for &byte in written.iter().chain(b" ") {
        if byte.is_ascii_digit() {
            number = Some(number.unwrap_or(0) * 10 + u32::from(byte - b'0')).filter(|number| *number <= 0xffff);
            number?;
            continue;
        }
        match (number.take(), &mut listed_code) {
            (Some(width), Some(code)) => {
                ranges.push((*code, *code, width as f32 / 1000.0));
                *code += 1;
            }
            (value, _) => head.extend(value),
        }
        match (byte, head.as_slice()) {
            (b'[', &[first]) => listed_code = Some(first),
            (b']', []) => listed_code = None,
            (_, &[first, last, width]) if byte.is_ascii_whitespace() => {
                ranges.push((first, last, width as f32 / 1000.0))
            }
            _ if byte.is_ascii_whitespace() => continue,
            _ => return None,
        }
        head.clear();
    }
    Some(ranges)
}

/// The `bfchar` and `bfrange` entries of a `ToUnicode` map.
fn unicode_ranges(map: &[u8]) -> Vec<(u32, u32, Vec<u16>)> {
    let mut ranges = Vec::new();
    let mut rest = map;
    while let Some(start) = memmem::find(rest, b"beginbf") {
        let section = &rest[start + "beginbf".len()..];
        let (body, after) = section.split_at(memmem::find(section, b"endbf").unwrap_or(section.len()));
        rest = after;
        // Each value, with whether it opens a list.
        let mut values = body.split(|&byte| byte == b'>').filter_map(|piece| {
            let start = memchr::memchr(b'<', piece)?;
            let digits: Vec<u16> =
                piece[start + 1..].iter().filter_map(|&digit| Some(char::from(digit).to_digit(16)? as u16)).collect();
            let units: Vec<u16> =
                digits.chunks(4).map(|unit| unit.iter().fold(0, |unit, digit| unit << 4 | digit)).collect();
            Some((units, piece[..start].contains(&b'[')))
        });
        let code = |(units, _): (Vec<u16>, bool)| u32::from(units.last().copied().unwrap_or(0));
        while let Some(first) = values.next().map(code) {
            let last = if body.starts_with(b"range") { values.next().map_or(first, code) } else { first };
            match values.next() {
                Some((units, false)) => ranges.push((first, last, units)),
                Some(item) => ranges.extend(
                    (first..=last)
                        .zip([item].into_iter().chain(&mut values))
                        .map(|(code, (units, _))| (code, code, units)),
                ),
                None => {}
            }
        }
    }
    ranges
}

#[cfg(test)]
mod tests {
    use super::{unicode_ranges, whole_widths};

    #[test]
    fn widths_are_lists_or_ranges_and_anything_else_is_left_to_the_parser() {
        assert_eq!(whole_widths(b"3[250 500]7 9 1000").unwrap(), [(3, 3, 0.25), (4, 4, 0.5), (7, 9, 1.0)]);
        assert!(whole_widths(b"3 [250.5]").is_none() && whole_widths(b"3 12 0 R").is_none());
    }

    #[test]
    fn a_unicode_map_has_single_codes_ranges_and_lists() {
        let map = b"1 beginbfchar <03> <76EE> endbfchar 2 beginbfrange <0010> <0011> [<0041> <00660069>] <20><22><0030> endbfrange";
        assert_eq!(
            unicode_ranges(map),
            [(3, 3, vec![0x76ee]), (16, 16, vec![0x41]), (17, 17, vec![0x66, 0x69]), (32, 34, vec![0x30])]
        );
    }
}
