//! The case file of a rule. `docs/cases.md` is its manual.

use anyhow::ensure;
use serde::{Deserialize, Deserializer};

use super::edit::Edit;

const FORMAT_VERSION: u32 = 1;

#[derive(Debug, Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct CaseFile {
    pub version: Option<u32>,
    pub base: Option<String>,
    pub profile: Option<String>,
    /// No other rule may report anything, unless a case lists it under `also`.
    #[serde(default)]
    pub alone: bool,
    pub cases: Vec<Case>,
}

#[derive(Debug, Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Case {
    pub name: String,
    /// How many findings the rule must report.
    #[serde(deserialize_with = "count")]
    pub fires: usize,
    pub not_checked: Option<bool>,
    /// The `path` or `path:line` of the first finding.
    pub at: Option<String>,
    #[serde(default)]
    pub cites: Vec<String>,
    pub severity: Option<String>,
    #[serde(default)]
    pub also: Vec<String>,
    pub base: Option<String>,
    pub profile: Option<String>,
    #[serde(default)]
    pub params: serde_yaml::Mapping,
    pub sequence: Option<String>,
    /// Applied before the checksums of documents are filled in.
    #[serde(default)]
    pub edits: Vec<Edit>,
    /// Applied after that, but before the backbones' own checksums are filled in.
    #[serde(default)]
    pub then: Vec<Edit>,
}

impl CaseFile {
    pub fn parse(text: &str) -> anyhow::Result<Self> {
        // The version is read alone first: a newer file would otherwise fail on some new key.
        #[derive(Deserialize)]
        #[serde(expecting = "a mapping with the key `cases`")]
        struct Versioned {
            version: Option<u32>,
        }
        let version = serde_yaml::from_str::<Versioned>(text)?.version.unwrap_or(FORMAT_VERSION);
        ensure!(
            version <= FORMAT_VERSION,
            "the case file has version {version}, but this release reads up to version {FORMAT_VERSION}"
        );
        serde_yaml::from_str(text).map_err(|error| anyhow::anyhow!(crate::ruleset::explain_yaml(&error)))
    }
}

fn count<'de, D: Deserializer<'de>>(deserializer: D) -> Result<usize, D::Error> {
    #[derive(Deserialize)]
    #[serde(untagged, expecting = "`fires` must be true, false or a number")]
    enum Fires {
        Once(bool),
        Times(usize),
    }
    Ok(match Fires::deserialize(deserializer)? {
        Fires::Once(once) => usize::from(once),
        Fires::Times(times) => times,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn error(text: &str) -> String {
        CaseFile::parse(text).unwrap_err().to_string()
    }

    #[test]
    fn fires_is_a_flag_or_a_count() {
        let text = "cases: [{name: a, fires: true}, {name: b, fires: false}, {name: c, fires: 3}]";
        let counts: Vec<usize> = CaseFile::parse(text).unwrap().cases.iter().map(|case| case.fires).collect();
        assert_eq!(counts, [1, 0, 3]);
    }

    #[test]
    fn newer_versions_and_stray_keys_are_refused() {
        assert!(error("{version: 2, novelty: 1, cases: []}").contains("version 2"));
        assert!(error("cases: [{name: a, fires: 1, edits: [{remvoe: x}]}]").contains("remvoe"));
        assert!(error("cases: [{name: a, fires: 1, edits: [{remove: x, to: y}]}]").contains("`to`"));
        assert!(error("cases: [{name: a, fires: 1, edits: [{move: x}]}]").contains("`to`"));
    }
}
