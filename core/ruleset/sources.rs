//! The source documents, and the citation of each key in them.

use std::sync::LazyLock;

use indexmap::IndexMap;
use serde::Deserialize;

use super::text::{Lang, Localized};
use crate::dossier::Format;
use crate::source::assets;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Document {
    pub title: Localized,
    pub issued: Option<String>,
    /// The eCTD format that it is about, unless it holds for both.
    format: Option<Format>,
    #[serde(default)]
    groups: Vec<Group>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Group {
    prefix: String,
    /// Where it differs from that of its document.
    format: Option<Format>,
    cite: Localized,
    #[serde(default)]
    keys: Vec<String>,
    #[serde(default)]
    topics: IndexMap<String, Localized>,
}

impl Group {
    fn keys(&self) -> impl Iterator<Item = String> {
        self.keys.iter().chain(self.topics.keys()).map(|key| format!("{}{key}", self.prefix))
    }
}

impl Document {
    pub fn keys(&self) -> impl Iterator<Item = String> {
        self.groups.iter().flat_map(Group::keys)
    }
}

pub fn documents() -> &'static IndexMap<String, Document> {
    static DOCUMENTS: LazyLock<IndexMap<String, Document>> = LazyLock::new(|| assets::table("sources"));
    &DOCUMENTS
}

/// For each key, in order, the document and group that hold it.
fn index() -> &'static IndexMap<String, (&'static str, &'static Group)> {
    static INDEX: LazyLock<IndexMap<String, (&str, &Group)>> = LazyLock::new(|| {
        let groups =
            documents().iter().flat_map(|(id, document)| document.groups.iter().map(move |group| (id.as_str(), group)));
        groups.flat_map(|(id, group)| group.keys().map(move |key| (key, (id, group)))).collect()
    });
    &INDEX
}

fn find(key: &str) -> Option<(&'static str, &'static Group)> {
    index().get(key).copied()
}

/// Sorts keys as their documents list them, with a company's own keys last.
pub fn rank(key: &str) -> usize {
    index().get_index_of(key).unwrap_or(usize::MAX)
}

/// The id of the built-in document that holds a key. A company's own keys have none.
pub fn document_of(key: &str) -> Option<&'static str> {
    find(key).map(|(id, _)| id)
}

/// Whether a key has a say on sequences of one of these formats.
pub fn bears_on(key: &str, formats: &[Format]) -> bool {
    let own = find(key).and_then(|(id, group)| group.format.or(documents()[id].format));
    own.is_none_or(|own| formats.contains(&own))
}

/// A citation that a person can look up, or else the key itself.
pub fn citation(key: &str, lang: Lang) -> String {
    let Some((_, group)) = find(key) else { return key.to_owned() };
    let short = &key[group.prefix.len()..];
    let topic = group.topics.get(short).map_or("", |topic| topic.get(lang));
    group.cite.get(lang).replace("{key}", short).replace("{topic}", topic)
}
