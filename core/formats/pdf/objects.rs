//! Reading PDF strings, streams and trees, within bounds.

use std::borrow::Cow;
use std::collections::HashSet;
use std::io::Read;

use encoding_rs::{SHIFT_JIS, UTF_16BE, UTF_16LE};
use hayro_syntax::Filter;
use hayro_syntax::object::{self, Array, Dict, Name, Object, Stream};

use super::budget;
use crate::source::limits::Limit;

/// PDFDocEncoding from 0x80 to 0xA0, where it differs from Latin-1.
const PDF_DOC_ENCODING: &str = "•†‡…—–ƒ⁄‹›−‰„“”‘’‚™ﬁﬂŁŒŠŸŽıłœšž\u{fffd}€";

/// A text string: UTF-16 or UTF-8 after a byte-order mark, or else PDFDocEncoding.
pub(super) fn decode_text(bytes: &[u8]) -> String {
    let text = match bytes {
        [0xfe, 0xff, rest @ ..] => UTF_16BE.decode_without_bom_handling(&rest[..rest.len() & !1]).0.into_owned(),
        [0xff, 0xfe, rest @ ..] => UTF_16LE.decode_without_bom_handling(&rest[..rest.len() & !1]).0.into_owned(),
        [0xef, 0xbb, 0xbf, rest @ ..] => String::from_utf8_lossy(rest).into_owned(),
        _ => {
            let special = |byte: u8| PDF_DOC_ENCODING.chars().nth(usize::from(byte.checked_sub(0x80)?));
            bytes.iter().map(|&byte| special(byte).unwrap_or(char::from(byte))).collect()
        }
    };
    if text.ends_with('\0') { text.trim_end_matches('\0').to_owned() } else { text }
}

/// A name or a path, whose bytes are in the encoding of the system that wrote them.
pub(super) fn decode_system_text(bytes: &[u8]) -> String {
    match str::from_utf8(bytes) {
        Ok(text) => text.trim_start_matches('\u{feff}').trim_end_matches('\0').to_owned(),
        Err(_) => SHIFT_JIS
            .decode_without_bom_handling_and_without_replacement(bytes)
            .map_or_else(|| decode_text(bytes), Cow::into_owned),
    }
}

pub(super) fn text(dictionary: &Dict, key: &str) -> Option<String> {
    dictionary.get::<object::String>(key).map(|string| decode_text(&string))
}

pub(super) fn name(dictionary: &Dict, key: &str) -> Option<String> {
    dictionary.get::<Name>(key).map(|name| decode_system_text(&name))
}

pub(super) fn has_name(dictionary: &Dict, key: &str, expected: &str) -> bool {
    dictionary.get::<Name>(key).is_some_and(|name| *name == *expected.as_bytes())
}

/// The path in a file specification, as it is stored.
pub(super) fn file_path(specification: Object) -> Option<String> {
    match specification {
        Object::String(path) => Some(decode_system_text(&path)),
        Object::Dict(entries) => {
            let in_bytes = || {
                ["F", "DOS", "Unix", "Mac"]
                    .iter()
                    .find_map(|key| entries.get::<object::String>(key))
                    .map(|path| decode_system_text(&path))
            };
            text(&entries, "UF").filter(|path| !path.is_empty()).or_else(in_bytes)
        }
        _ => None,
    }
}

/// A stream's data, unless it is broken or inflates beyond the limit.
pub(super) fn stream_data<'a>(stream: &Stream<'a>) -> Option<Cow<'a, [u8]>> {
    let (filters, limit) = (stream.filters(), Limit::PdfStreamMb.as_usize());
    let is_expanding =
        |filter: &&Filter| !matches!(filter, Filter::Ascii85Decode | Filter::AsciiHexDecode | Filter::Crypt);
    let expanding = filters.iter().filter(is_expanding).count();
    if budget::is_spent() {
        return None;
    }
    let raw = stream.raw_data();
    // The library's own decoders have no limit, so they get only what was measured or cannot grow far.
    let mut is_bounded = expanding == 0 || expanding == 1 && raw.len() <= limit / 256;
    if filters.as_slice() == [Filter::FlateDecode] {
        let mut data = Vec::with_capacity((raw.len() * 4).min(limit));
        let result = flate2::bufread::ZlibDecoder::new(&*raw).take(limit as u64 + 1).read_to_end(&mut data);
        if !budget::charge(raw.len() + data.len()) || data.len() > limit {
            return None;
        }
        if result.is_ok() && !stream.dict().contains_key("DecodeParms") {
            return Some(Cow::Owned(data));
        }
        is_bounded |= result.is_ok() || budget::inflated_size(&raw, limit as u64) < limit as u64 && !data.is_empty();
    }
    let data = is_bounded.then(|| stream.decoded_data().ok())??;
    (budget::charge(data.len()) && data.len() <= limit).then_some(data)
}

/// Whether a stream that is compressed with Flate fails to inflate.
pub(super) fn is_garbled(stream: &Stream) -> bool {
    let raw = stream.raw_data();
    let mut data = flate2::bufread::ZlibDecoder::new(&*raw).take(Limit::PdfStreamMb.get());
    stream.filters().first() == Some(&Filter::FlateDecode)
        && !raw.is_empty()
        && !budget::is_spent()
        && std::io::copy(&mut data, &mut std::io::sink()).map(|size| budget::charge(size as usize / 4)).is_err()
}

/// Tells the dictionaries that were met before, so that no circle is followed twice.
#[derive(Default)]
pub(super) struct Visited(HashSet<usize>);

impl Visited {
    pub(super) fn is_new(&mut self, dictionary: &Dict) -> bool {
        self.0.insert(dictionary.data().as_ptr() as usize)
    }
}

/// The dictionaries in an array, without the entries that lead nowhere.
pub(super) fn dictionaries<'a>(holder: &Dict<'a>, key: &str) -> impl Iterator<Item = Dict<'a>> + use<'a> {
    let array = holder.get::<Array>(key).filter(|array| budget::charge(array.data().len())).unwrap_or_default();
    array.filter_iter::<Dict>().take_while(budget::charge_for).collect::<Vec<_>>().into_iter()
}

/// Visits each key and value of a name tree (`Names`) or a number tree (`Nums`).
pub(super) fn walk_tree<'a>(root: Option<Dict<'a>>, entries_key: &str, mut visit: impl FnMut(Object<'a>, Object<'a>)) {
    let mut visited = Visited::default();
    let mut pending = Vec::from_iter(root);
    while let Some(node) = pending.pop() {
        if !visited.is_new(&node) {
            continue;
        }
        if let Some(entries) = node.get::<Array>(entries_key) {
            let mut entries = entries.flex_iter();
            while let Some(key) = entries.next::<Object>().filter(|_| budget::charge(128)) {
                visit(key, entries.next::<Object>().unwrap_or(Object::Null(object::Null)));
            }
        }
        let first_child = pending.len();
        pending.extend(dictionaries(&node, "Kids"));
        pending[first_child..].reverse();
    }
}
