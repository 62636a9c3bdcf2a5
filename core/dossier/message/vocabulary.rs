//! What the reader needs of the built-in code lists: names to show, and which region an OID is of.

use std::collections::HashMap;
use std::sync::LazyLock;

use serde::Deserialize;

use crate::source::assets;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Reading {
    regions: HashMap<String, String>,
    attributes: HashMap<String, String>,
}

#[derive(Deserialize)]
struct List {
    #[serde(default)]
    codes: serde_json::Value,
}

static READING: LazyLock<Reading> = LazyLock::new(|| assets::table("v4/reading"));

pub(super) fn region_of(oid: &str) -> Option<&'static str> {
    let is_below = |arc: &str| oid.trim().strip_prefix(arc).is_some_and(|rest| rest.starts_with('.'));
    READING.regions.iter().find(|(arc, _)| is_below(arc)).map(|(_, region)| region.as_str())
}

pub(super) fn attribute_of(keyword_type: &str) -> Option<&'static str> {
    READING.attributes.get(keyword_type).map(String::as_str)
}

pub(super) fn name_of(code: &str) -> Option<&'static str> {
    static LISTS: LazyLock<HashMap<String, List>> = LazyLock::new(|| assets::table("v4/codes"));
    LISTS.values().find_map(|list| list.codes.get(code)?.as_str())
}

/// `ich_species` for `ich_species_2`. Empty for a code that is not built like those of the lists.
pub(super) fn list_prefix(code: &str) -> &str {
    let is_listed = |&(prefix, number): &(&str, &str)| {
        let owner = prefix.split_once('_').map_or("", |split| split.0);
        number.parse::<u32>().is_ok() && (owner == "ich" || READING.regions.values().any(|region| region == owner))
    };
    code.rsplit_once('_').filter(is_listed).map_or("", |split| split.0)
}
