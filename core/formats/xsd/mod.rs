//! XML schemas, judged by uppsala.
//!
//! uppsala reports one misplaced element several times over, ignores fixed attribute values and
//! can import only from disk. So the structure of a plain schema is also read into the grammar
//! that DTDs use, which names each fault once; uppsala checks data types and has the last word
//! on a document in which that grammar finds nothing.

mod classify;
mod expansion;
mod files;
mod node;
mod outline;
#[cfg(test)]
mod tests;

use std::panic::{AssertUnwindSafe, catch_unwind};

use uppsala::{Parser, XsdValidator};

use super::violation::{GrammarError, Violation, ViolationKind};
use super::xml::Document;
use super::xml::grammar::Grammar;
use crate::source::limits::Limit;
use files::Files;

pub struct Schema {
    validator: XsdValidator,
    /// `None` if the schema uses more than the grammar can express.
    outline: Option<Grammar>,
}

impl Schema {
    /// Imports and includes are asked of `load`; one with an absolute location counts as missing.
    pub fn parse(path: &str, load: &mut dyn FnMut(&str) -> Option<Vec<u8>>) -> Result<Schema, GrammarError> {
        let files = Files::load(path, load)?;
        expansion::check(&files).map_err(|detail| GrammarError::broken(path, detail))?;
        // Without a base path, uppsala opens no file.
        let validator = guarded(|| XsdValidator::from_schema(&uppsala::parse(&files.merged_text())?))
            .map_err(|detail| GrammarError::broken(path, detail))?;
        Ok(Schema { validator, outline: outline::read(&files) })
    }

    /// The violations in document order; none if the document is malformed.
    pub fn validate(&self, document: &Document) -> Vec<Violation> {
        let Ok(tree) = &document.tree else { return Vec::new() };
        let mut violations = self.outline.as_ref().map(|outline| outline.validate(document)).unwrap_or_default();
        let is_explained = !violations.is_empty();
        let parser = Parser::new().with_max_depth((Limit::XmlDepth.get() as u32).saturating_add(1));
        let judged = match guarded(|| Ok(self.validator.validate(&parser.parse(document.text.as_str())?))) {
            Ok(errors) => classify::violations(&errors, document.text.as_str(), tree),
            Err(detail) => vec![Violation::of_element(ViolationKind::Other, tree, tree.root()).found(&detail)],
        };
        let is_about_value = |kind| matches!(kind, ViolationKind::InvalidValue | ViolationKind::ValueNotListed);
        violations.extend(judged.into_iter().filter(|violation| !is_explained || is_about_value(violation.kind)));
        violations.sort_by_key(|violation| violation.span);
        violations.dedup_by(|later, earlier| {
            is_about_value(later.kind) && later.span == earlier.span && later.found == earlier.found
        });
        violations
    }
}

fn guarded<T>(work: impl FnOnce() -> uppsala::XmlResult<T>) -> Result<T, String> {
    let outcome = catch_unwind(AssertUnwindSafe(work)).map_err(|_| "the schema library failed")?;
    outcome.map_err(|error| error.to_string())
}
