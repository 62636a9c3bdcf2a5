//! Reads a grammar's tables and merges them into plain declarations. `index.yaml` describes the format.

use indexmap::IndexMap;
use serde::Deserialize;

use super::{Recipe, read_yaml};

pub type ValueLists = IndexMap<String, Vec<String>>;
pub type Attributes = IndexMap<String, Attribute>;

#[derive(Clone, Deserialize)]
#[serde(try_from = "String")]
pub enum Attribute {
    Fixed(String),
    /// `kind` names a value list or a type of the grammar's language. Without it, any text is valid.
    Free {
        required: bool,
        kind: Option<String>,
    },
}

impl TryFrom<String> for Attribute {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        let mut words = text.splitn(2, ' ');
        match (words.next(), words.next().map(str::to_owned)) {
            (Some("fixed"), Some(value)) => Ok(Self::Fixed(value)),
            (Some("required"), kind) => Ok(Self::Free { required: true, kind }),
            (Some("optional"), kind) => Ok(Self::Free { required: false, kind }),
            _ => Err(format!("`{text}` must start with required, optional or fixed")),
        }
    }
}

#[derive(Default)]
pub struct Element {
    /// In DTD notation, without the outer parentheses.
    pub content: String,
    pub attributes: Attributes,
}

/// What one file of a grammar declares.
#[derive(Default)]
pub struct Declarations {
    pub file_name: String,
    pub namespace: String,
    pub prefix: String,
    pub elements: IndexMap<String, Element>,
    pub global_attributes: Attributes,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Table {
    namespace: Option<String>,
    prefix: Option<String>,
    values: ValueLists,
    elements: IndexMap<String, ElementRow>,
    global_attributes: Attributes,
    heading_defaults: HeadingDefaults,
    headings: Headings,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct ElementRow {
    content: Option<String>,
    attributes: Option<Attributes>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct HeadingDefaults {
    lowest: String,
    before_children: Option<String>,
    attributes: Attributes,
}

type Headings = IndexMap<String, Option<HeadingEntry>>;

#[derive(Deserialize)]
#[serde(untagged)]
enum HeadingEntry {
    Attribute(Attribute),
    Content(String),
    Children(Headings),
}

impl Declarations {
    /// The declarations of each file, and the value lists that they share.
    pub(super) fn of(recipes: &[Recipe]) -> (Vec<Self>, ValueLists) {
        let (mut files, mut values) = (Vec::new(), ValueLists::new());
        for recipe in recipes {
            let mut file = Self { file_name: recipe.name.clone(), ..Self::default() };
            for name in &recipe.tables {
                file.merge(read_yaml(name), &mut values);
            }
            files.push(file);
        }
        (files, values)
    }

    fn merge(&mut self, table: Table, values: &mut ValueLists) {
        values.extend(table.values);
        self.global_attributes.extend(table.global_attributes);
        if let Some(namespace) = table.namespace {
            self.namespace = namespace;
            self.prefix = table.prefix.unwrap_or_default();
        }
        for (name, entry) in &table.headings {
            self.add_heading(name, entry.as_ref(), &table.heading_defaults);
        }
        for (name, row) in table.elements {
            let element = self.elements.entry(name).or_default();
            if let Some(content) = row.content {
                element.content = content;
            }
            if let Some(attributes) = row.attributes {
                element.attributes = attributes;
            }
        }
    }

    fn add_heading(&mut self, particle: &str, entry: Option<&HeadingEntry>, defaults: &HeadingDefaults) {
        let mut attributes = defaults.attributes.clone();
        let (mut own_content, mut children) = (None, Vec::new());
        if let Some(HeadingEntry::Children(entries)) = entry {
            for (key, entry) in entries {
                match entry {
                    Some(HeadingEntry::Attribute(attribute)) => {
                        attributes.insert(key.trim_start_matches('@').to_owned(), attribute.clone());
                    }
                    Some(HeadingEntry::Content(content)) => own_content = Some(content.clone()),
                    _ => children.push((key, entry.as_ref())),
                }
            }
        }
        let content = own_content.unwrap_or_else(|| {
            if children.is_empty() {
                return defaults.lowest.clone();
            }
            let particles = defaults.before_children.iter().chain(children.iter().map(|child| child.0));
            particles.map(String::as_str).collect::<Vec<_>>().join(", ")
        });
        let name = particle.trim_end_matches(['?', '*', '+']);
        self.elements.insert(name.to_owned(), Element { content, attributes });
        for (particle, entry) in children {
            self.add_heading(particle, entry, defaults);
        }
    }
}
