//! Decoded text, and the way from byte offsets to lines and columns.

/// Byte offsets into the decoded text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Span {
    pub start: u32,
    pub end: u32,
}

impl Span {
    pub(super) fn at(start: usize, length: usize) -> Span {
        Span { start: start as u32, end: (start + length) as u32 }
    }
}

const BLOCK: usize = 1024;

#[derive(Debug)]
pub struct Text {
    content: String,
    line_starts: Vec<u32>,
    /// Keeps columns cheap in a document that is written on one line.
    characters_before_block: Vec<u32>,
}

impl Text {
    pub fn new(content: String) -> Text {
        let bytes = content.as_bytes();
        let line_ends = memchr::memchr2_iter(b'\n', b'\r', bytes).filter(|&at| !bytes[at..].starts_with(b"\r\n"));
        let line_starts = std::iter::once(0).chain(line_ends.map(|at| at as u32 + 1)).collect();
        let totals = bytes.chunks(BLOCK).scan(0u32, |total, block| {
            *total = total.saturating_add(count_characters(block));
            Some(*total)
        });
        let characters_before_block = std::iter::once(0).chain(totals).collect();
        Text { content, line_starts, characters_before_block }
    }

    pub fn as_str(&self) -> &str {
        &self.content
    }

    /// The line, and the column in characters, both from 1.
    pub fn position(&self, offset: u32) -> (u32, u32) {
        let line = self.line_starts.partition_point(|&start| start <= offset);
        let before_line = self.characters_before(self.line_starts[line - 1]);
        (line as u32, self.characters_before(offset) - before_line + 1)
    }

    /// A line without its line end.
    pub fn line_span(&self, line: u32) -> Option<Span> {
        let start = *self.line_starts.get(line.checked_sub(1)? as usize)? as usize;
        let end = self.line_starts.get(line as usize).map_or(self.content.len(), |&next| next as usize);
        Some(Span::at(start, self.content.get(start..end)?.trim_end_matches(['\r', '\n']).len()))
    }

    fn characters_before(&self, offset: u32) -> u32 {
        let offset = self.content.len().min(offset as usize);
        let block = offset / BLOCK;
        self.characters_before_block[block] + count_characters(&self.content.as_bytes()[block * BLOCK..offset])
    }
}

fn count_characters(utf8: &[u8]) -> u32 {
    utf8.iter().filter(|&&byte| byte & 0xC0 != 0x80).count() as u32
}
