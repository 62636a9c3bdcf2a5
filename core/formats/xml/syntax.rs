//! Why a document is not well-formed, as a cause that its author can act on.

use roxmltree::{Error, TextPos};

use super::scan::Scan;
use super::{Span, excerpt, leading_name};

/// Unless its kind says otherwise, `found` is the text at `span` and `expected` is empty.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SyntaxError {
    pub kind: SyntaxKind,
    pub span: Span,
    pub found: String,
    pub expected: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum SyntaxKind {
    /// There is no root element.
    Empty,
    /// The file does not start with markup.
    NotXml,
    /// `found` is the end tag's name; `expected` is that of the open element.
    MismatchedTag,
    /// The file ends too soon; `expected` is the innermost open element, if any.
    Unclosed,
    BareAmpersand,
    /// A `<` that starts no tag, or a `<` in an attribute value, often for want of a quote.
    BareLessThan,
    /// `found` is the entity's name.
    UnknownEntity,
    /// `found` is the attribute's name.
    DuplicateAttribute,
    /// `found` is a code point, as in `U+000B`.
    BadCharacter,
    /// A tag or declaration is misspelt; `expected` is the punctuation due, if that is known.
    BadMarkup,
    /// A comment contains `--`.
    BadComment,
    /// Something precedes the XML declaration.
    MisplacedDeclaration,
    /// Text or a tag lies outside the root element.
    OutsideRoot,
    /// `found` is the declared encoding.
    UnknownEncoding,
    TooDeep,
    TooLarge,
    /// Entities could expand beyond reason. For this and the two above, `found` is the limit.
    EntityExpansion,
    /// Entities refer to themselves, or to one another too often.
    EntityLoop,
    /// `found` is the parser's own text.
    Other,
}

impl SyntaxKind {
    pub fn name(self) -> &'static str {
        match self {
            Self::Empty => "empty",
            Self::NotXml => "not-xml",
            Self::MismatchedTag => "mismatched-tag",
            Self::Unclosed => "unclosed",
            Self::BareAmpersand => "bare-ampersand",
            Self::BareLessThan => "bare-less-than",
            Self::UnknownEntity => "unknown-entity",
            Self::DuplicateAttribute => "duplicate-attribute",
            Self::BadCharacter => "bad-character",
            Self::BadMarkup => "bad-markup",
            Self::BadComment => "bad-comment",
            Self::MisplacedDeclaration => "misplaced-declaration",
            Self::OutsideRoot => "outside-root",
            Self::UnknownEncoding => "unknown-encoding",
            Self::TooDeep => "too-deep",
            Self::TooLarge => "too-large",
            Self::EntityExpansion => "entity-expansion",
            Self::EntityLoop => "entity-loop",
            Self::Other => "other",
        }
    }
}

impl SyntaxError {
    pub(super) fn new(kind: SyntaxKind, span: Span, found: &str) -> Self {
        Self { kind, span, found: found.to_owned(), expected: String::new() }
    }

    pub(super) fn expecting(self, expected: &str) -> Self {
        Self { expected: expected.to_owned(), ..self }
    }
}

pub(super) fn explain(error: &Error, text: &str, scan: &Scan) -> SyntaxError {
    use SyntaxKind::*;
    if !text.trim_start().starts_with('<') {
        return SyntaxError::new(NotXml, Span::default(), &excerpt(text).replace(char::is_control, ""));
    }
    let ran_out = matches!(error, Error::UnexpectedEndOfStream | Error::UnclosedRootNode | Error::NoRootNode);
    let offset = offset_of(error.pos(), text);
    if ran_out || offset >= scan.masked.len() {
        let kind = if matches!(error, Error::NoRootNode) { Empty } else { Unclosed };
        let at_end = SyntaxError::new(kind, Span::at(text.trim_end().len(), 0), "");
        return scan.fault.clone().unwrap_or(at_end.expecting(scan.open.last().unwrap_or(&"")));
    }
    let (before, rest) = text.split_at(offset);
    let here = |kind, found: &str| {
        SyntaxError::new(kind, Span::at(offset, rest.chars().next().map_or(0, char::len_utf8)), found)
    };
    let quoting = |kind| here(kind, &excerpt(rest));
    match error {
        Error::UnknownEntityReference(name, _) => here(UnknownEntity, name),
        Error::MalformedEntityReference(_) => quoting(BareAmpersand),
        Error::EntityReferenceLoop(_) => quoting(EntityLoop),
        Error::DuplicatedAttribute(..) => {
            let name = leading_name(rest);
            SyntaxError::new(DuplicateAttribute, Span::at(offset, name.len()), name)
        }
        Error::NonXmlChar(c, _) => here(BadCharacter, &format!("U+{:04X}", u32::from(*c))),
        Error::UnexpectedDeclaration(_) => quoting(MisplacedDeclaration),
        Error::InvalidComment(_) => quoting(BadComment),
        Error::InvalidAttributeValue(_) | Error::InvalidChar(b'"' | b'\'', b'<', _) => quoting(BareLessThan),
        Error::InvalidName(_) if before.ends_with('<') => {
            SyntaxError::new(BareLessThan, Span::at(offset - 1, 1), &excerpt(&text[offset - 1..]))
        }
        Error::InvalidChar(expected, ..) => quoting(BadMarkup).expecting(&char::from(*expected).to_string()),
        Error::InvalidChar2("a quote", ..) => quoting(BadMarkup).expecting("\""),
        Error::InvalidString(expected, _) => quoting(BadMarkup).expecting(expected),
        Error::UnknownToken(_) if !rest.starts_with("<!") => quoting(OutsideRoot),
        Error::InvalidName(_)
        | Error::InvalidChar2(..)
        | Error::InvalidExternalID(_)
        | Error::InvalidCharacterData(_)
        | Error::UnknownToken(_) => quoting(BadMarkup),
        _ => here(Other, &error.to_string()),
    }
}

/// roxmltree ends lines at LF alone, and counts columns in characters.
fn offset_of(position: TextPos, text: &str) -> usize {
    let lines_before = text.split_inclusive('\n').take(position.row.saturating_sub(1) as usize);
    let start: usize = lines_before.map(str::len).sum();
    let column = text[start..].char_indices().nth(position.col.saturating_sub(1) as usize);
    column.map_or(text.len(), |(at, _)| start + at)
}
