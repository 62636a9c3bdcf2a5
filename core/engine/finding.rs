//! What a run yields.

use crate::dossier::SequenceId;
use crate::dossier::graph::{Location, Node};
use crate::ruleset::{RuleFailure, Severity};

#[derive(Debug, Clone)]
pub struct Finding {
    pub rule: String,
    pub severity: Severity,
    pub sources: Vec<String>,
    /// The node that the rule was judging.
    pub subject: Node,
    pub at: Location,
    /// The other side of a mismatch.
    pub see: Option<Location>,
    pub message: String,
    pub help: Option<String>,
    /// What tells it from the other findings of its rule in its file, in any language and on any line.
    pub identity: Vec<String>,
    /// How many occurrences within the file this stands for.
    pub count: usize,
    /// The first pages of those.
    pub pages: Vec<u32>,
    /// The later cumulative sequences that restate the fault.
    pub restated_in: Vec<SequenceId>,
}

#[derive(Debug, Clone)]
pub struct NotChecked {
    pub rule: String,
    pub sources: Vec<String>,
    pub at: Location,
    pub reason: String,
}

#[derive(Debug, Default)]
pub struct Outcome {
    pub findings: Vec<Finding>,
    pub waived: Vec<(Finding, crate::ruleset::waiver::Terms)>,
    pub not_checked: Vec<NotChecked>,
    pub failures: Vec<RuleFailure>,
    pub criteria: Vec<super::Criterion>,
    pub timings: super::Timings,
    /// The keys for which some rule had something to judge.
    pub(super) applied: Vec<String>,
}

impl Outcome {
    pub fn count(&self, severity: Severity) -> usize {
        self.findings.iter().filter(|finding| finding.severity == severity).count()
    }
}
