//! A resolved rule set as a folder of plain files, and the manifest that shows whether it was edited.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use serde::{Deserialize, Serialize};
use serde_json::json;

use super::header::rule_file;
use super::shelf::files_in;
use super::{Place, Rule, RuleSet};
use crate::formats::digest::sha256_of;

pub(super) const PROFILE: &str = "profile.yaml";
pub const MANIFEST: &str = "manifest.json";
const RULES: &str = "rules";

#[derive(Serialize, Deserialize)]
struct Manifest {
    version: u32,
    tool_version: String,
    profile: String,
    digest: String,
    /// The SHA-256 of each file, by its path in the export.
    files: BTreeMap<String, String>,
}

impl RuleSet {
    /// Writes the export into a new or empty folder, and returns the number of its files.
    pub fn export(&self, folder: &Path) -> Result<usize> {
        let is_free = !folder.exists() || folder.read_dir().is_ok_and(|mut entries| entries.next().is_none());
        ensure!(is_free, "{} exists already; name a new or empty folder", folder.display());
        let mut files = self.exported_files()?;
        let manifest = Manifest {
            version: 1,
            tool_version: env!("CARGO_PKG_VERSION").to_owned(),
            profile: self.label(),
            digest: self.digest(),
            files: files.iter().map(|(name, bytes)| (name.clone(), sha256_of(bytes))).collect(),
        };
        files.insert(MANIFEST.to_owned(), serde_json::to_vec_pretty(&manifest)?);
        for (name, bytes) in &files {
            let file = folder.join(name);
            fs::create_dir_all(file.parent().unwrap_or(folder))
                .and_then(|()| fs::write(&file, bytes))
                .with_context(|| format!("cannot write {}", file.display()))?;
        }
        let reloaded = Self::load(&folder.join(PROFILE).to_string_lossy())?;
        ensure!(reloaded.digest() == manifest.digest, "{} does not load as the rules it was made of", folder.display());
        Ok(files.len())
    }

    fn exported_files(&self) -> Result<BTreeMap<String, Vec<u8>>> {
        let mut files = BTreeMap::new();
        let mut plugins = BTreeMap::new();
        for rule in &self.rules {
            ensure!(!rule.id.split(['/', '\\']).any(|part| part == ".."), "the id `{}` is no file name", rule.id);
            let text = rule_file(&serde_yaml::to_string(&rule.header)?, &rule.explanation, rule.script.body());
            files.insert(format!("{RULES}/{}.rhai", rule.id), text.into_bytes());
            if let Ok(cases) = rule.case_file().read() {
                files.insert(format!("{RULES}/{}.cases.yaml", rule.id), cases.into_bytes());
            }
            for (name, library) in self.libraries_of(rule) {
                files.insert(format!("{RULES}/{name}.rhai"), library.text.clone().into_bytes());
            }
            if let Some(library) = rule.plugin() {
                let name = format!("plugins/{}", library.file_name().unwrap_or_default().to_string_lossy());
                files.insert(name.clone(), fs::read(library)?);
                plugins.insert(library, format!("./{name}"));
            }
        }
        for (name, bytes) in self.schemas.iter().flat_map(|schemas| &schemas.files) {
            ensure!(
                !name.starts_with(".."),
                "the schema {name} lies outside the folder of schemas; name a folder that holds them all"
            );
            files.insert(format!("schemas/{name}"), bytes.clone());
        }
        let is_loaded = |rule: &&Rule| rule.plugin().is_some_and(|library| plugins.contains_key(library));
        let off: BTreeMap<_, _> = self.disabled.iter().filter(is_loaded).map(|rule| (&rule.id, "off")).collect();
        let mut profile = json!({
            "version": 1, "exported": true, "name": self.name, "edition": self.edition, "title": self.title,
            "in_force": self.in_force, "documents": self.documents, "plugins": plugins.values().collect::<Vec<_>>(),
            "schemas": self.schemas.as_ref().map(|_| "./schemas"),
            "rules": off, "waivers": self.waivers.iter().map(|waiver| &waiver.terms).collect::<Vec<_>>(),
        });
        if let Some(keys) = profile.as_object_mut() {
            keys.retain(|_, value| !value.is_null());
        }
        files.insert(PROFILE.to_owned(), serde_yaml::to_string(&profile)?.into_bytes());
        Ok(files)
    }
}

impl Rule {
    /// The library that holds its code, if it is a plugin's rule.
    pub fn plugin(&self) -> Option<&Path> {
        match (&self.native, &self.script.place) {
            (Some(_), Place::Disk(library)) => Some(library),
            _ => None,
        }
    }
}

/// The scripts of an export, by their ids.
pub(super) fn scripts(folder: &Path) -> Result<BTreeMap<String, Place>> {
    files_in(&folder.join(RULES), ".rhai")
}

/// The files that were changed, added or removed since the export. Line ends do not count.
pub(super) fn mismatches(folder: &Path) -> Result<Vec<String>> {
    let text = Place::Disk(folder.join(MANIFEST)).read().unwrap_or_default();
    let Ok(manifest) = serde_json::from_str::<Manifest>(&text) else { return Ok(vec![MANIFEST.to_owned()]) };
    super::check_format_version(Some(manifest.version)).context(MANIFEST)?;
    let present = files_in(folder, "")?;
    let matches = |name: &String| {
        let (Some(place), Some(expected)) = (present.get(name), manifest.files.get(name)) else { return false };
        fs::read(folder.join(name)).is_ok_and(|bytes| sha256_of(&bytes) == *expected)
            || place.read().is_ok_and(|text| sha256_of(text.as_bytes()) == *expected)
    };
    let names: BTreeSet<&String> = present.keys().chain(manifest.files.keys()).collect();
    Ok(names.into_iter().filter(|name| *name != MANIFEST && !matches(name)).cloned().collect())
}
