//! What an auditor asks: how two rule sets or two reports differ, and whether the rules pass their cases.

pub mod editions;
pub mod findings;
pub mod matrix;
mod render;
mod rules;

use std::path::Path;
use std::sync::Arc;

use anyhow::{Result, bail, ensure};
use serde::Serialize;

use crate::dossier::{Dossier, Selection, Submission};
use crate::engine::{Checker, Silent};
use crate::report::Report;
use crate::ruleset::RuleSet;
use crate::ruleset::text::Lang;
use findings::{FindingsDiff, SavedReport};
pub use render::Markup;
use rules::RulesDiff;

#[derive(Serialize)]
pub struct Diff {
    schema: u32,
    old: Side,
    new: Side,
    rules: Option<RulesDiff>,
    findings: Option<FindingsDiff>,
}

#[derive(Serialize)]
struct Side {
    name: String,
    digest: String,
    manifest_mismatches: Vec<String>,
}

/// Refuses a set with a faulty rule, which a diff or an export would pass over.
pub fn whole(rule_set: RuleSet) -> Result<RuleSet> {
    if let Some(failure) = rule_set.failures.first() {
        bail!("the rule {} cannot be loaded: {}: {}", failure.rule, failure.file, failure.message);
    }
    Ok(rule_set)
}

impl Diff {
    /// Compares two profiles, or two saved reports.
    pub fn new(old: &str, new: &str, on: Option<&Path>, lang: Lang) -> Result<Self> {
        match (SavedReport::is_one(old), SavedReport::is_one(new)) {
            (false, false) => Self::of_profiles(whole(RuleSet::load(old)?)?, whole(RuleSet::load(new)?)?, on, lang),
            (true, true) => {
                ensure!(on.is_none(), "--on needs two profiles, and these are reports");
                let (before, after) = (SavedReport::read(Path::new(old))?, SavedReport::read(Path::new(new))?);
                let side = |name: &str, report: &SavedReport| Side {
                    name: name.to_owned(),
                    digest: report.profile.digest.clone(),
                    manifest_mismatches: report.profile.manifest_mismatches.clone(),
                };
                let findings = Some(FindingsDiff::new(&before, &after));
                Ok(Self { schema: 1, old: side(old, &before), new: side(new, &after), rules: None, findings })
            }
            _ => bail!("give two profiles or two JSON reports, not one of each"),
        }
    }

    fn of_profiles(old: RuleSet, new: RuleSet, on: Option<&Path>, lang: Lang) -> Result<Self> {
        let side = |set: &RuleSet| Side {
            name: set.label(),
            digest: set.digest(),
            manifest_mismatches: set.manifest_mismatches.clone(),
        };
        let rules = Some(RulesDiff::new(&old, &new, lang));
        let mut diff = Self { schema: 1, old: side(&old), new: side(&new), rules, findings: None };
        if let Some(path) = on {
            let dossier = Arc::new(Dossier::load(Submission::open(path)?, &Selection::AsGiven)?);
            let check = |set: RuleSet| {
                let report = Report::new(dossier.clone(), Arc::new(Checker::new(set)), lang, &Silent);
                SavedReport::parse(&report.to_json())
            };
            diff.findings = Some(FindingsDiff::new(&check(old)?, &check(new)?));
        }
        Ok(diff)
    }

    pub fn is_empty(&self) -> bool {
        self.rules.as_ref().is_none_or(RulesDiff::is_empty) && self.findings.as_ref().is_none_or(FindingsDiff::is_empty)
    }
}
