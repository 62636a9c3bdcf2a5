//! Matches the findings of two JSON reports by their fingerprints.

use std::collections::{HashMap, VecDeque};
use std::path::Path;

use anyhow::{Context, Result, bail, ensure};
use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::ruleset::{Place, Severity};

/// The parts of a JSON report that a comparison needs.
#[derive(Deserialize)]
pub struct SavedReport {
    pub(super) profile: SavedProfile,
    applications: Vec<Value>,
    findings: Vec<SavedFinding>,
    waived: Vec<SavedFinding>,
    failures: Vec<Value>,
}

#[derive(Deserialize)]
pub(super) struct SavedProfile {
    pub digest: String,
    pub manifest_mismatches: Vec<String>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct SavedFinding {
    pub fingerprint: String,
    pub rule: String,
    pub severity: Severity,
    pub application: String,
    pub path: String,
    pub line: Option<u32>,
    pub message: String,
}

impl SavedReport {
    /// JSON is YAML too, so a profile may have that ending. Only a report has a `schema`.
    pub(super) fn is_one(name: &str) -> bool {
        let text = Place::Disk(name.into()).read().unwrap_or_default();
        text.trim_start().starts_with('{') && text.contains("\"schema\"")
    }

    pub fn read(path: &Path) -> Result<Self> {
        Self::parse(&Place::Disk(path.to_owned()).read()?).with_context(|| path.display().to_string())
    }

    pub fn parse(text: &str) -> Result<Self> {
        const NO_REPORT: &str = "it is no report of `check --format json`";
        let document: Value = serde_json::from_str(text).context(NO_REPORT)?;
        let schema = document["schema"].as_u64().context(NO_REPORT)?;
        ensure!(schema == 1, "report version {schema} is not known to this release, which reads version 1");
        let report: Self = serde_json::from_value(document).context(NO_REPORT)?;
        // The findings of a rule that did not run would look fixed.
        if let Some(failure) = report.failures.first() {
            bail!("the check is incomplete, as the rule {} failed: {}", failure["rule"], failure["message"]);
        }
        Ok(report)
    }
}

#[derive(Serialize)]
pub struct Reweighed {
    #[serde(flatten)]
    pub finding: SavedFinding,
    pub old_severity: Severity,
}

#[derive(Default, Serialize)]
pub struct FindingsDiff {
    pub new: Vec<SavedFinding>,
    pub gone: Vec<SavedFinding>,
    /// Still there, and now under a waiver.
    pub waived: Vec<SavedFinding>,
    pub reweighed: Vec<Reweighed>,
    pub unchanged: usize,
}

impl FindingsDiff {
    pub fn new(old: &SavedReport, new: &SavedReport) -> Self {
        // A lone application may lie in a folder of another name each time.
        let has_several = old.applications.len().max(new.applications.len()) > 1;
        let key =
            |finding: &SavedFinding| (has_several.then(|| finding.application.clone()), finding.fingerprint.clone());
        // Findings that share a fingerprint are paired off, so that one more of them is new.
        let mut unmatched: HashMap<_, VecDeque<usize>> = HashMap::new();
        for (index, finding) in old.findings.iter().enumerate() {
            unmatched.entry(key(finding)).or_default().push_back(index);
        }
        let mut earlier = |finding: &SavedFinding| Some(&old.findings[unmatched.get_mut(&key(finding))?.pop_front()?]);
        let mut diff = Self::default();
        for finding in &new.findings {
            match earlier(finding).map(|earlier| earlier.severity) {
                None => diff.new.push(finding.clone()),
                Some(severity) if severity == finding.severity => diff.unchanged += 1,
                Some(old_severity) => diff.reweighed.push(Reweighed { finding: finding.clone(), old_severity }),
            }
        }
        diff.waived = new.waived.iter().filter(|finding| earlier(finding).is_some()).cloned().collect();
        let mut gone: Vec<usize> = unmatched.into_values().flatten().collect();
        gone.sort_unstable();
        diff.gone = gone.into_iter().map(|index| old.findings[index].clone()).collect();
        diff
    }

    pub fn is_empty(&self) -> bool {
        self.new.is_empty() && self.gone.is_empty() && self.waived.is_empty() && self.reweighed.is_empty()
    }

    /// What a baseline does not excuse: the new findings, and those that have become graver.
    pub fn regressions(&self) -> impl Iterator<Item = &SavedFinding> {
        let graver = self.reweighed.iter().filter(|entry| entry.finding.severity > entry.old_severity);
        self.new.iter().chain(graver.map(|entry| &entry.finding))
    }
}
