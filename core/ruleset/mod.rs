//! Rule files and profiles, and the rule set that a profile resolves to.

mod digest;
pub mod export;
pub mod filter;
mod genericode;
mod header;
mod params;
mod place;
pub mod plugin;
mod profile;
mod resolve;
mod schemas;
mod shelf;
pub mod sources;
pub mod text;
pub mod waiver;

use std::collections::BTreeMap;
use std::fmt;

use serde::{Deserialize, Serialize};

pub use header::{Clause, Header, Rule, Wording};
pub use params::Params;
pub use place::{Place, explain_yaml};
pub use profile::{InForce, built_in_profiles, profile_for_region};
pub use resolve::{Additions, built_in_set_with};
pub use shelf::pack_files;
use text::{Lang, Localized};

use crate::dossier::Format;

/// How much a finding matters.
#[derive(
    Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, clap::ValueEnum,
)]
#[serde(rename_all = "lowercase")]
pub enum Severity {
    Info,
    #[default]
    Warning,
    Error,
}

impl Severity {
    pub(crate) fn label(self, lang: Lang) -> &'static str {
        match self {
            Self::Info => lang.pick("info", "情報"),
            Self::Warning => lang.pick("warning", "警告"),
            Self::Error => lang.pick("error", "エラー"),
        }
    }
}

impl fmt::Display for Severity {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.pad(self.label(Lang::En))
    }
}

/// What a profile or a clause can set a severity to.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Level {
    Error,
    Warning,
    Info,
    Off,
    On,
}

impl Level {
    pub fn severity(self) -> Option<Severity> {
        match self {
            Self::Error => Some(Severity::Error),
            Self::Warning => Some(Severity::Warning),
            Self::Info => Some(Severity::Info),
            Self::Off | Self::On => None,
        }
    }
}

/// Rhai source, and where it came from.
#[derive(Debug, Clone)]
pub struct Script {
    pub place: Place,
    pub text: String,
}

/// A rule that could not be loaded, compiled or run. The other rules still report.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
pub struct RuleFailure {
    pub rule: String,
    pub file: String,
    pub line: Option<usize>,
    pub message: String,
}

#[derive(Debug, Clone)]
pub struct RuleSet {
    pub name: String,
    pub edition: Option<String>,
    pub title: Option<Localized>,
    pub in_force: Option<InForce>,
    /// The files of an export that its manifest does not vouch for.
    pub manifest_mismatches: Vec<String>,
    /// The ids of its source documents.
    pub documents: Vec<String>,
    /// The rules that are on, by id, with the profile's settings applied.
    pub rules: Vec<Rule>,
    /// The rules that are off, as their files have them.
    pub disabled: Vec<Rule>,
    /// Shared Rhai, by the name that scripts import.
    pub libraries: BTreeMap<String, Script>,
    pub waivers: Vec<waiver::Waiver>,
    pub failures: Vec<RuleFailure>,
    pub schemas: Option<schemas::Schemas>,
}

impl RuleSet {
    /// The rules that apply to at least one of these formats.
    pub fn rules_for(&self, formats: &[Format]) -> impl Iterator<Item = &Rule> {
        self.rules.iter().filter(|rule| rule.header.applies_to_any(formats))
    }

    /// Whether it has rules of their own for the other format only, and so would pass this one unseen.
    pub fn overlooks(&self, format: Format) -> bool {
        let is_built_in =
            |rule: &&Rule| rule.header.all_sources().iter().any(|key| sources::document_of(key).is_some());
        let mut special =
            self.rules.iter().filter(|rule| rule.header.formats.len() == 1).filter(is_built_in).peekable();
        special.peek().is_some() && special.all(|rule| rule.header.formats != [format])
    }

    pub fn rule(&self, id: &str) -> Option<&Rule> {
        self.rules.iter().find(|rule| rule.id == id)
    }

    /// `jp@1.29`, or the name alone where there is no edition.
    pub fn label(&self) -> String {
        self.edition.as_ref().map_or_else(|| self.name.clone(), |edition| format!("{}@{edition}", self.name))
    }
}

/// Reads what every profile needs, so that this can be done while the region is still being found.
pub fn prepare() {
    shelf::Shelf::prepare();
    sources::documents();
}

/// Refuses a file that a later release wrote.
fn check_format_version(found: Option<u32>) -> anyhow::Result<()> {
    match found {
        None | Some(1) => Ok(()),
        Some(version) => anyhow::bail!("format version {version} is not known to this release, which reads version 1"),
    }
}
