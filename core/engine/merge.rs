//! Joins the results of all rules, and keeps one fault to one finding.

use std::collections::hash_map::Entry;
use std::collections::{HashMap, HashSet};

use super::{Finding, Outcome};
use crate::dossier::Dossier;
use crate::dossier::graph::{Location, Node};
use crate::ruleset::RuleSet;

pub(super) fn merge(dossier: &Dossier, rule_set: &RuleSet, outcomes: Vec<Outcome>) -> Outcome {
    let mut all = Outcome { failures: rule_set.failures.clone(), ..Outcome::default() };
    for outcome in outcomes {
        all.findings.extend(outcome.findings);
        all.not_checked.extend(outcome.not_checked);
        all.failures.extend(outcome.failures);
        all.timings.rules.extend(outcome.timings.rules);
        all.applied.extend(outcome.applied);
    }
    let mut seen = HashSet::new();
    all.findings.retain(|finding| seen.insert((finding.rule.clone(), finding.at, finding.message.clone())));
    let mut seen = HashSet::new();
    all.not_checked.retain(|entry| seen.insert((entry.rule.clone(), entry.at, entry.reason.clone())));

    all.findings = fold_superseded(rule_set, all.findings);
    if dossier.cumulative {
        all.findings = fold_restated(dossier, all.findings);
    }
    all.findings.sort_by(|a, b| (order(dossier, a.at), &a.rule).cmp(&(order(dossier, b.at), &b.rule)));
    all.not_checked.sort_by(|a, b| (order(dossier, a.at), &a.rule).cmp(&(order(dossier, b.at), &b.rule)));
    all
}

fn order(dossier: &Dossier, at: Location) -> impl Ord {
    (dossier.sequence_of(at), dossier.path_of(at), at)
}

pub(super) fn add_sources(sources: &mut Vec<String>, more: &[String]) {
    for key in more {
        if !sources.contains(key) {
            sources.push(key.clone());
        }
    }
}

fn fold_superseded(rule_set: &RuleSet, mut findings: Vec<Finding>) -> Vec<Finding> {
    let mut by_place: HashMap<(String, Location), Vec<usize>> = HashMap::new();
    for (index, finding) in findings.iter().enumerate() {
        by_place.entry((finding.rule.clone(), finding.at)).or_default().push(index);
    }
    let supersedes: HashMap<&str, &[String]> =
        rule_set.rules.iter().map(|rule| (rule.id.as_str(), rule.header.supersedes.as_slice())).collect();
    let mut is_folded = vec![false; findings.len()];
    for winner in 0..findings.len() {
        for general in supersedes[findings[winner].rule.as_str()] {
            // Two rules that supersede each other must not both vanish.
            let is_mutual =
                supersedes.get(general.as_str()).is_some_and(|others| others.contains(&findings[winner].rule));
            if is_mutual && *general <= findings[winner].rule {
                continue;
            }
            for &loser in by_place.get(&(general.clone(), findings[winner].at)).into_iter().flatten() {
                let (severity, sources) = (findings[loser].severity, findings[loser].sources.clone());
                findings[winner].severity = findings[winner].severity.max(severity);
                add_sources(&mut findings[winner].sources, &sources);
                is_folded[loser] = true;
            }
        }
    }
    findings.into_iter().zip(is_folded).filter(|(_, is_folded)| !is_folded).map(|(finding, _)| finding).collect()
}

/// A fault that later backbones merely restate is reported where it was first stated.
fn fold_restated(dossier: &Dossier, findings: Vec<Finding>) -> Vec<Finding> {
    let mut kept: Vec<Finding> = Vec::new();
    let mut first_statements: HashMap<_, usize> = HashMap::new();
    for finding in findings {
        let (origin, message) = match finding.subject {
            // The reference to one file is spelt differently in each sequence.
            Node::Leaf(leaf) if !dossier.href(leaf).is_empty() => {
                let path = &dossier[leaf].reference.path;
                (
                    Node::Leaf(dossier.origin(leaf)),
                    finding.message.replace(path, "").replace(dossier.href(leaf), "").replace("../", ""),
                )
            }
            Node::Leaf(leaf) => (Node::Leaf(dossier.origin(leaf)), finding.message.clone()),
            Node::Heading(heading) => (Node::Heading(dossier[heading].origin), finding.message.clone()),
            _ => {
                kept.push(finding);
                continue;
            }
        };
        match first_statements.entry((finding.rule.clone(), origin, message)) {
            Entry::Occupied(first) if dossier.sequence_of(kept[*first.get()].at) != dossier.sequence_of(finding.at) => {
                kept[*first.get()].restated_in.extend(dossier.sequence_of(finding.at));
            }
            Entry::Occupied(_) => kept.push(finding),
            Entry::Vacant(slot) => {
                slot.insert(kept.len());
                kept.push(finding);
            }
        }
    }
    kept
}
