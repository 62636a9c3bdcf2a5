//! The result of a check, and each way to show it.

pub mod catalogue;
mod excel;
mod html;
pub mod json;
mod junit;
pub mod output;
pub mod profile_schema;
pub mod query;
pub mod reference;
mod sarif;
mod table;
pub mod terminal;
pub mod text;
pub mod timings;
pub mod view;

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, OnceLock, PoisonError};
use std::time::Instant;

use anyhow::Result;

use crate::dossier::{Dossier, Selection, Submission};
use crate::engine::{Checker, Outcome, Phase, Progress, Silent};
use crate::ruleset::text::Lang;
use crate::ruleset::{self, Additions, RuleSet, Severity};

/// How to check a submission.
#[derive(Debug, Clone, Default)]
pub struct Options {
    pub(crate) profile: Option<String>,
    pub(crate) sequence: Option<String>,
    pub(crate) lang: Lang,
    pub(crate) additions: Additions,
    /// The other applications that references may lead into, with their names.
    pub(crate) neighbours: Vec<(String, PathBuf)>,
}

impl Options {
    /// A built-in name, `name@edition`, or the path of a profile. By default the region decides.
    pub fn profile(mut self, profile: &str) -> Self {
        self.profile = Some(profile.to_owned());
        self
    }

    /// Checks one sequence, or `latest`, with the others as its history.
    pub fn sequence(mut self, sequence: &str) -> Self {
        self.sequence = Some(sequence.to_owned());
        self
    }

    /// The language of the messages.
    pub fn lang(mut self, lang: Lang) -> Self {
        self.lang = lang;
        self
    }
}

/// The result of checking one application.
pub struct Report {
    pub(crate) dossier: Arc<Dossier>,
    pub(crate) checker: Arc<Checker>,
    pub(crate) outcome: Outcome,
    pub(crate) lang: Lang,
    /// Whether the profile was picked by the submission's region.
    pub(crate) profile_detected: bool,
    digests: OnceLock<Digests>,
}

/// Which rules and which files gave a verdict.
struct Digests {
    rules: String,
    input: String,
}

/// Checks an application folder or a sequence folder. Faults in the submission are findings; an
/// error means that the path or the profile cannot be used.
pub fn check(path: impl AsRef<Path>, options: &Options) -> Result<Report> {
    Run::new(options).check(path.as_ref(), &Silent)
}

/// Checks any number of applications with one set of options, and loads each profile once.
pub struct Run<'a> {
    options: &'a Options,
    checkers: Mutex<HashMap<String, Arc<Checker>>>,
}

impl<'a> Run<'a> {
    pub fn new(options: &'a Options) -> Self {
        Self { options, checkers: Mutex::default() }
    }

    fn checker(&self, profile: &str) -> Result<Arc<Checker>> {
        let checkers = || self.checkers.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(checker) = checkers().get(profile) {
            return Ok(checker.clone());
        }
        let checker = Arc::new(Checker::new(RuleSet::load_with(profile, &self.options.additions)?));
        checkers().insert(profile.to_owned(), checker.clone());
        Ok(checker)
    }

    fn load(&self, path: &Path) -> Result<Dossier> {
        let neighbours = &self.options.neighbours;
        let mut dossier = Dossier::load(Submission::open(path)?, &Selection::from(self.options.sequence.as_deref()))?;
        let names: Vec<&str> = neighbours.iter().map(|(name, _)| name.as_str()).collect();
        dossier.look_elsewhere(&names, |index| {
            Dossier::load(Submission::open(&neighbours[index].1).ok()?, &Selection::AsGiven).ok()
        });
        Ok(dossier)
    }

    pub fn check(&self, path: &Path, progress: &dyn Progress) -> Result<Report> {
        let (start, named) = (Instant::now(), self.options.profile.as_deref());
        let load_rules = || {
            ruleset::prepare();
            named.map(|profile| self.checker(profile))
        };
        let (checker, dossier) = rayon::join(load_rules, || self.load(path));
        let dossier = dossier?;
        let checker = checker.unwrap_or_else(|| self.checker(ruleset::profile_for_region(dossier.region())))?;
        let loading = (Phase::Loading, start.elapsed());
        let mut report = Report::new(Arc::new(dossier), checker, self.options.lang, progress);
        report.outcome.timings.phases.insert(0, loading);
        if let Some(dossier) = Arc::get_mut(&mut report.dossier).filter(|_| !self.options.neighbours.is_empty()) {
            dossier.forget_contents();
        }
        Ok(Report { profile_detected: named.is_none(), ..report })
    }
}

impl Report {
    pub(crate) fn new(dossier: Arc<Dossier>, checker: Arc<Checker>, lang: Lang, progress: &dyn Progress) -> Self {
        let outcome = checker.run(&dossier, lang, progress);
        Self { dossier, checker, outcome, lang, profile_detected: false, digests: OnceLock::new() }
    }

    /// The number of findings of one severity.
    pub fn count(&self, severity: Severity) -> usize {
        self.outcome.count(severity)
    }

    /// False if a rule failed to load or run, so that the absence of errors proves nothing.
    pub fn is_complete(&self) -> bool {
        self.outcome.failures.is_empty()
    }

    /// The report as `--format json` writes it.
    pub fn to_json(&self) -> String {
        json::render(std::slice::from_ref(self))
    }

    /// The report as `--format text` writes it, without colour.
    pub fn to_text(&self) -> String {
        terminal::plain(&text::render(std::slice::from_ref(self), text::Layout::default()))
    }

    /// Computed once, however many formats are written.
    fn digests(&self) -> &Digests {
        self.digests.get_or_init(|| Digests { rules: self.rule_set().digest(), input: self.dossier.digest() })
    }

    pub(crate) fn rule_set(&self) -> &RuleSet {
        &self.checker.rule_set
    }
}
