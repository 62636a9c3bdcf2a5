//! The profile format, and how a name leads to a chain of profile files.

use std::path::Path;

use anyhow::{Context, Result, bail};
use indexmap::IndexMap;
use serde::de::IntoDeserializer;
use serde::{Deserialize, Deserializer, Serialize};

use super::place::{one_or_many, text_or_map};
use super::text::Localized;
use super::{Clause, Level, Params, Place};
use crate::source::assets::Assets;
use crate::source::suggest;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Profile {
    version: Option<u32>,
    pub name: Option<String>,
    pub edition: Option<String>,
    pub title: Option<Localized>,
    pub in_force: Option<InForce>,
    /// Whether the folder `rules` beside it holds its rules, resolved.
    #[serde(default)]
    pub exported: bool,
    #[serde(default, deserialize_with = "one_or_many")]
    extends: Vec<String>,
    #[serde(default)]
    pub documents: Vec<String>,
    #[serde(default)]
    pub packs: Vec<String>,
    #[serde(default)]
    pub plugins: Vec<String>,
    /// Genericode files, or folders of them.
    #[serde(default, deserialize_with = "one_or_many")]
    pub code_lists: Vec<String>,
    /// The folder of the eCTD 4.0 schemas.
    pub schemas: Option<String>,
    #[serde(default)]
    pub rules: IndexMap<String, Setting>,
    #[serde(default)]
    pub waivers: Vec<super::waiver::Waiver>,
}

/// When an agency accepted filings under an edition.
#[derive(Debug, Clone, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct InForce {
    pub from: Option<String>,
    pub mandatory_from: Option<String>,
    pub until: Option<String>,
}

#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields, remote = "Self")]
pub(super) struct Setting {
    pub severity: Option<Level>,
    #[serde(default)]
    pub params: Params,
    #[serde(default)]
    pub sources: Vec<String>,
    #[serde(default)]
    pub when: Vec<Clause>,
}

impl<'de> Deserialize<'de> for Setting {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        #[derive(Deserialize)]
        #[serde(transparent)]
        struct Fields {
            #[serde(with = "Setting")]
            setting: Setting,
        }
        match text_or_map::<D, Fields>(deserializer, "a severity or a map of settings")? {
            Ok(level) => Ok(Self { severity: Some(Level::deserialize(level.into_deserializer())?), ..Self::default() }),
            Err(fields) => Ok(fields.setting),
        }
    }
}

/// The names of the built-in profiles.
pub fn built_in_profiles() -> Vec<String> {
    let paths = Assets::Profiles.paths();
    let mut names: Vec<String> = paths
        .iter()
        .filter(|path| !path.contains('/'))
        .filter_map(|path| path.strip_suffix(".yaml"))
        .map(str::to_owned)
        .collect();
    names.sort();
    names
}

/// The built-in profile of a region, or ICH's where the region has none.
pub fn profile_for_region(region: Option<&str>) -> &str {
    region.filter(|region| built_in_profiles().iter().any(|name| name == region)).unwrap_or("ich")
}

fn built_in(name: &str) -> Option<Place> {
    let place = |name: &str| Place::BuiltIn(Assets::Profiles, format!("{name}.yaml"));
    let names = built_in_profiles();
    let exists = |name: &str| names.iter().any(|known| known == name);
    if exists(name) {
        return Some(place(name));
    }
    // The newest edition also answers to its number, so that a team can pin it.
    let (family, edition) = name.split_once('@').filter(|(family, _)| exists(family))?;
    (place(family).read_yaml::<Profile>().ok()?.edition.as_deref() == Some(edition)).then(|| place(family))
}

/// Finds a profile by built-in name, or by a path from the profile that names it.
fn locate(name: &str, from: Option<&Place>) -> Result<Place> {
    let place = built_in(name)
        .unwrap_or_else(|| from.map_or_else(|| Place::Disk(Path::new(name).into()), |from| from.sibling(name)));
    match &place {
        Place::Disk(path) if path.is_dir() => Ok(Place::Disk(path.join(super::export::PROFILE))),
        Place::Disk(path) if !path.exists() && !name.contains(['/', '\\']) && !name.ends_with(".yaml") => {
            let names = built_in_profiles();
            bail!(
                "there is no profile `{name}` (built in: {}){}",
                names.join(", "),
                suggest::nearest(name, names.iter().map(String::as_str))
            )
        }
        _ => Ok(place),
    }
}

/// The profile and all that it extends, each once, the most basic first.
pub(super) fn load_chain(name: &str) -> Result<Vec<(Place, Profile)>> {
    let mut chain = Vec::new();
    load_into(locate(name, None)?, &mut Vec::new(), &mut chain)?;
    Ok(chain)
}

fn load_into(place: Place, loading: &mut Vec<Place>, chain: &mut Vec<(Place, Profile)>) -> Result<()> {
    if loading.contains(&place.identity()) {
        bail!("{place} extends itself");
    }
    if chain.iter().any(|(loaded, _)| loaded.identity() == place.identity()) {
        return Ok(());
    }
    let mut profile: Profile = place.read_yaml()?;
    super::check_format_version(profile.version).with_context(|| place.to_string())?;
    profile.rules.values_mut().for_each(|setting| setting.params.written_in(&place));
    loading.push(place.identity());
    for parent in &profile.extends {
        load_into(locate(parent, Some(&place)).with_context(|| place.to_string())?, loading, chain)?;
    }
    loading.pop();
    chain.push((place, profile));
    Ok(())
}
