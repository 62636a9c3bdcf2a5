//! Runs a rule set on a dossier.

mod criteria;
mod finding;
mod merge;
mod native;
mod prefetch;
mod script;
mod waive;
mod weigh;

use std::collections::HashMap;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use rayon::prelude::*;

pub use criteria::{Criterion, Status};
pub use finding::{Finding, NotChecked, Outcome};
pub use prefetch::{Progress, Silent};
pub use script::query::query;

use crate::dossier::graph::{Kind, Location, Node, Value};
use crate::dossier::{Dossier, Format};
use crate::ruleset::text::Lang;
use crate::ruleset::{Rule, RuleFailure, RuleSet};

/// How many nodes one thread takes at a time.
const BATCH: usize = 256;

/// A rule set with its scripts compiled, ready for any number of dossiers.
pub struct Checker {
    pub rule_set: RuleSet,
    host: script::Host,
    programs: Vec<Result<script::Program, RuleFailure>>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Verdict {
    Fault,
    NotChecked,
    NotApplicable,
}

/// What a rule said about a node, before the profile weighs it.
struct Remark {
    verdict: Verdict,
    subject: Node,
    at: Location,
    variant: Option<String>,
    values: Value,
    /// The line of the script that said it.
    line: Option<usize>,
}

/// Why a rule gave no verdict on a node.
struct Fault {
    failure: RuleFailure,
    /// It ran into a limit, as it would again on each further node.
    is_fatal: bool,
}

#[derive(Default)]
struct Batch {
    remarks: Vec<Remark>,
    fault: Option<Fault>,
}

impl Checker {
    pub fn new(rule_set: RuleSet) -> Self {
        let host = script::Host::new(&rule_set);
        let programs = rule_set.rules.par_iter().map(|rule| host.compile(rule)).collect();
        Self { rule_set, host, programs }
    }

    pub fn run(&self, dossier: &Arc<Dossier>, lang: Lang, progress: &dyn Progress) -> Outcome {
        if let Some(schemas) = &self.rule_set.schemas {
            dossier.message_schema.get_or_init(|| schemas.schema.clone());
        }
        let formats = dossier.checked_formats();
        prefetch::run(dossier, &self.rule_set, progress);
        let scope_of = |rule: &Rule| (rule.header.each, rule.header.formats_among(&formats));
        let mut subjects: HashMap<(Kind, Vec<Format>), Vec<Node>> = HashMap::new();
        for rule in self.rule_set.rules_for(&formats) {
            subjects.entry(scope_of(rule)).or_insert_with_key(|(kind, formats)| dossier.subjects(*kind, formats));
        }
        let run_rule = |(rule, program): (&Rule, &Result<script::Program, RuleFailure>)| match program {
            Ok(program) => {
                let Some(nodes) = subjects.get(&scope_of(rule)) else { return Outcome::default() };
                let batch = self.run_rule(dossier, rule, program, nodes);
                let applied = criteria::applied_keys(dossier, rule, nodes, &batch.remarks);
                let mut outcome = Outcome { applied, ..weigh::weigh(dossier, rule, batch.remarks, lang) };
                if let Some(fault) = batch.fault {
                    outcome.failures = vec![fault.failure];
                }
                outcome
            }
            Err(failure) => Outcome { failures: vec![failure.clone()], ..Outcome::default() },
        };
        let outcomes: Vec<Outcome> = self.rule_set.rules.par_iter().zip(&self.programs).map(run_rule).collect();
        let mut outcome = merge::merge(dossier, &self.rule_set, outcomes);
        for format in formats.iter().filter(|&&format| self.rule_set.overlooks(format)) {
            let message = weigh::engine_text("other-format", lang).replace("{format}", format.name());
            outcome.failures.push(RuleFailure {
                rule: "profile".to_owned(),
                file: self.rule_set.label(),
                line: None,
                message,
            });
        }
        outcome.criteria = criteria::checklist(&self.rule_set, &formats, &outcome);
        waive::apply(dossier, &self.rule_set.waivers, lang, &mut outcome);
        outcome
    }

    fn run_rule(&self, dossier: &Arc<Dossier>, rule: &Rule, program: &script::Program, nodes: &[Node]) -> Batch {
        let is_stopped = AtomicBool::new(false);
        let run_batch = |nodes: &[Node]| {
            let wanted = nodes.iter().copied().take_while(|_| !is_stopped.load(Ordering::Relaxed));
            let wanted = wanted.filter(|&node| rule.header.filter.accepts(dossier, &node.into()));
            let batch = match &rule.native {
                Some(native) => native::run(dossier, rule, native, wanted),
                None => self.host.run(dossier, rule, program, wanted),
            };
            is_stopped.fetch_or(batch.fault.as_ref().is_some_and(|fault| fault.is_fatal), Ordering::Relaxed);
            batch
        };
        let mut all = Batch::default();
        for batch in nodes.par_chunks(BATCH).map(run_batch).collect::<Vec<_>>() {
            // How far the other threads got is chance, so a stopped rule reports nothing but that.
            if batch.fault.as_ref().is_some_and(|fault| fault.is_fatal) {
                return Batch { remarks: Vec::new(), fault: batch.fault };
            }
            all.remarks.extend(batch.remarks);
            all.fault = all.fault.or(batch.fault);
        }
        all
    }
}
