//! Compares two resolved rule sets, rule by rule.

use std::collections::{BTreeMap, BTreeSet};

use serde::Serialize;
use serde_json::{Value, json};
use similar::TextDiff;

use crate::ruleset::text::Lang;
use crate::ruleset::waiver::Terms;
use crate::ruleset::{Rule, RuleSet, Severity, sources};

#[derive(Serialize)]
pub(super) struct RulesDiff {
    pub added: Vec<Entry>,
    pub removed: Vec<Entry>,
    pub changed: Vec<Entry>,
    pub waivers_added: Vec<Terms>,
    pub waivers_removed: Vec<Terms>,
}

#[derive(Serialize)]
pub(super) struct Entry {
    pub rule: String,
    pub title: String,
    pub severity: Severity,
    pub native: bool,
    pub citations: Vec<String>,
    pub changes: Vec<Change>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum Aspect {
    Severity,
    Sources,
    Scope,
    Clauses,
    Parameter,
    Data,
    Wording,
    Logic,
    Plugin,
    Comments,
}

#[derive(Serialize)]
pub(super) struct Change {
    pub aspect: Aspect,
    /// The parameter, the key of the header or the library.
    pub name: String,
    pub old: Value,
    pub new: Value,
    /// In place of `old` and `new`, where they are too long to read side by side.
    pub diff: Option<String>,
}

/// The longest value, as JSON, that is shown on one line. A longer parameter counts as data.
const SHORT: usize = 100;

impl RulesDiff {
    pub fn new(old: &RuleSet, new: &RuleSet, lang: Lang) -> Self {
        let entry = |rule: &Rule, changes: Vec<Change>| Entry {
            rule: rule.id.clone(),
            title: rule.header.title.get(lang).to_owned(),
            severity: rule.header.severity,
            native: rule.native.is_some(),
            citations: rule.header.all_sources().iter().map(|key| sources::citation(key, lang)).collect(),
            changes,
        };
        let rules_only_in = |set: &RuleSet, other: &RuleSet| {
            set.rules.iter().filter(|rule| other.rule(&rule.id).is_none()).map(|rule| entry(rule, Vec::new())).collect()
        };
        let waivers_only_in = |set: &RuleSet, other: &RuleSet| {
            let terms = set.waivers.iter().map(|waiver| &waiver.terms);
            terms.filter(|terms| other.waivers.iter().all(|waiver| waiver.terms != **terms)).cloned().collect()
        };
        let changed = new.rules.iter().filter_map(|rule| {
            let changes = changes(parts(old, old.rule(&rule.id)?), parts(new, rule));
            (!changes.is_empty()).then(|| entry(rule, changes))
        });
        Self {
            added: rules_only_in(new, old),
            removed: rules_only_in(old, new),
            changed: changed.collect(),
            waivers_added: waivers_only_in(new, old),
            waivers_removed: waivers_only_in(old, new),
        }
    }

    pub fn is_empty(&self) -> bool {
        [&self.added, &self.removed, &self.changed].iter().all(|rules| rules.is_empty())
            && self.waivers_added.is_empty()
            && self.waivers_removed.is_empty()
    }
}

type Parts = BTreeMap<(Aspect, String), Value>;

/// Everything that makes up a rule, in pieces that are compared one by one.
fn parts(set: &RuleSet, rule: &Rule) -> Parts {
    let mut parts = Parts::new();
    for (key, value) in json!(rule.header).as_object().into_iter().flatten() {
        let aspect = match key.as_str() {
            "params" | "sources" => continue,
            "severity" => Aspect::Severity,
            "when" => Aspect::Clauses,
            "title" | "message" | "help" | "variants" => Aspect::Wording,
            _ => Aspect::Scope,
        };
        parts.insert((aspect, key.clone()), value.clone());
    }
    parts.insert((Aspect::Sources, "sources".to_owned()), json!(rule.header.sources));
    parts.extend(rule.header.params.iter().map(|(name, value)| ((Aspect::Parameter, name.clone()), value.clone())));
    parts.insert((Aspect::Comments, "explanation".to_owned()), json!(rule.explanation));
    let code = if rule.native.is_some() { Aspect::Plugin } else { Aspect::Logic };
    parts.insert((code, rule.id.clone()), json!(rule.script.body()));
    let libraries = set.libraries_of(rule).into_iter();
    parts.extend(libraries.map(|(name, library)| ((Aspect::Logic, name.to_owned()), json!(library.text))));
    parts
}

fn changes(mut before: Parts, mut after: Parts) -> Vec<Change> {
    let keys: BTreeSet<_> = before.keys().chain(after.keys()).cloned().collect();
    let compare = |key: (Aspect, String)| {
        let (old, new) = (before.remove(&key).unwrap_or_default(), after.remove(&key).unwrap_or_default());
        (old != new).then(|| change(key.0, key.1, old, new))
    };
    keys.into_iter().filter_map(compare).collect()
}

fn change(aspect: Aspect, name: String, old: Value, new: Value) -> Change {
    let is_short = [&old, &new].iter().all(|value| value.to_string().len() <= SHORT);
    let (before, after) = (as_lines(&old), as_lines(&new));
    let aspect = match aspect {
        Aspect::Logic if tokens(&before).is_some_and(|old| Some(old) == tokens(&after)) => Aspect::Comments,
        Aspect::Logic | Aspect::Plugin | Aspect::Comments => aspect,
        _ if is_short || aspect == Aspect::Sources => return Change { aspect, name, old, new, diff: None },
        Aspect::Parameter => Aspect::Data,
        _ => aspect,
    };
    let diff = TextDiff::from_lines(&before, &after).unified_diff().context_radius(2).to_string();
    Change { aspect, name, old: Value::Null, new: Value::Null, diff: Some(diff) }
}

fn as_lines(value: &Value) -> String {
    match value {
        Value::Null => String::new(),
        Value::String(text) => format!("{}\n", text.strip_suffix('\n').unwrap_or(text)),
        other => serde_yaml::to_string(other).unwrap_or_else(|_| other.to_string()),
    }
}

/// A script without its comments and layout.
fn tokens(script: &str) -> Option<String> {
    rhai::Engine::new_raw().set_max_expr_depths(128, 128).compact_script(script).ok()
}

#[cfg(test)]
mod tests {
    use super::tokens;

    #[test]
    fn comments_are_told_from_texts_that_look_like_them() {
        assert_eq!(tokens("let a = 1; // one").unwrap(), tokens("/* two */ let a =\n  1;").unwrap());
        assert_ne!(tokens("let a = \"x // one\";"), tokens("let a = \"x // two\";"));
        assert_ne!(tokens("let a = `${1} x`;"), tokens("let a = `${1}  x`;"));
    }
}
