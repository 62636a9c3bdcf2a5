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

/// The MD5 in lower-case hex, and the number of bytes read.
pub fn md5(reader: impl Read, size_hint: u64) -> io::Result<(String, u64)> {
    let (mut hasher, mut length) = (Md5::new(), 0);
    for_each_chunk(reader, size_hint, |chunk| {
        hasher.update(chunk);
        length += chunk.len() as u64;
    })?;
    Ok((hex::encode(hasher.finalize()), length))
}

/// The MD5 that the content would have after Git or FTP converted its line ends.
pub fn md5_with_line_ends(reader: impl Read, line_ends: LineEnds) -> io::Result<String> {
    let mut hasher = Md5::new();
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
    Ok(hex::encode(hasher.finalize()))
}

pub fn md5_of(bytes: &[u8]) -> String {
    hex::encode(Md5::digest(bytes))
}

pub fn sha256_of(bytes: &[u8]) -> String {
    hex::encode(Sha256::digest(bytes))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn plain(text: &str) -> String {
        md5(text.as_bytes(), 0).unwrap().0
    }

    #[test]
    fn md5_matches_rfc_1321() {
        assert_eq!(plain("abc"), "900150983cd24fb0d6963f7d28e17f72");
    }

    #[test]
    fn line_ends_convert_both_ways_and_lone_returns_stay() {
        let mixed = "a\r\nb\nc\rd\r".as_bytes();
        assert_eq!(md5_with_line_ends(mixed, LineEnds::Lf).unwrap(), plain("a\nb\nc\rd\r"));
        assert_eq!(md5_with_line_ends(mixed, LineEnds::CrLf).unwrap(), plain("a\r\nb\r\nc\rd\r"));
    }
}
