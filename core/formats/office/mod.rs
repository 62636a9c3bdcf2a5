//! Word, Excel and PowerPoint files, in the zipped and the older binary formats.

mod binary;
mod sheets;
mod zipped;

use std::io::Cursor;
use std::panic::{AssertUnwindSafe, catch_unwind};

pub use sheets::{Sheet, read_sheets};

#[derive(Debug, Default, PartialEq, Eq)]
pub struct Office {
    /// `word`, `excel` or `powerpoint`. Encryption can hide it.
    pub application: Option<&'static str>,
    pub is_zipped: bool,
    /// It needs a password to open.
    pub encrypted: bool,
    /// It opens, and a password or a setting restricts editing.
    pub protected: bool,
    pub macros: bool,
}

/// Returns `None` for a file that is damaged, or no Office file.
pub fn read(bytes: &[u8]) -> Option<Office> {
    let read = || match super::sniff::content_type(&bytes[..bytes.len().min(8)]) {
        "zip" => zipped::read(Cursor::new(bytes)),
        "ole" => binary::read(Cursor::new(bytes)),
        _ => None,
    };
    catch_unwind(AssertUnwindSafe(read)).ok().flatten()
}
