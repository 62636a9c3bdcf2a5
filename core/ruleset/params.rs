//! The parameters of a rule, and the tables that `!data` brings into them.

use std::collections::HashMap;

use anyhow::{Result, bail};
use indexmap::IndexMap;
use serde::{Deserialize, Serialize};
use serde_json::Value as Json;
use serde_yaml::Value as Yaml;

use super::Place;
use crate::source::assets::Assets;
use crate::source::suggest;

#[derive(Debug, Clone, Default, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Params(IndexMap<String, Param>);

#[derive(Debug, Clone, Serialize, Deserialize)]
#[serde(from = "Yaml", untagged)]
enum Param {
    /// As written. Tables are read only for the rules that are on.
    Written(Yaml, #[serde(skip)] Option<Place>),
    Loaded(Json),
}

impl From<Yaml> for Param {
    fn from(value: Yaml) -> Self {
        Self::Written(value, None)
    }
}

/// The tables that have been read, since several rules share one.
pub(super) type Tables = HashMap<Place, Json>;

fn type_name(value: &Yaml) -> Option<&'static str> {
    match value {
        Yaml::Bool(_) => Some("true or false"),
        Yaml::Number(_) => Some("a number"),
        // A count may be `all`.
        Yaml::String(text) if text == "all" => None,
        Yaml::String(_) => Some("a text"),
        Yaml::Sequence(_) => Some("a list"),
        Yaml::Mapping(_) => Some("a map"),
        Yaml::Null | Yaml::Tagged(_) => None,
    }
}

impl Params {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Notes the file that these were written in, which relative table paths start from.
    pub(super) fn written_in(&mut self, file: &Place) {
        for param in self.0.values_mut() {
            if let Param::Written(_, place) = param {
                *place = Some(file.clone());
            }
        }
    }

    pub(super) fn override_with(&mut self, settings: &Params) -> Result<()> {
        for (name, value) in &settings.0 {
            let Some(current) = self.0.get_mut(name) else {
                bail!("unknown parameter `{name}`{}", suggest::nearest(name, self.0.keys().map(String::as_str)));
            };
            if let (Param::Written(old, _), Param::Written(new, _)) = (&*current, value)
                && let (Some(expected), Some(found)) = (type_name(old), type_name(new))
                && expected != found
            {
                bail!("the parameter `{name}` must be {expected}, not {found}");
            }
            *current = value.clone();
        }
        Ok(())
    }

    pub(super) fn load(&mut self, tables: &mut Tables) -> Result<()> {
        for param in self.0.values_mut() {
            if let Param::Written(value, place) = param {
                *param = Param::Loaded(to_json(value, place.as_ref(), tables, 0)?);
            }
        }
        Ok(())
    }

    /// Adds to a parameter that is a map, if there is one of this name.
    pub(super) fn add_entries(&mut self, name: &str, entries: &serde_json::Map<String, Json>) {
        if let Some(Param::Loaded(Json::Object(map))) = self.0.get_mut(name) {
            map.extend(entries.clone());
        }
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.0.keys().map(String::as_str)
    }

    pub fn get(&self, name: &str) -> Option<&Json> {
        self.0.get(name).and_then(Param::loaded)
    }

    /// The values, with their tables read.
    pub fn iter(&self) -> impl Iterator<Item = (&String, &Json)> {
        self.0.iter().filter_map(|(name, param)| Some((name, param.loaded()?)))
    }

    /// Replaces each text that is a key of `swaps`, at any depth.
    pub fn swap_texts(&mut self, swaps: &HashMap<String, String>) {
        fn swap(value: &mut Json, swaps: &HashMap<String, String>) {
            match value {
                Json::String(text) => *text = swaps.get(text).unwrap_or(text).clone(),
                Json::Array(items) => items.iter_mut().for_each(|item| swap(item, swaps)),
                Json::Object(entries) => entries.values_mut().for_each(|item| swap(item, swaps)),
                _ => {}
            }
        }
        for param in self.0.values_mut() {
            if let Param::Loaded(value) = param {
                swap(value, swaps);
            }
        }
    }
}

impl Param {
    fn loaded(&self) -> Option<&Json> {
        if let Self::Loaded(value) = self { Some(value) } else { None }
    }
}

fn to_json(value: &Yaml, file: Option<&Place>, tables: &mut Tables, depth: usize) -> Result<Json> {
    Ok(match value {
        Yaml::Sequence(items) => items.iter().map(|item| to_json(item, file, tables, depth)).collect::<Result<_>>()?,
        Yaml::Mapping(entries) => {
            let entry = |(key, value): (&Yaml, &Yaml)| {
                let key = key.as_str().map_or_else(|| serde_json::to_string(key), |key| Ok(key.to_owned()))?;
                Ok((key, to_json(value, file, tables, depth)?))
            };
            Json::Object(entries.iter().map(entry).collect::<Result<_>>()?)
        }
        Yaml::Tagged(tagged) => match tagged.value.as_str() {
            Some(_) if depth > 8 => bail!("tables include each other in a circle"),
            Some(name) if tagged.tag == "data" => table(name, file, tables, depth + 1)?,
            _ => bail!("unknown tag {}; a table is written `!data NAME`", tagged.tag),
        },
        scalar => serde_json::to_value(scalar)?,
    })
}

fn table(name: &str, file: Option<&Place>, tables: &mut Tables, depth: usize) -> Result<Json> {
    let place = match file {
        Some(file) if name.ends_with(".yaml") || name.ends_with(".yml") => file.sibling(name),
        _ => Place::BuiltIn(Assets::Profiles, format!("data/{name}.yaml")),
    };
    if !tables.contains_key(&place) {
        let mut yaml: Yaml = place.read_yaml()?;
        yaml.apply_merge()?;
        let json = to_json(&yaml, Some(&place), tables, depth)?;
        tables.insert(place.clone(), json);
    }
    Ok(tables[&place].clone())
}
