//! File digests, computed in bounded memory.

use std::io::{self, Read};

use md5::{Digest, Md5};
use sha2::Sha256;

const CHUNK: usize = 128 * 1024;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum LineEnds {
    Lf,
    CrLf,
}

/// A digest in lower-case hex, and the number of bytes that were read for it.
pub type Digested = io::Result<(String, u64)>;

/// Reads until the buffer is full or the stream has ended, and returns how much it holds.
pub fn fill(reader: &mut impl Read, buffer: &mut [u8]) -> io::Result<usize> {
    let mut filled = 0;
    while filled < buffer.len() {
        match reader.read(&mut buffer[filled..]) {
            Ok(0) => break,
            Ok(length) => filled += length,
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            Err(error) => return Err(error),
        }
    }
    Ok(filled)
}

fn for_each_chunk(mut reader: impl Read, size_hint: u64, mut take: impl FnMut(&[u8])) -> io::Result<()> {
    let mut buffer = vec![0; size_hint.saturating_add(1).clamp(512, CHUNK as u64) as usize];
    loop {
        let length = fill(&mut reader, &mut buffer)?;
        take(&buffer[..length]);
        if length < buffer.len() {
            return Ok(());
        }
    }
}

/// Whether a stream has both CRLF and a bare LF, as no conversion of line ends leaves it. It stops at the proof.
pub fn has_mixed_line_ends(mut reader: impl Read) -> io::Result<bool> {
    let (mut buffer, mut last, mut seen) = (vec![0; CHUNK], 0, [false; 2]);
    while seen != [true; 2] {
        let length = fill(&mut reader, &mut buffer)?;
        let Some(&end) = buffer[..length].last() else { return Ok(false) };
        for at in memchr::memchr_iter(b'\n', &buffer[..length]) {
            seen[usize::from(at.checked_sub(1).map_or(last, |before| buffer[before]) == b'\r')] = true;
        }
        last = end;
    }
    Ok(true)
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Algorithm {
    Md5,
    Sha256,
}

enum Hasher {
    Md5(Md5),
    Sha256(Sha256),
}

impl Hasher {
    fn new(algorithm: Algorithm) -> Self {
        match algorithm {
            Algorithm::Md5 => Self::Md5(Md5::new()),
            Algorithm::Sha256 => Self::Sha256(Sha256::new()),
        }
    }

    fn update(&mut self, bytes: &[u8]) {
        match self {
            Self::Md5(hasher) => hasher.update(bytes),
            Self::Sha256(hasher) => hasher.update(bytes),
        }
    }

    fn finish(self) -> String {
        match self {
            Self::Md5(hasher) => hex::encode(hasher.finalize()),
            Self::Sha256(hasher) => hex::encode(hasher.finalize()),
        }
    }
}

impl Algorithm {
    /// The digest in lower-case hex.
    pub fn of(self, bytes: &[u8]) -> String {
        let mut hasher = Hasher::new(self);
        hasher.update(bytes);
        hasher.finish()
    }

    pub fn of_stream(self, reader: impl Read, size_hint: u64) -> Digested {
        let (mut hasher, mut length) = (Hasher::new(self), 0);
        for_each_chunk(reader, size_hint, |chunk| {
            hasher.update(chunk);
            length += chunk.len() as u64;
        })?;
        Ok((hasher.finish(), length))
    }

    /// The digest that the content would have after Git or FTP converted its line ends.
    pub fn with_line_ends(self, reader: impl Read, line_ends: LineEnds) -> io::Result<String> {
        let mut hasher = Hasher::new(self);
        let mut converted = Vec::new();
        let mut held_cr = false;
        for_each_chunk(reader, CHUNK as u64, |chunk| {
            converted.clear();
            let mut start = 0;
            for end in memchr::memchr_iter(b'\n', chunk).chain([chunk.len()]) {
                let line = &chunk[start..end];
                if !line.is_empty() {
                    converted.extend(held_cr.then_some(b'\r'));
                    held_cr = line.ends_with(b"\r");
                    converted.extend_from_slice(&line[..line.len() - usize::from(held_cr)]);
                }
                if end < chunk.len() {
                    converted.extend_from_slice(if line_ends == LineEnds::CrLf { b"\r\n" } else { b"\n" });
                    held_cr = false;
                }
                start = end + 1;
            }
            hasher.update(&converted);
        })?;
        if held_cr {
            hasher.update(b"\r");
        }
        Ok(hasher.finish())
    }
}

pub fn sha256_of(bytes: &[u8]) -> String {
    Algorithm::Sha256.of(bytes)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn plain(text: &str) -> String {
        Algorithm::Md5.of_stream(text.as_bytes(), 0).unwrap().0
    }

    #[test]
    fn md5_matches_rfc_1321() {
        assert_eq!(plain("abc"), "900150983cd24fb0d6963f7d28e17f72");
    }

    #[test]
    fn line_ends_are_mixed_only_with_both_kinds() {
        let across_chunks = [vec![b'a'; CHUNK - 1], b"\r\n".to_vec()].concat();
        let texts: [&[u8]; 4] = [b"a\nb\r", b"a\r\n", &across_chunks, b"a\r\nb\n"];
        assert_eq!(texts.map(|text| has_mixed_line_ends(text).unwrap()), [false, false, false, true]);
    }

    #[test]
    fn line_ends_convert_both_ways_and_lone_returns_stay() {
        let mixed = "a\r\nb\nc\rd\r".as_bytes();
        assert_eq!(Algorithm::Md5.with_line_ends(mixed, LineEnds::Lf).unwrap(), plain("a\nb\nc\rd\r"));
        assert_eq!(Algorithm::Md5.with_line_ends(mixed, LineEnds::CrLf).unwrap(), plain("a\r\nb\r\nc\rd\r"));
    }
}
