//! Document type definitions.

mod declaration;
mod reader;
#[cfg(test)]
mod tests;

use super::violation::{GrammarError, Violation};
use super::xml::Document;
use super::xml::grammar::Grammar;

/// Two DTDs are equal if they differ only in layout, entities, redundant parentheses, and the
/// order of declarations, attributes, enumerations and choices.
#[derive(Debug, PartialEq)]
pub struct Dtd {
    grammar: Grammar,
}

impl Dtd {
    /// Reads the internal subset, then the file at `path`. Modules are asked of `load` by their
    /// path from the same root; one with an absolute system identifier counts as missing.
    pub fn parse(
        internal_subset: Option<&str>,
        path: &str,
        load: &mut dyn FnMut(&str) -> Option<Vec<u8>>,
    ) -> Result<Dtd, GrammarError> {
        reader::read(internal_subset, path, load).map(|grammar| Dtd { grammar })
    }

    /// The violations in document order; none if the document is malformed.
    pub fn validate(&self, document: &Document) -> Vec<Violation> {
        self.grammar.validate(document)
    }

    /// The fixed or default value of an attribute.
    pub fn default_value(&self, element: &str, attribute: &str) -> Option<&str> {
        self.grammar.default_value(element, attribute)
    }

    /// What an element may hold, in the order written; `None` if it is not declared.
    pub fn child_names(&self, element: &str) -> Option<Vec<&str>> {
        self.grammar.child_names(element)
    }

    pub fn required_attributes(&self, element: &str) -> Vec<&str> {
        let rules = self.grammar.attributes.get(element).into_iter().flatten();
        rules.filter(|(_, rule)| rule.required).map(|(name, _)| name.as_str()).collect()
    }
}
