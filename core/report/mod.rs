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
pub mod view;

use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use anyhow::Result;

use crate::dossier::{Dossier, Selection, Submission};
use crate::engine::{Checker, Outcome, Progress, Silent};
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
    check_with_progress(path.as_ref(), options, &Silent)
}

pub fn check_with_progress(path: &Path, options: &Options, progress: &dyn Progress) -> Result<Report> {
    let load_rules = |profile: &str| RuleSet::load_with(profile, &options.additions).map(Checker::new);
    let load_dossier = || Dossier::load(Submission::open(path)?, &Selection::from(options.sequence.as_deref()));
    let (checker, dossier) = rayon::join(|| options.profile.as_deref().map(load_rules), load_dossier);
    let mut dossier = dossier?;
    let names: Vec<&str> = options.neighbours.iter().map(|(name, _)| name.as_str()).collect();
    dossier.look_elsewhere(&names, |index| {
        Dossier::load(Submission::open(&options.neighbours[index].1).ok()?, &Selection::AsGiven).ok()
    });
    let checker = checker.unwrap_or_else(|| load_rules(ruleset::profile_for_region(dossier.region())))?;
    let report = Report::new(Arc::new(dossier), Arc::new(checker), options.lang, progress);
    Ok(Report { profile_detected: options.profile.is_none(), ..report })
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
