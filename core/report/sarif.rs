//! The SARIF 2.1.0 report, with a run for each application.

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use serde_json::{Value, json};

use super::Report;
use super::json::{fingerprint, pretty};
use crate::engine::Finding;
use crate::ruleset::Severity;

const UNSAFE_IN_URI: &AsciiSet = &NON_ALPHANUMERIC.remove(b'/').remove(b'-').remove(b'.').remove(b'_');

pub(super) fn render(reports: &[Report]) -> String {
    pretty(&json!({
        "$schema": "https://json.schemastore.org/sarif-2.1.0.json",
        "version": "2.1.0",
        "runs": reports.iter().map(run).collect::<Vec<_>>(),
    }))
}

/// Viewers read square brackets in a message as a link.
fn message(text: &str) -> Value {
    json!({ "text": text.replace('[', "\\[").replace(']', "\\]") })
}

fn run(report: &Report) -> Value {
    let (outcome, rule_set) = (&report.outcome, report.rule_set());
    let rules = rule_set.rules.iter();
    let rules =
        rules.map(|rule| json!({ "id": rule.id, "shortDescription": { "text": rule.header.title.get(report.lang) } }));
    let waived = outcome.waived.iter().map(|(finding, terms)| {
        let mut result = result(report, finding);
        result["suppressions"] = json!([{ "kind": "external", "justification": terms.reason }]);
        result
    });
    let notice = |level: &str, rule: &str, text: &str| json!({ "level": level, "associatedRule": { "id": rule }, "message": message(text) });
    let failed = outcome.failures.iter().map(|failure| notice("error", &failure.rule, &failure.message));
    let skipped = outcome.not_checked.iter().map(|entry| notice("note", &entry.rule, &entry.reason));
    json!({
        "tool": { "driver": { "name": "ectd-rules", "version": env!("CARGO_PKG_VERSION"), "rules": rules.collect::<Vec<_>>() } },
        "invocations": [{
            "executionSuccessful": report.is_complete(),
            "toolExecutionNotifications": failed.chain(skipped).collect::<Vec<_>>(),
        }],
        "columnKind": "unicodeCodePoints",
        "results": outcome.findings.iter().map(|finding| result(report, finding)).chain(waived).collect::<Vec<_>>(),
        "properties": {
            "application": report.dossier.name, "profile": rule_set.label(), "ruleDigest": report.digests().rules,
            "inputDigest": report.digests().input, "manifestMismatches": rule_set.manifest_mismatches,
        },
    })
}

fn result(report: &Report, finding: &Finding) -> Value {
    let path = Some(report.dossier.path_of(finding.at)).filter(|path| !path.is_empty()).unwrap_or(".");
    let mut place = json!({ "artifactLocation": { "uri": utf8_percent_encode(path, UNSAFE_IN_URI).to_string() } });
    if let Some((line, column)) = report.dossier.line_and_column(finding.at) {
        place["region"] = json!({ "startLine": line, "startColumn": column });
    }
    let level = match finding.severity {
        Severity::Error => "error",
        Severity::Warning => "warning",
        Severity::Info => "note",
    };
    json!({
        "ruleId": finding.rule,
        "level": level,
        "message": message(&finding.message),
        "locations": [{ "physicalLocation": place }],
        "occurrenceCount": finding.count,
        "partialFingerprints": { "ectdRules/v1": fingerprint(report, finding) },
        "properties": { "help": finding.help, "citation": report.citations(finding), "pages": finding.pages },
    })
}
