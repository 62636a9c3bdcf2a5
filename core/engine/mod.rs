//! Runs a rule set on a dossier.

mod criteria;
mod finding;
mod merge;
mod native;
mod prefetch;
mod script;
mod timings;
mod waive;
mod weigh;

use std::collections::HashMap;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::sync::{Arc, OnceLock};
use std::time::{Duration, Instant};

use rayon::prelude::*;

pub use criteria::{Criterion, Status};
pub use finding::{Finding, NotChecked, Outcome};
pub use prefetch::{Progress, Silent};
pub use script::query::query;
pub use timings::{Phase, RuleTime, Timings};

use crate::dossier::graph::{Gap, Kind, Location, Node, Value};
use crate::dossier::{Dossier, Format};
use crate::ruleset::text::Lang;
use crate::ruleset::{Rule, RuleFailure, RuleSet};
use crate::source::limits::Limit;

/// How many nodes one thread takes at a time.
const BATCH: usize = 256;

/// A rule set that is ready for any number of dossiers.
pub struct Checker {
    pub rule_set: RuleSet,
    host: script::Host,
    /// Compiled when first needed, since many rules are for another format.
    programs: Vec<OnceLock<Result<script::Program, RuleFailure>>>,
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
    spent: Duration,
}

type Compiled<'a> = (&'a Rule, &'a Result<script::Program, RuleFailure>);

/// The nodes that a rule judges, and the places where such nodes may be missing.
struct Scope {
    nodes: Vec<Node>,
    gaps: Vec<(Node, Gap)>,
}

impl Checker {
    pub fn new(rule_set: RuleSet) -> Self {
        let host = script::Host::new(&rule_set);
        let programs = rule_set.rules.iter().map(|_| OnceLock::new()).collect();
        Self { rule_set, host, programs }
    }

    pub fn run(&self, dossier: &Arc<Dossier>, lang: Lang, progress: &dyn Progress) -> Outcome {
        if let Some(schemas) = &self.rule_set.schemas {
            dossier.message_schema.get_or_init(|| schemas.schema.clone());
        }
        let (formats, mut timings) = (dossier.checked_formats(), Timings::default());
        let programs = timings.time(Phase::Compiling, || self.programs_for(&formats));
        timings.time(Phase::Files, || prefetch::run(dossier, &self.rule_set, progress));
        let outcomes = timings.time(Phase::Rules, || self.run_rules(dossier, programs, lang));
        let mut outcome = timings.time(Phase::Merging, || {
            let mut outcome = merge::merge(dossier, &self.rule_set, outcomes);
            for format in formats.iter().filter(|&&format| self.rule_set.overlooks(format)) {
                let message = weigh::engine_text("other-format", lang).replace("{format}", format.name());
                let (rule, file) = ("profile".to_owned(), self.rule_set.label());
                outcome.failures.push(RuleFailure { rule, file, line: None, message });
            }
            outcome.criteria = criteria::checklist(&self.rule_set, &formats, &outcome);
            waive::apply(dossier, &self.rule_set.waivers, lang, &mut outcome);
            outcome
        });
        outcome.timings.phases = timings.phases;
        outcome
    }

    fn programs_for(&self, formats: &[Format]) -> Vec<Compiled<'_>> {
        let all = self.rule_set.rules.par_iter().zip(&self.programs);
        let applying = all.filter(|(rule, _)| rule.header.applies_to_any(formats));
        applying.map(|(rule, program)| (rule, program.get_or_init(|| self.host.compile(rule)))).collect()
    }

    fn run_rules(&self, dossier: &Arc<Dossier>, programs: Vec<Compiled>, lang: Lang) -> Vec<Outcome> {
        let formats = dossier.checked_formats();
        let scope_of = |rule: &Rule| (rule.header.each, rule.header.formats_among(&formats));
        let mut scopes: HashMap<(Kind, Vec<Format>), Scope> = HashMap::new();
        for (rule, _) in &programs {
            scopes.entry(scope_of(rule)).or_insert_with_key(|(kind, formats)| Scope {
                nodes: dossier.subjects(*kind, formats),
                gaps: dossier.gaps(*kind, formats),
            });
        }
        let run_rule = |(rule, program): Compiled| match program {
            Ok(program) => {
                let scope = &scopes[&scope_of(rule)];
                let (batch, start) = (self.run_rule(dossier, rule, program, &scope.nodes), Instant::now());
                let applied = criteria::applied_keys(dossier, rule, &scope.nodes, &batch.remarks);
                let mut outcome = Outcome { applied, ..weigh::weigh(dossier, rule, &scope.gaps, batch.remarks, lang) };
                if let Some(fault) = batch.fault {
                    outcome.failures = vec![fault.failure];
                }
                let spent = batch.spent + start.elapsed();
                outcome.timings.rules.push(RuleTime { rule: rule.id.clone(), spent, nodes: scope.nodes.len() });
                outcome
            }
            Err(failure) => Outcome { failures: vec![failure.clone()], ..Outcome::default() },
        };
        programs.into_par_iter().with_max_len(1).map(run_rule).collect()
    }

    fn run_rule(&self, dossier: &Arc<Dossier>, rule: &Rule, program: &script::Program, nodes: &[Node]) -> Batch {
        let (is_stopped, faults) = (AtomicBool::new(false), AtomicUsize::new(0));
        let run_batch = |nodes: &[Node]| {
            let start = Instant::now();
            let wanted = nodes.iter().copied().take_while(|_| !is_stopped.load(Ordering::Relaxed));
            let wanted = wanted.filter(|&node| rule.header.filter.accepts(dossier, &node.into()));
            let mut batch = match &rule.native {
                Some(native) => native::run(dossier, rule, native, wanted),
                None => self.host.run(dossier, rule, program, wanted),
            };
            let found = batch.remarks.iter().filter(|remark| remark.verdict != Verdict::NotApplicable).count();
            if faults.fetch_add(found, Ordering::Relaxed) + found > Limit::Findings.as_usize() {
                let message =
                    format!("it has more findings than the limit {}, which --limit can raise", Limit::Findings);
                batch.fault = Some(Fault { failure: rule.failure(None, message), is_fatal: true });
            }
            is_stopped.fetch_or(batch.fault.as_ref().is_some_and(|fault| fault.is_fatal), Ordering::Relaxed);
            Batch { spent: start.elapsed(), ..batch }
        };
        let mut all = Batch::default();
        for batch in nodes.par_chunks(BATCH).map(run_batch).collect::<Vec<_>>() {
            // How far the other threads got is chance, so a stopped rule reports nothing but that.
            if batch.fault.as_ref().is_some_and(|fault| fault.is_fatal) {
                return Batch { remarks: Vec::new(), ..batch };
            }
            all.spent += batch.spent;
            all.remarks.extend(batch.remarks);
            all.fault = all.fault.or(batch.fault);
        }
        all
    }
}
