//! Turns what a rule said into findings: their severity, sources and wording.

use std::collections::HashMap;
use std::sync::LazyLock;

use super::{Finding, NotChecked, Outcome, Remark};
use crate::dossier::Dossier;
use crate::dossier::graph::{Location, Node, Value};
use crate::ruleset::text::{self, Lang, Localized};
use crate::ruleset::{Clause, Level, Place, Rule, RuleFailure, Severity};
use crate::source::assets::Assets;

pub(super) fn weigh(dossier: &Dossier, rule: &Rule, remarks: Vec<Remark>, lang: Lang, outcome: &mut Outcome) {
    for remark in remarks {
        if let Err(message) = record(dossier, rule, &remark, lang, outcome)
            && outcome.failures.is_empty()
        {
            outcome.failures.push(RuleFailure {
                rule: rule.id.clone(),
                file: rule.script.place.to_string(),
                line: remark.line,
                message,
            });
        }
    }
    for (node, gap) in dossier.gaps(rule.header.each) {
        let sources = rule.header.all_sources().into_iter().map(str::to_owned).collect();
        let reason = gap_reasons()[gap.name()].get(lang).to_owned();
        outcome.not_checked.push(NotChecked { rule: rule.id.clone(), sources, at: dossier.location(node), reason });
    }
}

fn gap_reasons() -> &'static HashMap<String, Localized> {
    static REASONS: LazyLock<HashMap<String, Localized>> = LazyLock::new(|| {
        Place::BuiltIn(Assets::Profiles, "data/gaps.yaml".to_owned()).read_yaml().expect("the built-in table is tested")
    });
    &REASONS
}

fn record(dossier: &Dossier, rule: &Rule, remark: &Remark, lang: Lang, outcome: &mut Outcome) -> Result<(), String> {
    let wording = rule.header.wording(remark.variant.as_deref()).map_err(|error| error.to_string())?;
    let (Some(severity), sources) = apply_clauses(dossier, rule, remark) else { return Ok(()) };
    let fill = |template: &Localized| {
        let value = |name: &str| {
            let reported = remark.values.field(name).map(|value| show(dossier, value));
            reported.or_else(|| rule.header.params.get(name).map(show_param))
        };
        text::fill(template.get(lang), value)
            .map_err(|name| format!("the message needs the value `{name}`, which was not reported"))
    };
    let (rule, message) = (rule.id.clone(), fill(wording.message)?);
    if !remark.checked {
        outcome.not_checked.push(NotChecked { rule, sources, at: remark.at, reason: message });
        return Ok(());
    }
    outcome.findings.push(Finding {
        rule,
        severity,
        sources,
        subject: remark.subject,
        at: remark.at,
        see: remark.values.field("see").and_then(|value| location_of(dossier, value)),
        message,
        help: wording.help.map(fill).transpose()?,
        restated_in: Vec::new(),
    });
    Ok(())
}

/// The severity, which is `None` where a clause turns the finding off, and the sources.
fn apply_clauses(dossier: &Dossier, rule: &Rule, remark: &Remark) -> (Option<Severity>, Vec<String>) {
    let applies = |clause: &&Clause| {
        clause.covers_variant(remark.variant.as_deref())
            && clause.filter.accepts(dossier, &remark.subject.into())
            && clause.values.accepts(dossier, &remark.values)
    };
    let (mut severity, mut sources) = (Some(rule.header.severity), rule.header.sources.clone());
    for clause in rule.header.when.iter().filter(applies) {
        severity = match clause.severity {
            None => severity,
            Some(Level::On) => severity.or(Some(rule.header.severity)),
            Some(level) => level.severity(),
        };
        super::merge::add_sources(&mut sources, &clause.sources);
    }
    (severity, sources)
}

pub(super) fn location_of(dossier: &Dossier, value: &Value) -> Option<Location> {
    match value {
        Value::Node(node) => Some(dossier.location(*node)),
        Value::Location(location) => Some(*location),
        _ => None,
    }
}

/// A value as a message shows it.
pub(super) fn show(dossier: &Dossier, value: &Value) -> String {
    match value {
        Value::None => String::new(),
        Value::Bool(value) => value.to_string(),
        Value::Int(number) => number.to_string(),
        Value::Float(number) => ((number * 100.0).round() / 100.0).to_string(),
        Value::Text(text) => text.clone(),
        Value::List(items) => items.iter().map(|item| show(dossier, item)).collect::<Vec<_>>().join(", "),
        Value::Map(entries) => entries
            .iter()
            .map(|(key, value)| format!("{key}=\"{}\"", show(dossier, value)))
            .collect::<Vec<_>>()
            .join(" "),
        Value::Node(Node::Application) => dossier.name.clone(),
        Value::Node(node) => dossier.describe(dossier.location(*node)),
        Value::Location(location) => dossier.describe(*location),
    }
}

fn show_param(value: &serde_json::Value) -> String {
    match value {
        serde_json::Value::String(text) => text.clone(),
        serde_json::Value::Array(items) => items.iter().map(show_param).collect::<Vec<_>>().join(", "),
        other => other.to_string(),
    }
}
