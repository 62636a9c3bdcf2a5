//! The checklist: how each requirement that the profile cites has fared.

use std::collections::{HashMap, HashSet};

use indexmap::IndexMap;
use serde::Serialize;

use super::{Outcome, Remark, Verdict};
use crate::dossier::graph::{Kind, Node};
use crate::dossier::{Dossier, Format};
use crate::ruleset::{Clause, Rule, RuleSet, Severity, sources};

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Status {
    NotApplicable,
    Passed,
    NotChecked,
    Failed,
}

#[derive(Debug, Clone, Serialize)]
pub struct Criterion {
    pub key: String,
    pub status: Status,
    /// The highest severity of its findings.
    pub severity: Option<Severity>,
    pub findings: usize,
    pub rules: Vec<String>,
}

/// The keys for which a rule had something to judge.
pub(super) fn applied_keys(dossier: &Dossier, rule: &Rule, nodes: &[Node], remarks: &[Remark]) -> Vec<String> {
    let header = &rule.header;
    let mut exempt: HashMap<Node, Vec<Option<&str>>> = HashMap::new();
    for remark in remarks.iter().filter(|remark| remark.verdict == Verdict::NotApplicable) {
        exempt.entry(remark.subject).or_default().push(remark.variant.as_deref());
    }
    // Most filters pick the faulty nodes, so the others have passed. A rule that tells which nodes it
    // does not apply to has seen all that it is about.
    let is_subject = |node: &&Node| exempt.is_empty() || header.filter.accepts(dossier, &(**node).into());
    let applies = |clause: Option<&Clause>| {
        let exempts =
            |variant: &Option<&str>| variant.is_none_or(|name| clause.is_some_and(|clause| clause.names_variant(name)));
        let is_judged = |node: &Node| {
            !exempt.get(node).is_some_and(|variants| variants.iter().any(exempts))
                && clause.is_none_or(|clause| clause.filter.accepts(dossier, &(*node).into()))
        };
        // The lack of any violation is the pass.
        header.each == Kind::Violation || nodes.iter().filter(is_subject).any(is_judged)
    };
    let of_clauses = header
        .when
        .iter()
        .filter(|clause| !clause.sources.is_empty() && applies(Some(clause)))
        .flat_map(|clause| &clause.sources);
    header.sources.iter().filter(|_| applies(None)).chain(of_clauses).cloned().collect()
}

/// One entry for each key that bears on the formats, in the order of the source documents, a company's own keys last.
pub(super) fn checklist(rule_set: &RuleSet, formats: &[Format], outcome: &Outcome) -> Vec<Criterion> {
    let applied: HashSet<&str> = outcome.applied.iter().map(String::as_str).collect();
    let mut criteria: IndexMap<&str, Criterion> = IndexMap::new();
    for rule in &rule_set.rules {
        let has_failed = outcome.failures.iter().any(|failure| failure.rule == rule.id);
        for key in rule.header.all_sources() {
            let status = if applied.contains(key) { Status::Passed } else { Status::NotApplicable };
            let new = || Criterion { key: key.to_owned(), status, severity: None, findings: 0, rules: Vec::new() };
            let criterion = criteria.entry(key).or_insert_with(new);
            criterion.rules.push(rule.id.clone());
            if has_failed {
                criterion.status = Status::NotChecked;
            }
        }
    }
    for key in outcome.not_checked.iter().flat_map(|entry| &entry.sources) {
        criteria[key.as_str()].status = Status::NotChecked;
    }
    for finding in &outcome.findings {
        for key in &finding.sources {
            let criterion = &mut criteria[key.as_str()];
            (criterion.status, criterion.severity) = (Status::Failed, criterion.severity.max(Some(finding.severity)));
            criterion.findings += 1;
        }
    }
    let mut criteria: Vec<Criterion> = criteria.into_values().collect();
    criteria.retain(|criterion| criterion.findings > 0 || sources::bears_on(&criterion.key, formats));
    criteria.sort_by_key(|criterion| sources::rank(&criterion.key));
    criteria
}
