//! A streaming pass that makes a document safe and acceptable to roxmltree.
//!
//! roxmltree recurses into elements, expands entities without an overall limit, hides `xmlns`
//! attributes and rejects a prefix that only the DTD declares. So it is given a copy that ends
//! before any excess and has no namespaces, but in which every offset is unchanged.

use quick_xml::Reader;
use quick_xml::events::Event;

use super::{Span, SyntaxError, SyntaxKind, excerpt, leading_name};

pub const MAX_DEPTH: usize = 256;
const MAX_EXPANDED_BYTES: usize = 64 << 20;
/// How many nested references roxmltree follows for each one in the document.
const NESTED_REFERENCES: usize = 256;
/// roxmltree compares the attributes of an element pair by pair.
const MAX_ATTRIBUTES: usize = 1024;

pub struct Scan<'a> {
    pub masked: String,
    /// Why the pass stopped early. An earlier fault that roxmltree finds takes precedence.
    pub fault: Option<SyntaxError>,
    /// The elements still open where the pass ended, outermost first.
    pub open: Vec<&'a str>,
}

impl<'a> Scan<'a> {
    pub fn of(text: &'a str) -> Scan<'a> {
        let mut scan = Scan { masked: String::with_capacity(text.len()), fault: None, open: Vec::new() };
        scan.fault = scan.run(text).err();
        scan
    }

    fn run(&mut self, text: &'a str) -> Result<(), SyntaxError> {
        let mut reader = Reader::from_str(text);
        let config = reader.config_mut();
        (config.check_end_names, config.allow_unmatched_ends, config.allow_dangling_amp) = (false, true, true);
        let (mut bytes_per_reference, mut expanded_bytes) = (0, 0usize);
        loop {
            let start = self.masked.len();
            let event = reader.read_event();
            let end = reader.buffer_position() as usize;
            let (Ok(event), Some(markup)) = (event, text.get(start..end)) else {
                return Err(self.give_up(&text[start..]));
            };
            let refuse = |kind| Err(SyntaxError::new(kind, Span::at(start, 0), ""));
            if bytes_per_reference > 0 && matches!(event, Event::Start(_) | Event::Empty(_) | Event::GeneralRef(_)) {
                expanded_bytes =
                    expanded_bytes.saturating_add(entity_references(markup).saturating_mul(bytes_per_reference));
                if expanded_bytes > MAX_EXPANDED_BYTES {
                    return refuse(SyntaxKind::EntityExpansion);
                }
            }
            match event {
                Event::Eof => return Ok(()),
                Event::Start(_) if self.open.len() == MAX_DEPTH => {
                    return refuse(SyntaxKind::TooDeep);
                }
                Event::Start(_) => self.open.push(leading_name(&markup[1..])),
                Event::End(_) => self.close(leading_name(&markup[2..]))?,
                Event::DocType(_) if markup.contains("<!ENTITY") => {
                    if markup.split('<').filter(|tag| !leading_name(tag).is_empty()).count() > MAX_DEPTH / 8 {
                        return refuse(SyntaxKind::EntityExpansion);
                    }
                    let nested = if entity_references(markup) > 0 { NESTED_REFERENCES } else { 1 };
                    bytes_per_reference = markup.len().saturating_mul(nested);
                }
                _ => {}
            }
            if !matches!(event, Event::Start(_) | Event::Empty(_) | Event::End(_)) {
                self.masked.push_str(markup);
            } else if self.push_tag(markup) > MAX_ATTRIBUTES {
                self.masked.truncate(start);
                return refuse(SyntaxKind::TooLarge);
            }
        }
    }

    fn close(&mut self, name: &str) -> Result<(), SyntaxError> {
        match self.open.pop() {
            Some(open) if open == name => Ok(()),
            open => {
                let span = Span::at(self.masked.len(), name.len() + 2);
                let kind = if open.is_some() { SyntaxKind::MismatchedTag } else { SyntaxKind::OutsideRoot };
                Err(SyntaxError::new(kind, span, name).expecting(open.unwrap_or_default()))
            }
        }
    }

    /// Copies a tag with its names made plain, and counts its attributes.
    fn push_tag(&mut self, mut tag: &str) -> usize {
        let mut attributes = 0;
        while !tag.is_empty() {
            let (names, rest) = tag.split_at(tag.find(['"', '\'']).unwrap_or(tag.len()));
            if names.contains(':') || names.contains("xmlns") {
                self.masked.push_str(&names.replace(':', "_").replace("xmlns", "xml_s"));
            } else {
                self.masked.push_str(names);
            }
            tag = super::split_quoted(rest).map_or("", |(_, after)| after);
            self.masked.push_str(&rest[..rest.len() - tag.len()]);
            attributes += usize::from(!rest.is_empty());
        }
        attributes
    }

    /// Leaves roxmltree enough of the markup that quick-xml refused to find the exact cause.
    fn give_up(&mut self, rest: &str) -> SyntaxError {
        let span = Span::at(self.masked.len(), 0);
        let end = rest.match_indices('<').nth(2).map_or(rest.len(), |(at, _)| at);
        self.push_tag(&rest[..end]);
        let innermost = self.open.last().copied().unwrap_or_default();
        SyntaxError::new(SyntaxKind::Unclosed, span, &excerpt(rest)).expecting(innermost)
    }
}

fn entity_references(markup: &str) -> usize {
    let names = markup.split('&').skip(1).map(leading_name);
    names.filter(|name| !["", "amp", "lt", "gt", "quot", "apos"].contains(name)).count()
}
