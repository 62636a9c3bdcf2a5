//! What a file is, by its first bytes.

/// How many bytes [`content_type`] needs.
pub const HEAD: u64 = 1024;

const SIGNATURES: &[(&[u8], &str)] = &[
    (b"PK\x03\x04", "zip"),
    (b"PK\x05\x06", "zip"),
    (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "ole"),
    (b"\x89PNG\r\n\x1a\n", "png"),
    (b"\xff\xd8\xff", "jpeg"),
    (b"GIF87a", "gif"),
    (b"GIF89a", "gif"),
    (b"II*\0", "tiff"),
    (b"MM\0*", "tiff"),
    (b"II+\0", "tiff"),
    (b"MM\0+", "tiff"),
    (b"{\\rtf", "rtf"),
    (b"HEADER RECORD*******LIB", "xport"),
    (b"**COMPRESSED**", "cport"),
    (b"\x1f\x8b", "gzip"),
    (b"7z\xbc\xaf\x27\x1c", "7z"),
    (b"Rar!\x1a\x07", "rar"),
    (b"\x7fELF", "executable"),
];

pub fn content_type(head: &[u8]) -> &'static str {
    if let Some((_, name)) = SIGNATURES.iter().find(|(signature, _)| head.starts_with(signature)) {
        return name;
    }
    let text = super::xml::decode_text(head);
    let is_text = !text.chars().any(|c| c.is_control() && !c.is_whitespace() && !matches!(c, '\x1a' | '\x1b'));
    let start = text.trim_start().to_lowercase();
    match head {
        [] => "empty",
        _ if start.starts_with("<!doctype html") || start.starts_with("<html") => "html",
        _ if is_text && start.starts_with('<') => "xml",
        // Viewers accept other bytes before the header.
        _ if start.starts_with("%pdf-") || !is_text && start.contains("%pdf-") => "pdf",
        _ if is_text => "text",
        [b'M', b'Z', ..] => "executable",
        [b'B', b'M', ..] => "bmp",
        [_, _, _, _, b'f', b't', b'y', b'p', ..] => "mp4",
        _ => "binary",
    }
}

#[cfg(test)]
mod tests {
    use super::content_type;

    #[test]
    fn text_that_starts_like_a_signature_is_still_text() {
        let heads: [&[u8]; 6] =
            [b"BMI,weight\n", b"BM\x36\0\0\0", b"\xff\xfe<\0a\0/\0>\0", b"\x00\x01%PDF-1.4", b"see %PDF-1.4", b""];
        assert_eq!(heads.map(content_type), ["text", "bmp", "xml", "pdf", "text", "empty"]);
    }
}
