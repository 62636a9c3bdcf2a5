//! How a document departs from its grammar, as facts that a rule can word in any language.

use std::fmt;

use super::xml::{ElementId, Span};

/// One fault. Unless its kind says otherwise, `found` and `expected` are empty.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Violation {
    pub kind: ViolationKind,
    /// The attribute or child at fault; the holder, for text and for whatever is missing.
    pub span: Span,
    /// The element whose start tag contains `span`.
    pub element: Option<ElementId>,
    /// The element or attribute at fault.
    pub name: String,
    /// The element that holds it; empty for the root.
    pub parent: String,
    pub found: String,
    pub expected: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ViolationKind {
    /// `found` is the root; `expected` is what the DOCTYPE or the grammar calls for.
    WrongRoot,
    /// `found` is not declared; `expected` is what the parent may hold, nearest spelling first.
    UnknownElement,
    /// `found` is in the wrong parent or order; `expected` is what the parent may hold, in order.
    UnexpectedElement,
    /// `found` may appear only once. Reported on the surplus one.
    RepeatedElement,
    /// `parent` lacks `name`; `expected` is every element that would fill the gap.
    MissingElement,
    /// `name` and `parent` are both the holder; `found` is the start of the text.
    UnexpectedText,
    /// `found` is the name; `expected` is the absent attribute that it seems to stand for, if any.
    UnknownAttribute,
    /// `parent` lacks `name`; `expected` is its permitted values, if they are listed or fixed.
    MissingAttribute,
    /// `found` is the value; `expected` is the list.
    ValueNotListed,
    /// `found` is the value; `expected` is the fixed one.
    ValueNotFixed,
    /// `found` is the value; `expected` is the name of its type.
    InvalidValue,
    /// `found` is an ID that is not an XML name.
    InvalidId,
    /// Reported on the later one. `found` is the ID; `expected` is the line of the first.
    DuplicateId,
    /// `found` is a reference that matches no ID.
    UnknownIdref,
    /// `found` is the prefix. Reported on its first use.
    UndeclaredPrefix,
    /// `found` is the schema library's own text.
    Other,
}

impl ViolationKind {
    pub fn name(self) -> &'static str {
        match self {
            Self::WrongRoot => "wrong-root",
            Self::UnknownElement => "unknown-element",
            Self::UnexpectedElement => "unexpected-element",
            Self::RepeatedElement => "repeated-element",
            Self::MissingElement => "missing-element",
            Self::UnexpectedText => "unexpected-text",
            Self::UnknownAttribute => "unknown-attribute",
            Self::MissingAttribute => "missing-attribute",
            Self::ValueNotListed => "value-not-listed",
            Self::ValueNotFixed => "value-not-fixed",
            Self::InvalidValue => "invalid-value",
            Self::InvalidId => "invalid-id",
            Self::DuplicateId => "duplicate-id",
            Self::UnknownIdref => "unknown-idref",
            Self::UndeclaredPrefix => "undeclared-prefix",
            Self::Other => "other",
        }
    }
}

impl Violation {
    pub(super) fn found(self, found: &str) -> Self {
        Self { found: found.to_owned(), ..self }
    }

    pub(super) fn expected(self, expected: impl IntoIterator<Item = impl ToString>) -> Self {
        Self { expected: expected.into_iter().map(|item| item.to_string()).collect(), ..self }
    }
}

/// Why a DTD or schema cannot be used.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct GrammarError {
    /// The file at fault, which may be a module or an import.
    pub path: String,
    /// The file is absent, rather than broken.
    pub missing: bool,
    pub detail: String,
}

impl GrammarError {
    pub(super) fn absent(path: &str) -> Self {
        Self { path: path.to_owned(), missing: true, detail: "not found".to_owned() }
    }

    pub(super) fn broken(path: &str, detail: impl ToString) -> Self {
        Self { path: path.to_owned(), missing: false, detail: detail.to_string() }
    }
}

impl fmt::Display for GrammarError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}: {}", self.path, self.detail)
    }
}

impl std::error::Error for GrammarError {}
