//! A rule file: its YAML header, its explanation and its script.

use anyhow::{Result, bail};
use indexmap::IndexMap;
use serde::{Deserialize, Serialize};

use super::filter::Filter;
use super::place::{explain_yaml, one_or_many};
use super::text::Localized;
use super::{Level, Params, Place, RuleFailure, Script, Severity};
use crate::dossier::Format;
use crate::dossier::graph::Kind;
use crate::formats::pdf::Sample;
use crate::source::{path, suggest};

/// The name by which clauses refer to a rule's own message.
const OWN_MESSAGE: &str = "message";

#[derive(Debug, Clone)]
pub struct Rule {
    pub id: String,
    pub header: Header,
    /// The prose that follows the header.
    pub explanation: String,
    pub script: Script,
    /// The code of a plugin's rule, whose script is only a header.
    pub native: Option<super::plugin::Native>,
}

#[derive(Debug, Clone, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Header {
    #[serde(skip_serializing)]
    version: Option<u32>,
    pub title: Localized,
    pub each: Kind,
    #[serde(default = "all_formats", deserialize_with = "formats", skip_serializing_if = "is_all_formats")]
    pub formats: Vec<Format>,
    #[serde(rename = "where", default, skip_serializing_if = "Filter::is_empty")]
    pub filter: Filter,
    #[serde(default)]
    pub severity: Severity,
    #[serde(default)]
    pub sources: Vec<String>,
    #[serde(default, skip_serializing_if = "Params::is_empty")]
    pub params: Params,
    pub message: Localized,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub help: Option<Localized>,
    #[serde(default, skip_serializing_if = "IndexMap::is_empty")]
    pub variants: IndexMap<String, Variant>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub when: Vec<Clause>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub supersedes: Vec<String>,
    #[serde(default, skip_serializing_if = "Grouping::is_off")]
    pub group: Grouping,
}

fn all_formats() -> Vec<Format> {
    Format::ALL.into()
}

fn is_all_formats(formats: &[Format]) -> bool {
    formats == Format::ALL
}

/// Reads one format or a list of them.
fn formats<'de, D: serde::Deserializer<'de>>(deserializer: D) -> Result<Vec<Format>, D::Error> {
    let written = serde_json::Value::deserialize(deserializer)?;
    let items = written.as_array().map_or(std::slice::from_ref(&written), Vec::as_slice);
    let named: Vec<Format> =
        items.iter().map(Format::deserialize).collect::<Result<_, _>>().map_err(serde::de::Error::custom)?;
    match named.is_empty() {
        true => Err(serde::de::Error::custom("`formats` names no format")),
        false => Ok(Format::ALL.into_iter().filter(|format| named.contains(format)).collect()),
    }
}

/// Whether the findings within one file are merged, and which reported values keep them apart.
#[derive(Debug, Clone, Serialize, Deserialize)]
#[serde(untagged, expecting = "`group` is true, false or a list of the names of values")]
pub enum Grouping {
    ByFile(bool),
    ByValues(Vec<String>),
}

impl Default for Grouping {
    fn default() -> Self {
        Self::ByFile(false)
    }
}

impl Grouping {
    pub fn is_off(&self) -> bool {
        matches!(self, Self::ByFile(false))
    }

    pub fn values(&self) -> &[String] {
        if let Self::ByValues(names) = self { names } else { &[] }
    }
}

#[derive(Debug, Clone, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Variant {
    message: Localized,
    #[serde(skip_serializing_if = "Option::is_none")]
    help: Option<Localized>,
}

/// The message of one variant, with the help that goes with it.
pub struct Wording<'a> {
    pub message: &'a Localized,
    pub help: Option<&'a Localized>,
}

/// Weighs some of a rule's findings differently from the rest.
#[derive(Debug, Clone, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Clause {
    #[serde(rename = "where", default, skip_serializing_if = "Filter::is_empty")]
    pub filter: Filter,
    #[serde(default, skip_serializing_if = "Filter::is_empty")]
    pub values: Filter,
    #[serde(default, deserialize_with = "one_or_many", skip_serializing_if = "Vec::is_empty")]
    pub variant: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub severity: Option<Level>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub sources: Vec<String>,
}

impl Clause {
    pub fn names_variant(&self, variant: &str) -> bool {
        self.variant.iter().any(|name| name == variant)
    }

    pub fn covers_variant(&self, variant: Option<&str>) -> bool {
        self.variant.is_empty() || self.names_variant(variant.unwrap_or(OWN_MESSAGE))
    }
}

impl Header {
    pub fn wording(&self, variant: Option<&str>) -> Result<Wording<'_>> {
        let Some(name) = variant.filter(|&name| name != OWN_MESSAGE) else {
            return Ok(Wording { message: &self.message, help: self.help.as_ref() });
        };
        let Some(variant) = self.variants.get(name) else {
            bail!(
                "the header has no variant `{name}`{}",
                suggest::nearest(name, self.variants.keys().map(String::as_str))
            );
        };
        Ok(Wording { message: &variant.message, help: variant.help.as_ref().or(self.help.as_ref()) })
    }

    pub fn applies_to_any(&self, formats: &[Format]) -> bool {
        self.formats.iter().any(|format| formats.contains(format))
    }

    /// Those of some formats that the rule applies to.
    pub fn formats_among(&self, formats: &[Format]) -> Vec<Format> {
        self.formats.iter().copied().filter(|format| formats.contains(format)).collect()
    }

    /// How many pages of each PDF the rule reads, by its parameter `sample_pages`.
    pub fn sample(&self) -> Option<Sample> {
        let size = self.params.get("sample_pages")?;
        Some(size.as_u64().and_then(|size| size.try_into().ok()).map_or(Sample::All, Sample::Pages))
    }

    /// The title, the messages and the help texts.
    pub fn texts(&self) -> impl Iterator<Item = &Localized> {
        let of_variants = self.variants.values().flat_map(|variant| [Some(&variant.message), variant.help.as_ref()]);
        [Some(&self.title), Some(&self.message), self.help.as_ref()].into_iter().chain(of_variants).flatten()
    }

    /// Each key that a finding of this rule may cite, once.
    pub fn all_sources(&self) -> Vec<&str> {
        let keys = self.sources.iter().chain(self.when.iter().flat_map(|clause| &clause.sources));
        keys.map(String::as_str).collect::<indexmap::IndexSet<_>>().into_iter().collect()
    }

    pub(super) fn check_clause(&self, clause: &Clause) -> Result<()> {
        clause.filter.check(self.each)?;
        clause.variant.iter().try_for_each(|name| self.wording(Some(name)).map(drop))
    }

    fn check(&self) -> Result<()> {
        super::check_format_version(self.version)?;
        self.filter.check(self.each)?;
        self.when.iter().try_for_each(|clause| self.check_clause(clause))
    }
}

impl Rule {
    /// That it could not be loaded or run, at a line of its script.
    pub fn failure(&self, line: Option<usize>, message: String) -> RuleFailure {
        RuleFailure { rule: self.id.clone(), file: self.script.place.to_string(), line, message }
    }

    /// Where its cases lie: beside its script.
    pub fn case_file(&self) -> Place {
        self.script.place.sibling(&format!("{}.cases.yaml", path::name(&self.id)))
    }

    /// Reads a rule's header without running it.
    pub fn parse(id: &str, script: Script) -> Result<Self, RuleFailure> {
        let failure = |line, message| RuleFailure {
            rule: id.to_owned(),
            file: script.place.to_string(),
            line: Some(line),
            message,
        };
        let blank_lines = script.text.lines().take_while(|line| line.trim().is_empty()).count();
        let comment = script.text.lines().skip(blank_lines).map_while(|line| line.trim_start().strip_prefix("//!"));
        let comment: Vec<&str> = comment.map(|line| line.strip_prefix(' ').unwrap_or(line)).collect();
        let mut fences = (0..comment.len()).filter(|&line| comment[line].trim_end() == "---");
        let (Some(0), Some(end)) = (fences.next(), fences.next()) else {
            return Err(failure(blank_lines + 1, "a rule starts with a header between two lines `//! ---`".to_owned()));
        };
        // Blank lines in place of the fence keep YAML's line numbers those of the file.
        let yaml = "\n".repeat(blank_lines + 1) + comment[1..end].join("\n").as_str();
        let mut header: Header = serde_yaml::from_str(&yaml).map_err(|error| {
            let line = error.location().map_or(blank_lines + 1, |location| location.line());
            failure(line, format!("bad header: {}", explain_yaml(&error)))
        })?;
        header.check().map_err(|error| {
            let line =
                comment.iter().position(|line| line.starts_with("where") || line.starts_with("when")).unwrap_or(0);
            failure(blank_lines + line + 1, format!("bad header: {error}"))
        })?;
        header.params.written_in(&script.place);
        let explanation = comment[end + 1..].join("\n").trim().to_owned();
        Ok(Self { id: id.to_owned(), header, explanation, script, native: None })
    }
}

/// The text of a rule file.
pub(super) fn rule_file(header: &str, explanation: &str, body: &str) -> String {
    let top = format!("---\n{header}---\n{explanation}");
    let comment: String = top.lines().map(|line| format!("//! {line}").trim_end().to_owned() + "\n").collect();
    format!("{comment}\n{body}")
}
