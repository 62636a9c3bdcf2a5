//! The list of a profile's rules, and the explanation of one.

use std::fmt::Write;

use anyhow::{Result, bail};
use serde::Serialize;

use super::json;
use super::terminal::{BOLD, DIM, counted, paint, style_of};
use crate::ruleset::text::Lang;
use crate::ruleset::{Clause, Rule, RuleSet, Severity, sources};
use crate::source::suggest;

pub fn list_as_json(rule_set: &RuleSet, lang: Lang) -> String {
    #[derive(Serialize)]
    struct Entry<'a> {
        id: &'a str,
        title: &'a str,
        severity: Severity,
        sources: Vec<&'a str>,
        formats: &'a [crate::dossier::Format],
    }
    let entries = rule_set.rules.iter().map(|Rule { id, header, .. }| Entry {
        id,
        title: header.title.get(lang),
        severity: header.severity,
        sources: header.all_sources(),
        formats: &header.formats,
    });
    json::pretty(&entries.collect::<Vec<_>>())
}

pub fn list(rule_set: &RuleSet, lang: Lang) -> String {
    let width = rule_set.rules.iter().map(|rule| rule.id.len()).max().unwrap_or(0);
    let mut out = String::new();
    for Rule { id, header, .. } in &rule_set.rules {
        let severity = paint(style_of(header.severity), format!("{:7}", header.severity));
        let _ = writeln!(
            out,
            "{id:width$}  {severity}  {} {}",
            header.title.get(lang),
            paint(DIM, format!("[{}]", header.all_sources().join(", ")))
        );
    }
    let count = counted(rule_set.rules.len(), lang, ["rule", "rules", "ルール"]);
    format!("{out}\n{} {}: {count}\n", lang.pick("Profile", "プロファイル"), rule_set.label())
}

/// Explains the rule with this id, or each rule that cites this key.
pub fn explain(rule_set: &RuleSet, name: &str, lang: Lang) -> Result<String> {
    let all = || rule_set.rules.iter().chain(&rule_set.disabled);
    let mut found: Vec<&Rule> = all().filter(|rule| rule.id == name).collect();
    if found.is_empty() {
        found.extend(all().filter(|rule| rule.header.all_sources().contains(&name)));
    }
    if found.is_empty() {
        bail!("there is no rule `{name}`{}", suggest::nearest(name, all().map(|rule| rule.id.as_str())));
    }
    Ok(found.into_iter().map(|rule| explain_one(rule_set, rule, lang)).collect::<Vec<_>>().join("\n"))
}

fn explain_one(rule_set: &RuleSet, rule: &Rule, lang: Lang) -> String {
    let header = &rule.header;
    let mut out = format!("{}: {}\n", paint(BOLD, &rule.id), header.title.get(lang));
    let mut section = |title: &str, lines: Vec<String>| {
        if !lines.is_empty() {
            let _ = writeln!(out, "\n{}", paint(BOLD, title));
            out.extend(
                lines
                    .iter()
                    .flat_map(|text| text.split('\n'))
                    .map(|line| format!("  {line}").trim_end().to_owned() + "\n"),
            );
        }
    };
    section(lang.pick("Why", "理由"), [rule.explanation.clone()].into_iter().filter(|text| !text.is_empty()).collect());
    let severity =
        if rule_set.rule(&rule.id).is_some() { header.severity.label(lang) } else { lang.pick("off", "無効") };
    let clauses = header.when.iter().filter(|clause| clause.severity.is_some()).map(describe_clause);
    section(
        lang.pick("Severity", "重要度"),
        [format!("{severity} ({})", rule_set.label())].into_iter().chain(clauses).collect(),
    );
    section(
        lang.pick("Sources", "根拠"),
        header.all_sources().iter().map(|key| format!("{} [{key}]", sources::citation(key, lang))).collect(),
    );
    section(
        lang.pick("Parameters", "パラメータ"),
        header.params.iter().map(|(name, value)| format!("{name}: {}", abridged(&value.to_string()))).collect(),
    );
    let variants = [None].into_iter().chain(header.variants.keys().map(|name| Some(name.as_str())));
    let wordings = variants.filter_map(|variant| header.wording(variant).ok());
    let messages = wordings.map(|wording| {
        format!(
            "- {}{}",
            wording.message.get(lang),
            wording.help.map(|help| format!("\n  {}", help.get(lang))).unwrap_or_default()
        )
    });
    section(lang.pick("Messages and fixes", "メッセージと対処"), messages.collect());
    let filter =
        if header.filter.is_empty() { String::new() } else { format!(", where {}", serde_json::json!(header.filter)) };
    let script = format!(
        "// {}, for each {} of eCTD {}{filter}\n{}",
        rule.script.place,
        header.each.name(),
        header.formats.iter().map(|format| format.name()).collect::<Vec<_>>().join(" and "),
        rule.script.body().trim_end()
    );
    section(lang.pick("Script", "スクリプト"), vec![script]);
    out
}

fn describe_clause(clause: &Clause) -> String {
    format!("when {}", serde_json::json!(clause))
}

fn abridged(text: &str) -> String {
    match text.char_indices().nth(300) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}
