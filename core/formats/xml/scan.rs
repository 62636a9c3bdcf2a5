//! A streaming pass that makes a document safe and acceptable to roxmltree.
//!
//! roxmltree recurses into elements, expands entities without an overall limit, hides `xmlns`
//! attributes and rejects a prefix that only the DTD declares. So it is given a copy that ends
//! before any excess and has no namespaces, but in which every offset is unchanged.

use std::borrow::Cow;
use std::sync::LazyLock;

use quick_xml::Reader;
use quick_xml::events::Event;
use regex::{Captures, Regex};

use super::{Span, SyntaxError, SyntaxKind, excerpt, leading_name};
use crate::source::limits::Limit;

/// The tags that entities may hold. Each can open an element, unseen by the count of the depth.
const ENTITY_TAGS: usize = 32;
/// How many nested references roxmltree follows for each one in the document.
const NESTED_REFERENCES: usize = 256;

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
        let (mut elements, mut elements_per_reference) = (0, 0);
        loop {
            let start = self.masked.len();
            let event = reader.read_event();
            let end = reader.buffer_position() as usize;
            let (Ok(event), Some(markup)) = (event, text.get(start..end)) else {
                return Err(self.give_up(&text[start..]));
            };
            let refuse = |kind, limit: Limit| Err(SyntaxError::new(kind, Span::at(start, 0), &limit.to_string()));
            elements += usize::from(matches!(event, Event::Start(_) | Event::Empty(_)));
            elements += if matches!(event, Event::GeneralRef(_)) { elements_per_reference } else { 0 };
            if elements > Limit::XmlElements.as_usize() {
                return refuse(SyntaxKind::TooLarge, Limit::XmlElements);
            }
            if markup.len() > Limit::XmlValueMb.as_usize() {
                return refuse(SyntaxKind::TooLarge, Limit::XmlValueMb);
            }
            if bytes_per_reference > 0 && matches!(event, Event::Start(_) | Event::Empty(_) | Event::GeneralRef(_)) {
                expanded_bytes =
                    expanded_bytes.saturating_add(entity_references(markup).saturating_mul(bytes_per_reference));
                if expanded_bytes > Limit::EntityMb.as_usize() {
                    return refuse(SyntaxKind::EntityExpansion, Limit::EntityMb);
                }
            }
            match event {
                Event::Eof => return Ok(()),
                Event::Start(_) if self.open.len() >= Limit::XmlDepth.as_usize() => {
                    return refuse(SyntaxKind::TooDeep, Limit::XmlDepth);
                }
                Event::Start(_) => self.open.push(leading_name(&markup[1..])),
                Event::End(_) => self.close(leading_name(&markup[2..]))?,
                Event::DocType(_) if markup.contains("<!ENTITY") => {
                    let tags = markup.split('<').filter(|tag| !leading_name(tag).is_empty()).count();
                    if tags > ENTITY_TAGS {
                        return refuse(SyntaxKind::EntityExpansion, Limit::EntityMb);
                    }
                    let nested = if entity_references(markup) > 0 { NESTED_REFERENCES } else { 1 };
                    elements_per_reference = tags * nested;
                    bytes_per_reference = markup.len().saturating_mul(nested);
                }
                _ => {}
            }
            if matches!(event, Event::DocType(_)) {
                self.masked.push_str(&without_parameter_references(markup));
            } else if !matches!(event, Event::Start(_) | Event::Empty(_) | Event::End(_)) {
                self.masked.push_str(markup);
            } else if self.push_tag(markup) > Limit::XmlAttributes.as_usize() {
                // roxmltree compares the attributes of an element pair by pair.
                self.masked.truncate(start);
                return refuse(SyntaxKind::TooLarge, Limit::XmlAttributes);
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

/// Blanks each `%name;` between declarations, which roxmltree rejects and the DTD reader follows.
fn without_parameter_references(doctype: &str) -> Cow<'_, str> {
    static TOKEN: LazyLock<Regex> = LazyLock::new(|| {
        Regex::new(r#"(?s)<!--.*?-->|"[^"]*"|'[^']*'|(%[^ \t\r\n%;<>"']+;)"#).expect("the pattern is valid")
    });
    if !doctype.contains('%') {
        return doctype.into();
    }
    TOKEN.replace_all(doctype, |token: &Captures| {
        token.get(1).map_or(token[0].to_owned(), |name| " ".repeat(name.len()))
    })
}
