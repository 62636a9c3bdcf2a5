//! SAS XPORT version 5, read as a stream, so that a dataset of any size takes one row of memory.

use std::io::{BufReader, Read};

const RECORD: usize = 80;
const HEADER: &[u8] = b"HEADER RECORD*******";

/// Why a file is no dataset that can be read.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Problem {
    NotXport,
    Version8,
    Cport,
    Truncated,
    Damaged,
}

impl Problem {
    pub fn name(self) -> &'static str {
        match self {
            Self::NotXport => "not-xport",
            Self::Version8 => "version-8",
            Self::Cport => "cport",
            Self::Truncated => "truncated",
            Self::Damaged => "damaged",
        }
    }
}

pub struct Variable {
    pub name: String,
    pub label: String,
    pub is_text: bool,
    start: usize,
    length: usize,
}

#[derive(Debug, PartialEq)]
pub enum Cell {
    Text(String),
    Number(f64),
    Missing,
}

pub struct Header {
    pub name: String,
    pub variables: Vec<Variable>,
}

pub struct Dataset<R> {
    pub header: Header,
    reader: BufReader<R>,
    row: Vec<u8>,
    bytes_left: u64,
}

fn text(bytes: &[u8]) -> String {
    let end = bytes.iter().rposition(|&byte| byte != b' ' && byte != 0).map_or(0, |last| last + 1);
    str::from_utf8(&bytes[..end])
        .map_or_else(|_| encoding_rs::WINDOWS_1252.decode(&bytes[..end]).0.into_owned(), str::to_owned)
}

fn is_header(record: &[u8], kind: &str) -> bool {
    record.strip_prefix(HEADER).is_some_and(|rest| rest.starts_with(kind.as_bytes()))
}

/// An IBM hexadecimal float of 2 to 8 bytes.
fn number(bytes: &[u8]) -> Cell {
    let Some((&first, fraction)) = bytes.split_first() else { return Cell::Missing };
    if first != 0 && first != 0x80 && fraction.iter().all(|&byte| byte == 0) {
        return Cell::Missing;
    }
    let fraction = fraction.iter().rev().fold(0.0, |sum, &byte| (sum + f64::from(byte)) / 256.0);
    let sign = if first & 0x80 == 0 { 1.0 } else { -1.0 };
    Cell::Number(sign * fraction * 16f64.powi(i32::from(first & 0x7f) - 64))
}

impl<R: Read> Dataset<R> {
    /// Reads the headers of a file of `size` bytes.
    pub fn open(reader: R, size: u64) -> Result<Self, Problem> {
        let mut reader = BufReader::new(reader);
        let mut take = |length: usize| {
            let mut bytes = Vec::new();
            let _ = reader.by_ref().take(length as u64).read_to_end(&mut bytes);
            bytes
        };
        let head = take(8 * RECORD);
        match head.as_slice() {
            head if head.starts_with(b"**COMPRESSED**") => return Err(Problem::Cport),
            head if is_header(head, "LIBV8") => return Err(Problem::Version8),
            head if !is_header(head, "LIBRARY") => return Err(Problem::NotXport),
            head if head.len() < 8 * RECORD || !size.is_multiple_of(RECORD as u64) => return Err(Problem::Truncated),
            _ => {}
        }
        let (member, names) = (&head[3 * RECORD..], &head[7 * RECORD..]);
        let digits = |bytes: &[u8]| text(bytes).parse::<usize>().map_err(|_| Problem::Damaged);
        let (width, count) = (digits(&member[74..78])?, digits(&names[54..58])?);
        if !is_header(member, "MEMBER") || !is_header(names, "NAMESTR") || !matches!(width, 136 | 140) {
            return Err(Problem::Damaged);
        }
        let length = (width * count).next_multiple_of(RECORD) + RECORD;
        let descriptors = take(length);
        if descriptors.len() < length {
            return Err(Problem::Truncated);
        }
        let variables: Vec<Variable> = descriptors.chunks(width).take(count).map(Variable::read).collect();
        let row_length: usize = variables.iter().map(|variable| variable.length).sum();
        let fits = |variable: &Variable| variable.start + variable.length <= row_length && variable.length <= 32767;
        if !is_header(&descriptors[length - RECORD..], "OBS") || !variables.iter().all(fits) {
            return Err(Problem::Damaged);
        }
        let bytes_left = size.saturating_sub((head.len() + length) as u64);
        // Only padding may follow the last row, and that is shorter than a record.
        if bytes_left.checked_rem(row_length as u64).is_some_and(|rest| rest >= RECORD as u64) {
            return Err(Problem::Truncated);
        }
        let header = Header { name: text(&head[5 * RECORD + 8..][..8]), variables };
        Ok(Self { header, reader, row: vec![0; row_length], bytes_left })
    }
}

impl Variable {
    fn read(descriptor: &[u8]) -> Self {
        let integer = |bytes: &[u8]| bytes.iter().fold(0, |sum, &byte| sum << 8 | usize::from(byte));
        Self {
            name: text(&descriptor[8..16]).to_uppercase(),
            label: text(&descriptor[16..56]),
            is_text: integer(&descriptor[..2]) != 1,
            start: integer(&descriptor[84..88]),
            length: integer(&descriptor[4..6]),
        }
    }
}

impl<R: Read> Iterator for Dataset<R> {
    type Item = Vec<Cell>;

    fn next(&mut self) -> Option<Vec<Cell>> {
        let is_in_last_record = self.bytes_left < RECORD as u64;
        self.bytes_left = self.bytes_left.checked_sub(self.row.len() as u64).filter(|_| !self.row.is_empty())?;
        self.reader.read_exact(&mut self.row).ok()?;
        // The format has no row count, so a short row can be told from padding only by its content.
        if is_in_last_record && self.row.iter().all(|&byte| byte == b' ') {
            return None;
        }
        let cell = |variable: &Variable| {
            let bytes = &self.row[variable.start..][..variable.length];
            if variable.is_text { Cell::Text(text(bytes)) } else { number(bytes) }
        };
        Some(self.header.variables.iter().map(cell).collect())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_ibm_floats() {
        let cells = [&[0x41, 0x10, 0, 0][..], &[0xc2, 0x76, 0xa0], &[0, 0], b".\0\0"].map(number);
        assert_eq!(cells, [Cell::Number(1.0), Cell::Number(-118.625), Cell::Number(0.0), Cell::Missing]);
    }
}
