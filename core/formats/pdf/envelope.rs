//! What the first and last bytes of a PDF tell: its version, linearization and security.

use hayro_syntax::object::{Dict, FromBytes, ObjectIdentifier};
use memchr::memmem;

use super::Problem;

/// Viewers look this far for the header, and the linearization dictionary must lie within it.
const HEAD: usize = 1024;

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Linearization {
    #[default]
    None,
    /// The file was linearized, and changed afterwards.
    Stale,
    Valid,
}

/// The settings of a file that is encrypted and opens without a password.
#[derive(Debug, Clone, Copy)]
pub struct Security {
    permissions: i64,
    revision: u32,
}

impl Security {
    /// The operations that the file denies, after ISO 32000-1, table 22.
    pub fn denied(self) -> Vec<&'static str> {
        let bit = |number: u32| self.permissions >> (number - 1) & 1 == 1;
        // Revision 2 has only the first four bits, and each later one follows the bit that it refines.
        let refined = |new: u32, old: u32| bit(if self.revision >= 3 { new } else { old });
        let allowed = [
            ("print", bit(3)),
            ("modify", bit(4)),
            ("copy", bit(5)),
            ("annotate", bit(6)),
            ("fill-forms", refined(9, 6) || bit(6)),
            ("accessibility", refined(10, 5) || bit(5)),
            ("assemble", refined(11, 4)),
            ("print-high", refined(12, 3) && bit(3)),
        ];
        allowed.into_iter().filter(|(_, is_allowed)| !is_allowed).map(|(name, _)| name).collect()
    }
}

fn head(data: &[u8]) -> &[u8] {
    &data[..data.len().min(HEAD)]
}

pub(super) fn header_version(data: &[u8]) -> Result<String, Problem> {
    if data.is_empty() {
        return Err(Problem::Empty);
    }
    let start = memmem::find(head(data), b"%PDF-").ok_or(Problem::NotPdf)? + "%PDF-".len();
    let digits = data[start..].iter().take(3).take_while(|byte| byte.is_ascii_digit() || **byte == b'.');
    Ok(digits.map(|&byte| char::from(byte)).collect())
}

/// Viewers rebuild a wrong cross-reference table, but nothing brings back objects that were cut off.
pub(super) fn is_truncated(data: &[u8]) -> bool {
    let tail = &data[memmem::rfind(data, b"endobj").unwrap_or(0)..];
    let closing =
        ["%%EOF", "startxref", "trailer"].iter().filter_map(|word| memmem::rfind(tail, word.as_bytes())).max();
    closing.is_none_or(|end| memmem::find(&tail[end..], b" 0 obj").is_some())
}

fn dictionary_after(data: &[u8]) -> Option<Dict<'_>> {
    Dict::from_bytes(&data[memmem::find(head(data), b"<<")?..])
}

pub(super) fn linearization(data: &[u8]) -> Linearization {
    let first_object = memmem::find(head(data), b"obj").and_then(|start| dictionary_after(&data[start..]));
    match first_object.filter(|dictionary| dictionary.contains_key("Linearized")) {
        None => Linearization::None,
        Some(dictionary) if dictionary.get::<f64>("L") == Some(data.len() as f64) => Linearization::Valid,
        Some(_) => Linearization::Stale,
    }
}

/// The trailer that `startxref` leads to. The lazy reader does not hand out its own.
fn trailer(data: &[u8]) -> Option<Dict<'_>> {
    let after_keyword = &data[memmem::rfind(data, b"startxref")? + "startxref".len()..];
    let digits = after_keyword.trim_ascii_start().split(|byte| !byte.is_ascii_digit()).next()?;
    let section = section_at(data, str::from_utf8(digits).ok()?.parse().ok()?)?;
    let start = if section.starts_with(b"xref") { memmem::find(section, b"trailer")? } else { 0 };
    dictionary_after(&section[start..]).filter(|trailer| trailer.contains_key("Root"))
}

/// The last dictionary with this number that is written outside an object stream.
fn written_dictionary(data: &[u8], id: ObjectIdentifier) -> Option<Dict<'_>> {
    let opening = format!("{} {} obj", id.obj_number, id.gen_number);
    let start =
        memmem::rfind_iter(data, &opening).find(|&start| !data[..start].last().is_some_and(u8::is_ascii_digit))?;
    dictionary_after(&data[start..])
}

/// Whether the last cross-reference section, or the one before it, is not where the file says.
pub(super) fn has_wrong_offsets(data: &[u8]) -> bool {
    trailer(data).is_none_or(|trailer| {
        trailer.get::<u32>("Prev").is_some_and(|offset| section_at(data, offset as usize).is_none())
    })
}

/// The bytes from an offset on, if a table or the object of a cross-reference stream starts there.
fn section_at(data: &[u8], offset: usize) -> Option<&[u8]> {
    let section = data.get(offset..)?.trim_ascii_start();
    let after_numbers = section.iter().position(|byte| !byte.is_ascii_digit() && *byte != b' ')?;
    (section.starts_with(b"xref") || after_numbers >= 4 && section[after_numbers..].starts_with(b"obj"))
        .then_some(section)
}

pub(super) fn security(data: &[u8], document: &hayro_syntax::Pdf) -> Option<Security> {
    let settings = |dictionary: Dict| {
        Some(Security { permissions: dictionary.get::<f64>("P")? as i64, revision: dictionary.get("R")? })
    };
    let of_trailer = |trailer: Dict| match trailer.get_ref("Encrypt") {
        Some(reference) => {
            let id = ObjectIdentifier::from(reference);
            // A repaired document is decrypted, so only the original bytes still hold its settings.
            document.xref().get(id).and_then(settings).or_else(|| settings(written_dictionary(data, id)?))
        }
        None => settings(trailer.get("Encrypt")?),
    };
    if let Some(trailer) = trailer(data) {
        return of_trailer(trailer);
    }
    // The offsets are wrong, so the entry is looked for in the bytes.
    memmem::rfind_iter(data, b"/Encrypt").take(16).find_map(|start| {
        let entry = head(&data[start..]);
        let closed = [
            b"<<",
            &entry[..memchr::memchr(b'R', entry).filter(|&end| end < 32).map_or(entry.len(), |end| end + 1)],
            b">>",
        ]
        .concat();
        of_trailer(Dict::from_bytes(&closed)?)
    })
}
