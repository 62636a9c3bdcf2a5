//! A diff as text or Markdown.

use serde_json::{Value, json};

use super::Diff;
use super::findings::{FindingsDiff, SavedFinding};
use super::rules::{Aspect, Change, Entry, RulesDiff};
use crate::report::terminal::harmless;
use crate::ruleset::sources;
use crate::ruleset::text::Lang;
use crate::ruleset::waiver::Terms;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Markup {
    Text,
    Markdown,
}

struct Page {
    out: String,
    markup: Markup,
    lang: Lang,
}

impl Diff {
    pub fn render(&self, markup: Markup, lang: Lang) -> String {
        let mut page = Page { out: String::new(), markup, lang };
        page.heading("#", &format!("{} -> {}", self.old.name, self.new.name));
        for (label, side) in [("old", &self.old), ("new", &self.new)] {
            page.item(0, &format!("{label} rules: {}", side.digest));
            if !side.manifest_mismatches.is_empty() {
                page.item(1, &format!("no longer matches its manifest: {}", side.manifest_mismatches.join(", ")));
            }
        }
        self.rules.iter().for_each(|rules| page.rules(rules));
        self.findings.iter().for_each(|findings| page.findings(findings, self.rules.is_none()));
        if self.is_empty() {
            page.out += "\nNo difference.\n";
        }
        page.out
    }
}

impl Page {
    fn escape(&self, text: &str) -> String {
        let is_special = |c: char| self.markup == Markup::Markdown && "\\`*_<[".contains(c);
        harmless(text).chars().flat_map(|c| is_special(c).then_some('\\').into_iter().chain([c])).collect()
    }

    fn heading(&mut self, marks: &str, title: &str) {
        self.out += &match self.markup {
            Markup::Text => format!("{}\n", self.escape(title)),
            Markup::Markdown => format!("{marks} {}\n\n", self.escape(title)),
        };
    }

    fn item(&mut self, depth: usize, text: &str) {
        let bullet = if self.markup == Markup::Markdown { "- " } else { "  " };
        self.out += &format!("{}{bullet}{}\n", "  ".repeat(depth), self.escape(text));
    }

    fn section<T>(&mut self, title: &str, items: &[T], show: impl Fn(&mut Self, &T)) {
        if !items.is_empty() {
            self.out.push('\n');
            self.heading("##", &format!("{title} ({})", items.len()));
            items.iter().for_each(|item| show(self, item));
        }
    }

    fn rules(&mut self, diff: &RulesDiff) {
        self.section("Rules added", &diff.added, Self::rule);
        self.section("Rules removed", &diff.removed, Self::rule);
        self.section("Rules changed", &diff.changed, Self::rule);
        let waiver = |page: &mut Self, terms: &Terms| page.item(0, &json!(terms).to_string());
        self.section("Waivers added", &diff.waivers_added, waiver);
        self.section("Waivers removed", &diff.waivers_removed, waiver);
    }

    fn rule(&mut self, entry: &Entry) {
        let plugin = if entry.native { ", plugin" } else { "" };
        self.item(0, &format!("{} ({}{plugin}): {}", entry.rule, entry.severity, entry.title));
        if !entry.citations.is_empty() {
            self.item(1, &format!("cites: {}", entry.citations.join("; ")));
        }
        entry.changes.iter().for_each(|change| self.change(change));
    }

    fn change(&mut self, Change { aspect, name, old, new, diff }: &Change) {
        let label = match aspect {
            Aspect::Sources => {
                self.sources("source added", new, old);
                return self.sources("source removed", old, new);
            }
            Aspect::Severity => "severity".to_owned(),
            Aspect::Clauses => "clauses".to_owned(),
            Aspect::Comments => format!("comments only, in {name}"),
            Aspect::Scope => format!("scope {name}"),
            Aspect::Parameter => format!("parameter {name}"),
            Aspect::Data => format!("data {name}"),
            Aspect::Wording => format!("wording {name}"),
            Aspect::Logic => format!("logic of {name}"),
            Aspect::Plugin => "plugin".to_owned(),
        };
        let show = |value: &Value| match value {
            Value::Null => "none".to_owned(),
            Value::String(text) if *aspect == Aspect::Severity => text.clone(),
            other => other.to_string(),
        };
        let Some(diff) = diff else { return self.item(1, &format!("{label}: {} -> {}", show(old), show(new))) };
        self.item(1, &format!("{label}:"));
        let lines: String = diff.lines().map(|line| format!("      {}\n", harmless(line))).collect();
        self.out += &match self.markup {
            Markup::Text => lines,
            Markup::Markdown => format!("      ````diff\n{lines}      ````\n"),
        };
    }

    fn sources(&mut self, label: &str, keys: &Value, others: &Value) {
        let is_own = |key: &&Value| others.as_array().is_none_or(|others| !others.contains(key));
        for key in keys.as_array().into_iter().flatten().filter(is_own).filter_map(Value::as_str) {
            self.item(1, &format!("{label}: {}", sources::citation(key, self.lang)));
        }
    }

    fn findings(&mut self, diff: &FindingsDiff, is_of_reports: bool) {
        let finding = |page: &mut Self, finding: &SavedFinding| page.item(0, &finding.one_line());
        self.section("New findings", &diff.new, finding);
        self.section(
            if is_of_reports { "Fixed, or no longer reported" } else { "Findings that vanish" },
            &diff.gone,
            finding,
        );
        self.section("Findings now waived", &diff.waived, finding);
        self.section("Findings of another severity", &diff.reweighed, |page, entry| {
            page.item(0, &format!("{} -> {}", entry.old_severity, entry.finding.one_line()))
        });
        self.out += &format!("\nFindings unchanged: {}\n", diff.unchanged);
    }
}

impl SavedFinding {
    pub fn one_line(&self) -> String {
        let line = self.line.map(|line| format!(":{line}")).unwrap_or_default();
        let path = if self.path.is_empty() { &self.application } else { &self.path };
        format!("{}[{}] {path}{line}: {}", self.severity, self.rule, self.message)
    }
}
