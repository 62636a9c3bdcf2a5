//! The rules, profiles and base fixtures that ship inside the binary.

use rust_embed::RustEmbed;
use serde::de::DeserializeOwned;

#[derive(RustEmbed)]
#[folder = "rules"]
struct Rules;

#[derive(RustEmbed)]
#[folder = "profiles"]
struct Profiles;

#[derive(RustEmbed)]
#[folder = "tests/fixtures"]
struct Fixtures;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Assets {
    Rules,
    Profiles,
    Fixtures,
}

impl Assets {
    pub fn bytes(self, path: &str) -> Option<Vec<u8>> {
        let file = match self {
            Self::Rules => Rules::get(path),
            Self::Profiles => Profiles::get(path),
            Self::Fixtures => Fixtures::get(path),
        };
        file.map(|file| file.data.into_owned())
    }

    pub fn text(self, path: &str) -> Option<String> {
        String::from_utf8(self.bytes(path)?).ok()
    }

    /// The paths of all files, sorted.
    pub fn paths(self) -> Vec<String> {
        let mut paths: Vec<String> = match self {
            Self::Rules => Rules::iter().map(String::from).collect(),
            Self::Profiles => Profiles::iter().map(String::from).collect(),
            Self::Fixtures => Fixtures::iter().map(String::from).collect(),
        };
        paths.sort();
        paths
    }
}

/// A table of `profiles/data`. The tables are compiled in and tested, so a fault here is a bug.
pub fn table<T: DeserializeOwned>(name: &str) -> T {
    let path = format!("data/{name}.yaml");
    let text = Assets::Profiles.text(&path).unwrap_or_else(|| panic!("{path} is not built in"));
    serde_yaml::from_str(&text).unwrap_or_else(|error| panic!("{path}: {error}"))
}
