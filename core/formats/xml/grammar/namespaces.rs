//! Prefixes: whether they are declared, and what a prefixed name is called in the grammar.

use std::borrow::Cow;

use indexmap::IndexMap;

use super::check::Check;
use crate::formats::violation::{Violation, ViolationKind::*};
use crate::formats::xml::{Attribute, ElementId};

const SCHEMA_INSTANCE: &str = "http://www.w3.org/2001/XMLSchema-instance";
const SCHEMA_HINTS: [&str; 3] = ["schemaLocation", "noNamespaceSchemaLocation", "type"];

#[derive(Debug, Default, PartialEq)]
pub struct Namespaces {
    /// The namespace of every element. The grammar knows elements by their local names.
    pub target: String,
    /// The namespaces of attributes, by the prefix that the grammar writes them with.
    pub imported: IndexMap<String, String>,
}

impl<'a> Check<'a> {
    /// The grammar's name for an element, or for one of its attributes.
    pub(super) fn resolve(&mut self, id: ElementId, attribute: Option<&'a Attribute>) -> Cow<'a, str> {
        let tree = self.tree;
        let written: &str = attribute.map_or(&tree[id].name, |attribute| &attribute.name);
        let Some(namespaces) = &self.grammar.namespaces else { return written.into() };
        let (prefix, local) = written.split_once(':').unwrap_or(("", written));
        let bound = tree.binding(id, prefix).map_or("", |(_, binding)| &binding.value);
        if attribute.is_none() {
            // A wrong namespace on the root is one fault, not one for each element below it.
            let root_namespace = tree.binding(tree.root(), prefix).map_or("", |(_, binding)| &binding.value);
            let root_prefix = tree[tree.root()].name.split_once(':').map_or("", |(prefix, _)| prefix);
            if bound != namespaces.target {
                if prefix != root_prefix || bound != root_namespace {
                    return format!("{{{bound}}}{local}").into();
                }
                self.wrong_namespace(id, prefix, &namespaces.target);
            }
            return local.into();
        }
        if let Some((own_prefix, _)) = namespaces.imported.iter().find(|(_, uri)| !prefix.is_empty() && *uri == bound) {
            return format!("{own_prefix}:{local}").into();
        }
        if let Some(uri) = namespaces.imported.get(prefix) {
            self.wrong_namespace(id, prefix, uri);
        }
        written.into()
    }

    /// Whether an attribute is one that a schema allows everywhere without declaring it.
    pub(super) fn is_implied(&mut self, id: ElementId, attribute: &'a Attribute) -> bool {
        if self.grammar.namespaces.is_none() {
            return false;
        }
        let hint = attribute.name.split_once(':').filter(|(_, local)| SCHEMA_HINTS.contains(local));
        let Some((prefix, _)) = hint else { return attribute.declared_prefix().is_some() };
        let is_bound = self.tree.binding(id, prefix).is_some_and(|(_, binding)| &*binding.value == SCHEMA_INSTANCE);
        if !is_bound && prefix == "xsi" {
            self.wrong_namespace(id, prefix, SCHEMA_INSTANCE);
        }
        is_bound || prefix == "xsi"
    }

    /// Reports the prefix of an element or attribute if neither document nor grammar declares it.
    pub(super) fn require_prefix(&mut self, id: ElementId, attribute: Option<&'a Attribute>) {
        let tree = self.tree;
        let written: &str = attribute.map_or(&tree[id].name, |attribute| &attribute.name);
        let Some((prefix, _)) = written.split_once(':') else { return };
        if ["xml", "xmlns"].contains(&prefix) || tree.binding(id, prefix).is_some() {
            return;
        }
        let declaration = format!("xmlns:{prefix}");
        // A misspelt ancestor might have brought the declaration with it.
        let may_declare = |holder| {
            self.grammar.default_value(self.name(holder), &declaration).is_some() || self.content(holder).is_none()
        };
        let is_defaulted = self.grammar.namespaces.is_none() && tree.lineage(id).any(may_declare);
        if !is_defaulted && self.faulty_prefixes.insert(prefix) {
            let violation = match attribute {
                Some(attribute) => Violation::of_attribute(UndeclaredPrefix, tree, id, attribute),
                None => Violation::of_element(UndeclaredPrefix, tree, id),
            };
            self.violations.push(violation.found(prefix));
        }
    }

    /// A prefix that is not bound at all is left to `require_prefix`.
    fn wrong_namespace(&mut self, id: ElementId, prefix: &'a str, expected: &str) {
        let violation = match self.tree.binding(id, prefix) {
            Some((holder, binding)) => Violation::of_attribute(ValueNotFixed, self.tree, holder, binding),
            None if prefix.is_empty() => Violation::of_holder(MissingAttribute, self.tree, id, "xmlns"),
            None => return,
        };
        if self.faulty_prefixes.insert(prefix) {
            self.violations.push(violation.expected([expected]));
        }
    }
}
