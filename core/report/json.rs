//! The JSON report.

use serde::Serialize;

use super::Report;
use crate::dossier::graph::Location;
use crate::engine::{Criterion, Finding, NotChecked};
use crate::formats::digest::sha256_of;
use crate::ruleset::{RuleFailure, Severity, sources};

const SCHEMA: u32 = 1;

#[derive(Serialize)]
struct Document<'a> {
    schema: u32,
    tool: Tool,
    /// That of the first application. Each application names its own.
    profile: Option<Profile<'a>>,
    applications: Vec<Application<'a>>,
    findings: Vec<Entry<'a>>,
    waived: Vec<Waived<'a>>,
    not_checked: Vec<Unchecked<'a>>,
    criteria: Vec<Checklist<'a>>,
    failures: Vec<&'a RuleFailure>,
    summary: Summary,
}

#[derive(Serialize)]
struct Tool {
    name: &'static str,
    version: &'static str,
}

#[derive(Clone, Serialize)]
struct Profile<'a> {
    name: &'a str,
    edition: Option<&'a str>,
    digest: String,
    detected: bool,
    manifest_mismatches: &'a [String],
}

#[derive(Serialize)]
struct Application<'a> {
    name: &'a str,
    region: Option<&'a str>,
    profile: Profile<'a>,
    input_digest: String,
    sequences: Vec<&'a str>,
    checked: Vec<&'a str>,
    summary: Summary,
}

#[derive(Serialize)]
struct Place<'a> {
    path: &'a str,
    line: Option<u32>,
    column: Option<u32>,
    page: Option<u32>,
}

#[derive(Serialize)]
struct Entry<'a> {
    rule: &'a str,
    severity: Severity,
    sources: &'a [String],
    application: &'a str,
    sequence: Option<&'a str>,
    #[serde(flatten)]
    place: Place<'a>,
    message: &'a str,
    help: Option<&'a str>,
    see: Option<Place<'a>>,
    count: usize,
    pages: &'a [u32],
    restated_in: Vec<&'a str>,
    fingerprint: String,
}

#[derive(Serialize)]
struct Waived<'a> {
    #[serde(flatten)]
    finding: Entry<'a>,
    reason: &'a str,
    approver: Option<&'a str>,
    expires: Option<&'a str>,
}

#[derive(Serialize)]
struct Unchecked<'a> {
    rule: &'a str,
    sources: &'a [String],
    application: &'a str,
    #[serde(flatten)]
    place: Place<'a>,
    reason: &'a str,
}

#[derive(Serialize)]
struct Checklist<'a> {
    #[serde(flatten)]
    criterion: &'a Criterion,
    citation: String,
    application: &'a str,
}

#[derive(Serialize)]
struct Summary {
    errors: usize,
    warnings: usize,
    infos: usize,
}

impl Summary {
    fn of(reports: &[Report]) -> Self {
        let count = |severity| reports.iter().map(|report| report.count(severity)).sum();
        Self { errors: count(Severity::Error), warnings: count(Severity::Warning), infos: count(Severity::Info) }
    }
}

fn place(report: &Report, at: Location) -> Place<'_> {
    let (line, column) = report.dossier.line_and_column(at).unzip();
    Place { path: report.dossier.path_of(at), line, column, page: at.page() }
}

pub(super) fn fingerprint(report: &Report, finding: &Finding) -> String {
    let identity = serde_json::json!([finding.rule, report.dossier.path_of(finding.at), finding.identity]);
    sha256_of(identity.to_string().as_bytes())[..32].to_owned()
}

fn entry<'a>(report: &'a Report, finding: &'a Finding) -> Entry<'a> {
    let dossier = &report.dossier;
    Entry {
        fingerprint: fingerprint(report, finding),
        rule: &finding.rule,
        severity: finding.severity,
        sources: &finding.sources,
        application: &dossier.name,
        sequence: dossier.sequence_of(finding.at).map(|id| dossier[id].name.as_str()),
        place: place(report, finding.at),
        message: &finding.message,
        help: finding.help.as_deref(),
        see: finding.see.map(|at| place(report, at)),
        count: finding.count,
        pages: &finding.pages,
        restated_in: finding.restated_in.iter().map(|&id| dossier[id].name.as_str()).collect(),
    }
}

fn waived(report: &Report) -> impl Iterator<Item = Waived<'_>> {
    report.outcome.waived.iter().map(|(finding, terms)| Waived {
        finding: entry(report, finding),
        reason: &terms.reason,
        approver: terms.approver.as_deref(),
        expires: terms.expires.as_deref(),
    })
}

fn unchecked<'a>(report: &'a Report, entry: &'a NotChecked) -> Unchecked<'a> {
    Unchecked {
        rule: &entry.rule,
        sources: &entry.sources,
        application: &report.dossier.name,
        place: place(report, entry.at),
        reason: &entry.reason,
    }
}

fn checklist(report: &Report) -> impl Iterator<Item = Checklist<'_>> {
    let application = &report.dossier.name;
    report.outcome.criteria.iter().map(move |criterion| Checklist {
        criterion,
        citation: sources::citation(&criterion.key, report.lang),
        application,
    })
}

fn application(report: &Report) -> Application<'_> {
    let (dossier, rule_set) = (&report.dossier, report.rule_set());
    Application {
        name: &dossier.name,
        region: dossier.region(),
        profile: Profile {
            name: &rule_set.name,
            edition: rule_set.edition.as_deref(),
            digest: report.digests().rules.clone(),
            detected: report.profile_detected,
            manifest_mismatches: &rule_set.manifest_mismatches,
        },
        input_digest: report.digests().input.clone(),
        sequences: dossier.sequences.iter().map(|sequence| sequence.name.as_str()).collect(),
        checked: dossier.checked_sequences().map(|id| dossier[id].name.as_str()).collect(),
        summary: Summary::of(std::slice::from_ref(report)),
    }
}

pub fn render(reports: &[Report]) -> String {
    let applications: Vec<Application> = reports.iter().map(application).collect();
    pretty(&Document {
        schema: SCHEMA,
        tool: Tool { name: env!("CARGO_PKG_NAME"), version: env!("CARGO_PKG_VERSION") },
        profile: applications.first().map(|application| application.profile.clone()),
        applications,
        findings: reports
            .iter()
            .flat_map(|report| report.outcome.findings.iter().map(|finding| entry(report, finding)))
            .collect(),
        waived: reports.iter().flat_map(waived).collect(),
        not_checked: reports
            .iter()
            .flat_map(|report| report.outcome.not_checked.iter().map(|entry| unchecked(report, entry)))
            .collect(),
        criteria: reports.iter().flat_map(checklist).collect(),
        failures: reports.iter().flat_map(|report| &report.outcome.failures).collect(),
        summary: Summary::of(reports),
    })
}

pub fn pretty(value: &impl Serialize) -> String {
    serde_json::to_string_pretty(value).expect("reports hold only plain data") + "\n"
}
