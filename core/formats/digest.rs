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

fn for_each_chunk(mut reader: impl Read, size_hint: u64, mut take: impl FnMut(&[u8])) -> io::Result<()> {
    let mut buffer = vec![0; size_hint.clamp(512, CHUNK as u64) as usize];
    loop {
        match reader.read(&mut buffer) {
            Ok(0) => return Ok(()),
            Ok(length) => take(&buffer[..length]),
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            Err(error) => return Err(error),
        }
    }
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

    /// The digest, and the number of bytes read.
    pub fn of_stream(self, reader: impl Read, size_hint: u64) -> io::Result<(String, u64)> {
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
            for &byte in chunk {
                let keeps_cr = if byte == b'\n' { line_ends == LineEnds::CrLf } else { held_cr };
                if keeps_cr {
                    converted.push(b'\r');
                }
                held_cr = byte == b'\r';
                if !held_cr {
                    converted.push(byte);
                }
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
    fn line_ends_convert_both_ways_and_lone_returns_stay() {
        let mixed = "a\r\nb\nc\rd\r".as_bytes();
        assert_eq!(Algorithm::Md5.with_line_ends(mixed, LineEnds::Lf).unwrap(), plain("a\nb\nc\rd\r"));
        assert_eq!(Algorithm::Md5.with_line_ends(mixed, LineEnds::CrLf).unwrap(), plain("a\r\nb\r\nc\rd\r"));
    }
}
