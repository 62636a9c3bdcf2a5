//! Bounds the work that one PDF can cause.
//!
//! A small file can inflate to gigabytes, or list one object millions of times. So whatever is unpacked or
//! parsed is charged to a budget, which grows with the size of the file.

use std::cell::Cell;
use std::io::{self, Read};

use hayro_syntax::object::{Dict, FromBytes, Name, Object};
use memchr::memmem;

use crate::source::limits::Limit;

/// What a byte of the file adds to the budget. Real streams shrink less than this.
const PER_BYTE: u64 = 32;
/// What Flate, and at most any one filter, can make of a byte.
const FLATE_RATIO: u64 = 1032;
const WORST_RATIO: u64 = 4096;
/// A byte of a cross-reference stream becomes this many in memory.
const INDEX_WEIGHT: u64 = 8;
/// A stream this long is passed over when its length is right, so that a scan's images stay on the disk.
const SKIPPED_FROM: usize = 256 << 10;

// The PDF library calls back without any context of ours, and one thread reads one PDF at a time.
thread_local!(static LEFT: Cell<u64> = const { Cell::new(0) });

pub(super) fn begin(file_size: usize) {
    LEFT.set(Limit::PdfMb.get().saturating_add(file_size as u64 * PER_BYTE));
}

pub(super) fn is_spent() -> bool {
    LEFT.get() == 0
}

/// Returns whether anything is left.
pub(super) fn charge(bytes: usize) -> bool {
    LEFT.set(LEFT.get().saturating_sub(bytes as u64));
    !is_spent()
}

/// Charges the parsing of a dictionary, and the facts that are kept of it.
pub(super) fn charge_for(dictionary: &Dict) -> bool {
    charge(dictionary.data().len() + 128)
}

/// An object stream or a cross-reference stream.
struct Packed<'a> {
    /// From the start of its data to the end of the file.
    data: &'a [u8],
    length: u64,
    filters: Vec<Vec<u8>>,
    weight: u64,
}

/// Whether the streams that the PDF library inflates by itself, without any bound, fit the budget.
pub(super) fn admits_packed_objects(data: &[u8]) -> bool {
    let mut streams = packed_streams(data);
    let is_armour =
        |name: &Vec<u8>| [&b"ASCII85Decode"[..], b"A85", b"ASCIIHexDecode", b"AHx", b"Crypt"].contains(&&**name);
    let expanding = |stream: &Packed| stream.filters.iter().filter(|name| !is_armour(name)).count() as u32;
    let is_flate =
        |stream: &Packed| matches!(stream.filters.as_slice(), [name] if name == b"FlateDecode" || name == b"Fl");
    let worst = |stream: &Packed| {
        let ratio = if is_flate(stream) { FLATE_RATIO } else { WORST_RATIO.saturating_pow(expanding(stream)) };
        u128::from(stream.length) * u128::from(ratio) * u128::from(stream.weight)
    };
    // Only as many are inflated as it takes to prove that the rest cannot matter.
    let (allowed, mut bound) = (u128::from(LEFT.get()), streams.iter().map(worst).sum::<u128>());
    streams.retain(is_flate);
    streams.sort_by_key(|stream| stream.length);
    let mut measured = 0;
    while bound > allowed && measured <= allowed {
        let Some(stream) = streams.pop() else { break };
        let size = u128::from(inflated_size(stream.data, LEFT.get() / stream.weight + 1) * stream.weight);
        (measured, bound) = (measured + size, bound - worst(&stream) + size);
    }
    bound <= allowed
}

/// Counts up to a fault too, since the library keeps what it has inflated until then.
pub(super) fn inflated_size(data: &[u8], most: u64) -> u64 {
    let has_header =
        matches!(data, [method, flags, ..] if method & 15 == 8 && u16::from_be_bytes([*method, *flags]) % 31 == 0);
    let mut stream = flate2::bufread::DeflateDecoder::new(&data[if has_header { 2 } else { 0 }..]);
    let _ = io::copy(&mut stream.by_ref().take(most), &mut io::sink());
    stream.total_out()
}

fn packed_streams(data: &[u8]) -> Vec<Packed<'_>> {
    let (finder, ender) = (memmem::Finder::new("stream"), memmem::Finder::new("endstream"));
    let (mut streams, mut from) = (Vec::new(), 0);
    while let Some(keyword) = finder.find(&data[from..]).map(|at| from + at) {
        let dictionary = dictionary_before(&data[from..keyword]);
        from = keyword + "stream".len();
        let Some(dictionary) = dictionary else { continue };
        let body = &data[from..];
        let body = body.strip_prefix(b"\r\n").or(body.get(1..)).unwrap_or_default();
        let ends_at =
            |length: &usize| body.get(*length..).is_some_and(|rest| rest.trim_ascii_start().starts_with(b"endstream"));
        let stated = dictionary.get::<usize>("Length").filter(ends_at);
        let is_index = dictionary.contains_key("W") && dictionary.contains_key("Size");
        if is_index || dictionary.contains_key("First") {
            let length = stated.or_else(|| ender.find(body)).unwrap_or(body.len());
            let filters = match dictionary.get::<Object>("Filter") {
                Some(Object::Name(name)) => vec![name.to_vec()],
                Some(Object::Array(names)) => names.iter::<Name>().map(|name| name.to_vec()).collect(),
                // It lies in another object, and so may be anything.
                _ if dictionary.contains_key("Filter") => vec![b"FlateDecode".to_vec()],
                _ => Vec::new(),
            };
            streams.push(Packed {
                data: body,
                length: length as u64,
                filters,
                weight: if is_index { INDEX_WEIGHT } else { 1 },
            });
            from += length;
        } else {
            from += stated.filter(|&length| length >= SKIPPED_FROM).unwrap_or(0);
        }
    }
    streams
}

/// The dictionary of the last object that begins in a text, if the text ends with a dictionary.
fn dictionary_before(text: &[u8]) -> Option<Dict<'_>> {
    let text = text.trim_ascii_end();
    let openings = memmem::rfind_iter(text, "obj").take(if text.ends_with(b">>") { 4 } else { 0 });
    openings.into_iter().find_map(|start| Dict::from_bytes(text[start + "obj".len()..].trim_ascii_start()))
}
