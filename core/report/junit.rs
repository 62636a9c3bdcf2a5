//! The JUnit report: a suite for each application, and a test case for each finding or silent rule.

use std::collections::HashSet;

use super::Report;
use super::html::escape;
use crate::ruleset::Severity;

pub(super) fn render(reports: &[Report]) -> String {
    let suites: String = reports.iter().map(suite).collect();
    format!("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"ectd-rules\">\n{suites}</testsuites>\n")
}

fn suite(report: &Report) -> String {
    let (outcome, dossier) = (&report.outcome, &report.dossier);
    let mut cases: Vec<(&str, String, String)> = Vec::new();
    let with_message = |element: &str, text: &str| format!("<{element} message=\"{}\"/>", escape(text));
    for finding in &outcome.findings {
        let (message, help) = (escape(&finding.message), escape(finding.help.as_deref().unwrap_or_default()));
        let body = match finding.severity {
            Severity::Error => format!("<failure type=\"error\" message=\"{message}\">{help}</failure>"),
            lesser => format!("<system-out>{}: {message}</system-out>", lesser.label(report.lang)),
        };
        cases.push((&finding.rule, dossier.describe(finding.at), body));
    }
    for (finding, terms) in &outcome.waived {
        cases.push((&finding.rule, dossier.describe(finding.at), with_message("skipped", &terms.reason)));
    }
    for entry in &outcome.not_checked {
        cases.push((&entry.rule, dossier.describe(entry.at), with_message("skipped", &entry.reason)));
    }
    for failure in &outcome.failures {
        cases.push((&failure.rule, failure.file.clone(), with_message("error", &failure.message)));
    }
    let heard: HashSet<&str> = cases.iter().map(|(rule, ..)| *rule).collect();
    for rule in report.rule_set().rules_for(&dossier.checked_formats()).filter(|rule| !heard.contains(rule.id.as_str()))
    {
        cases.push((&rule.id, rule.header.title.get(report.lang).to_owned(), String::new()));
    }
    let mut out = format!(
        "<testsuite name=\"{}\" tests=\"{}\" failures=\"{}\" errors=\"{}\" skipped=\"{}\">\n<properties>\n",
        escape(&dossier.name),
        cases.len(),
        report.count(Severity::Error),
        outcome.failures.len(),
        outcome.waived.len() + outcome.not_checked.len()
    );
    for row in report.provenance_table().rows {
        out += &format!("<property name=\"{}\" value=\"{}\"/>\n", escape(&row[0]), escape(&row[1]));
    }
    out += "</properties>\n";
    for (rule, name, body) in cases {
        out += &format!("<testcase classname=\"{}\" name=\"{}\">{body}</testcase>\n", escape(rule), escape(&name));
    }
    out + "</testsuite>\n"
}
