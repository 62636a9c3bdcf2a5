//! XML documents: decoded, checked for well-formedness, and held as a tree with positions.

mod encoding;
pub(super) mod grammar;
mod prolog;
mod scan;
mod syntax;
#[cfg(test)]
mod tests;
mod text;
mod tree;

pub(super) use encoding::decode;
pub use encoding::{Encoding, decode_text};
pub use prolog::{Doctype, Prolog, Stylesheet};
pub use syntax::{SyntaxError, SyntaxKind};
pub use text::{Span, Text};
pub use tree::{Attribute, Element, ElementId, Tree};

#[derive(Debug)]
pub struct Document {
    pub text: Text,
    pub encoding: Encoding,
    pub prolog: Prolog,
    pub tree: Result<Tree, SyntaxError>,
}

impl Document {
    /// The encoding and the prolog are filled in even when the document is malformed.
    pub fn parse(bytes: &[u8]) -> Document {
        let (text, encoding) = decode(bytes);
        let text = Text::new(text);
        let prolog = Prolog::read(text.as_str());
        let tree = match encoding.unknown_label() {
            Some(label) => Err(SyntaxError::new(SyntaxKind::UnknownEncoding, encoding.span, label)),
            None => parse_tree(&text),
        };
        Document { text, encoding, prolog, tree }
    }
}

fn parse_tree(text: &Text) -> Result<Tree, SyntaxError> {
    let source = text.as_str();
    if source.trim().is_empty() {
        return Err(SyntaxError::new(SyntaxKind::Empty, Span::default(), ""));
    }
    if u32::try_from(source.len()).is_err() {
        return Err(SyntaxError::new(SyntaxKind::TooLarge, Span::default(), "4 GB"));
    }
    // The parsers would skip a second BOM, which shifts every offset.
    if source.starts_with('\u{FEFF}') {
        return Err(SyntaxError::new(SyntaxKind::BadCharacter, Span::at(0, 3), "U+FEFF"));
    }
    let scan = scan::Scan::of(source);
    let options = roxmltree::ParsingOptions { allow_dtd: true, ..Default::default() };
    match roxmltree::Document::parse_with_options(&scan.masked, options) {
        Ok(parsed) => scan.fault.clone().map_or_else(|| Ok(Tree::build(&parsed, source)), Err),
        Err(error) => Err(syntax::explain(&error, source, &scan)),
    }
}

/// XML's white space, which leaves out the no-break and ideographic spaces.
pub(super) fn is_space(c: char) -> bool {
    matches!(c, ' ' | '\t' | '\r' | '\n')
}

pub(super) fn is_name(text: &str) -> bool {
    text.starts_with(is_name_start) && text.chars().all(is_name_char)
}

fn is_name_start(c: char) -> bool {
    matches!(c, ':' | '_' | 'A'..='Z' | 'a'..='z' | '\u{C0}'..='\u{D6}' | '\u{D8}'..='\u{F6}'
        | '\u{F8}'..='\u{2FF}' | '\u{370}'..='\u{37D}' | '\u{37F}'..='\u{1FFF}'
        | '\u{200C}'..='\u{200D}' | '\u{2070}'..='\u{218F}' | '\u{2C00}'..='\u{2FEF}'
        | '\u{3001}'..='\u{D7FF}' | '\u{F900}'..='\u{FDCF}' | '\u{FDF0}'..='\u{FFFD}'
        | '\u{10000}'..='\u{EFFFF}')
}

pub(super) fn is_name_char(c: char) -> bool {
    is_name_start(c) || matches!(c, '-' | '.' | '0'..='9' | '\u{B7}' | '\u{300}'..='\u{36F}' | '\u{203F}'..='\u{2040}')
}

/// The run of name characters that a text starts with.
pub(super) fn leading_name(text: &str) -> &str {
    &text[..text.find(|c| !is_name_char(c)).unwrap_or(text.len())]
}

/// The content of the quoted literal that a text starts with, and what follows it.
pub(super) fn split_quoted(text: &str) -> Option<(&str, &str)> {
    let quote = text.chars().next().filter(|c| matches!(c, '"' | '\''))?;
    text[1..].split_once(quote)
}

/// Enough of a text to recognise it in a message.
pub(super) fn excerpt(text: &str) -> String {
    text.trim_matches(is_space).chars().take_while(|c| !matches!(c, '\r' | '\n')).take(40).collect()
}
