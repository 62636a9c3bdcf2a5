//! What DTDs and schemas have in common, so that both report a fault once and in the same way.

mod attributes;
mod check;
mod model;
mod namespaces;
mod repair;

use std::collections::HashSet;

use indexmap::{IndexMap, IndexSet};

pub use model::{Model, Particle, Term};
pub use namespaces::Namespaces;

/// Equality ignores the order of the maps and sets, which is kept only for messages.
#[derive(Debug, Default, PartialEq)]
pub struct Grammar {
    pub elements: IndexMap<String, Content>,
    pub attributes: IndexMap<String, AttributeRules>,
    /// A schema matches names by namespace; a DTD, which has none, matches them as written.
    pub namespaces: Option<Namespaces>,
}

pub type AttributeRules = IndexMap<String, AttributeRule>;

#[derive(Debug, PartialEq)]
pub enum Content {
    Empty,
    /// Text and any declared element.
    Any,
    /// Text and any element, which is checked only if it is declared.
    Lax,
    Mixed(IndexSet<String>),
    Elements(Model),
}

#[derive(Clone, Debug, PartialEq)]
pub struct AttributeRule {
    pub value_type: ValueType,
    pub required: bool,
    pub fixed: bool,
    pub default: Option<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum ValueType {
    Text,
    Id,
    IdRef,
    IdRefs,
    Token,
    Tokens,
    /// With the unparsed entities that the DTD declares.
    Entity(IndexSet<String>),
    Entities(IndexSet<String>),
    Listed(IndexSet<String>),
    Uri,
}

impl Grammar {
    pub fn child_names(&self, element: &str) -> Option<Vec<&str>> {
        Some(match self.elements.get(element)? {
            Content::Empty => Vec::new(),
            Content::Any | Content::Lax => self.elements.keys().map(String::as_str).collect(),
            Content::Mixed(names) => names.iter().map(String::as_str).collect(),
            Content::Elements(model) => model.names().collect(),
        })
    }

    pub fn default_value(&self, element: &str, attribute: &str) -> Option<&str> {
        self.attributes.get(element)?.get(attribute)?.default.as_deref()
    }

    /// The elements that no other element names as a child.
    fn roots(&self) -> impl Iterator<Item = &String> {
        let holders = self.elements.iter().filter(|(_, content)| !matches!(content, Content::Any | Content::Lax));
        let held: HashSet<&str> = holders.filter_map(|(name, _)| self.child_names(name)).flatten().collect();
        self.elements.keys().filter(move |name| !held.contains(name.as_str()))
    }
}

/// How far apart two names are, with no regard to case.
fn spelling_distance(a: &str, b: &str) -> usize {
    let comparable = |name: &str| name.chars().take(200).collect::<String>().to_lowercase();
    strsim::osa_distance(&comparable(a), &comparable(b))
}
