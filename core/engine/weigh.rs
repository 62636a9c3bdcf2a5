//! Turns what a rule said into findings: their severity, sources and wording.

use std::collections::HashMap;
use std::sync::LazyLock;

use super::{Finding, NotChecked, Outcome, Remark, Verdict};
use crate::dossier::graph::{Gap, Kind, Location, Node, Value};
use crate::dossier::{Dossier, Format};
use crate::formats::pdf::Sample;
use crate::ruleset::text::{self, Lang, Localized};
use crate::ruleset::{Clause, Level, Rule, Severity, sources};
use crate::source::assets;

/// How many bytes of a value a message shows.
const LONGEST_VALUE: usize = 2000;
/// Dozens of rules would each list every file that does not open.
const LISTED_GAPS: usize = 1000;
/// How many pages a grouped finding keeps.
const FIRST_PAGES: usize = 10;

struct Scale<'a> {
    dossier: &'a Dossier,
    rule: &'a Rule,
    lang: Lang,
    outcome: Outcome,
    /// The finding that stands for each group.
    groups: HashMap<GroupKey, usize>,
}

#[derive(PartialEq, Eq, Hash)]
struct GroupKey {
    file: Location,
    variant: Option<String>,
    severity: Severity,
    sources: Vec<String>,
    values: Vec<String>,
}

pub(super) fn weigh(dossier: &Dossier, rule: &Rule, gaps: &[(Node, Gap)], remarks: Vec<Remark>, lang: Lang) -> Outcome {
    let mut scale = Scale { dossier, rule, lang, outcome: Outcome::default(), groups: HashMap::new() };
    for remark in remarks {
        if let Err(message) = scale.record(&remark)
            && scale.outcome.failures.is_empty()
        {
            scale.outcome.failures.push(rule.failure(remark.line, message));
        }
    }
    for &(node, gap) in gaps.iter().take(LISTED_GAPS) {
        scale.note_gap(dossier.location(node), engine_text(gap.name(), lang).to_owned());
    }
    if gaps.len() > LISTED_GAPS {
        let reason = engine_text("more-gaps", lang).replace("{count}", &(gaps.len() - LISTED_GAPS).to_string());
        scale.note_gap(Location::Application, reason);
    }
    if let Some(Sample::Pages(size)) = rule.header.sample() {
        let is_longer =
            |node: &Node| matches!(*node, Node::Pdf(file) if dossier.opened_pdf(file).pages.len() > size as usize);
        let count = dossier.subjects(Kind::Pdf, &rule.header.formats).into_iter().filter(is_longer).count();
        if count > 0 {
            let reason =
                engine_text("sample", lang).replace("{size}", &size.to_string()).replace("{count}", &count.to_string());
            scale.note_gap(Location::Application, reason);
        }
    }
    scale.outcome
}

pub(super) fn engine_text(name: &str, lang: Lang) -> &'static str {
    static TEXTS: LazyLock<HashMap<String, Localized>> = LazyLock::new(|| assets::table("engine"));
    TEXTS[name].get(lang)
}

impl Scale<'_> {
    fn note_gap(&mut self, at: Location, reason: String) {
        let all = self.rule.header.all_sources().into_iter().map(str::to_owned).collect();
        let sources = in_force(all, &formats_at(self.dossier, at));
        self.outcome.not_checked.push(NotChecked { rule: self.rule.id.clone(), sources, at, reason });
    }

    fn record(&mut self, remark: &Remark) -> Result<(), String> {
        let (dossier, header) = (self.dossier, &self.rule.header);
        let wording = header.wording(remark.variant.as_deref()).map_err(|error| error.to_string())?;
        if remark.verdict == Verdict::NotApplicable {
            return Ok(());
        }
        let (Some(severity), sources) = apply_clauses(dossier, self.rule, remark) else { return Ok(()) };
        let reported = |name: &str| remark.values.field(name).map(|value| show(dossier, value));
        let fill = |template: &Localized| {
            text::fill(template.get(self.lang), |name| {
                reported(name).or_else(|| header.params.get(name).map(show_param))
            })
            .map_err(|name| format!("the message needs the value `{name}`, which was not reported"))
        };
        let rule = self.rule.id.clone();
        if remark.verdict == Verdict::NotChecked {
            let at = if header.group.is_off() { remark.at } else { remark.at.whole() };
            self.outcome.not_checked.push(NotChecked { rule, sources, at, reason: fill(wording.message)? });
            return Ok(());
        }
        let group = (!header.group.is_off()).then(|| GroupKey {
            file: remark.at.whole(),
            variant: remark.variant.clone(),
            severity,
            sources: sources.clone(),
            values: header.group.values().iter().filter_map(|name| reported(name)).collect(),
        });
        if let Some(&index) = group.as_ref().and_then(|group| self.groups.get(group)) {
            let first = &mut self.outcome.findings[index];
            first.count += 1;
            if let Some(page) =
                remark.at.page().filter(|page| first.pages.len() < FIRST_PAGES && !first.pages.contains(page))
            {
                first.pages.push(page);
            }
            return Ok(());
        }
        let mut identity = Vec::from_iter(remark.variant.clone());
        if let Some(group) = &group {
            identity.extend(group.values.iter().cloned());
        } else {
            if let Some(leaf) = dossier.leaf_of(remark.subject) {
                identity.push(dossier.leaf_text(leaf, "ID").to_owned());
            }
            identity.extend(
                text::placeholders(wording.message.get(Lang::En))
                    .iter()
                    .filter(|&name| name != "line")
                    .filter_map(|name| reported(name)),
            );
        }
        let finding = Finding {
            identity,
            rule,
            severity,
            sources,
            subject: remark.subject,
            at: remark.at,
            see: remark.values.field("see").and_then(|value| value.location(dossier)),
            message: fill(wording.message)?,
            help: wording.help.map(fill).transpose()?,
            count: 1,
            pages: Vec::from_iter(remark.at.page()),
            restated_in: Vec::new(),
        };
        self.groups.extend(group.map(|group| (group, self.outcome.findings.len())));
        self.outcome.findings.push(finding);
        Ok(())
    }
}

fn formats_at(dossier: &Dossier, at: Location) -> Vec<Format> {
    dossier.sequence_of(at).map_or_else(|| dossier.checked_formats(), |sequence| vec![dossier[sequence].format])
}

/// The keys that bear on the formats. A rule that has none there still cites where it comes from.
fn in_force(mut keys: Vec<String>, formats: &[Format]) -> Vec<String> {
    let origin = keys.first().cloned();
    keys.retain(|key| sources::bears_on(key, formats));
    if keys.is_empty() { Vec::from_iter(origin) } else { keys }
}

/// The severity, which is `None` where a clause turns the finding off, and the sources.
fn apply_clauses(dossier: &Dossier, rule: &Rule, remark: &Remark) -> (Option<Severity>, Vec<String>) {
    let formats = formats_at(dossier, dossier.location(remark.subject));
    let applies = |clause: &&Clause| {
        (clause.sources.is_empty() || clause.sources.iter().any(|key| sources::bears_on(key, &formats)))
            && clause.covers_variant(remark.variant.as_deref())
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
    // What was not checked could have been any of the rule's faults, unless a clause says which.
    let is_named = |clause: &Clause| remark.variant.as_deref().is_some_and(|name| clause.names_variant(name));
    if remark.verdict == Verdict::NotChecked && !rule.header.when.iter().any(is_named) {
        for clause in rule.header.when.iter().filter(|clause| clause.filter.accepts(dossier, &remark.subject.into())) {
            super::merge::add_sources(&mut sources, &clause.sources);
        }
    }
    (severity, in_force(sources, &formats))
}

/// A value as a message shows it.
pub(super) fn show(dossier: &Dossier, value: &Value) -> String {
    match value {
        Value::None => String::new(),
        Value::Bool(value) => value.to_string(),
        Value::Int(number) => number.to_string(),
        Value::Float(number) => ((number * 100.0).round() / 100.0).to_string(),
        Value::Text(text) if text.len() > LONGEST_VALUE => {
            format!("{}…", &text[..text.floor_char_boundary(LONGEST_VALUE)])
        }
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
