//! The auditor's commands.

use std::path::Path;

use anyhow::{Context, Result};

use super::arguments::{Compare, DiffFormat, Export, Format, Profiles};
use super::{Status, print};
use crate::audit::editions::Editions;
use crate::audit::findings::{FindingsDiff, SavedReport};
use crate::audit::matrix::Matrix;
use crate::audit::{self, Diff, Markup};
use crate::report::terminal::harmless;
use crate::report::{Report, json};
use crate::ruleset::text::Lang;
use crate::ruleset::{RuleSet, Severity};

pub fn diff(arguments: &Compare, lang: Lang) -> Result<Status> {
    let diff = Diff::new(&arguments.old, &arguments.new, arguments.on.as_deref(), lang)?;
    print(&match arguments.format {
        DiffFormat::Text => diff.render(Markup::Text, lang),
        DiffFormat::Markdown => diff.render(Markup::Markdown, lang),
        DiffFormat::Json => json::pretty(&diff),
    })?;
    Ok(if diff.is_empty() { Status::Clean } else { Status::Findings })
}

pub fn export(arguments: &Export) -> Result<Status> {
    let rule_set = audit::whole(RuleSet::load_with(&arguments.profile, &arguments.own.additions())?)?;
    let (count, folder) = (rule_set.export(&arguments.output)?, arguments.output.display());
    print(&format!("Wrote {} to {folder} ({count} files).\nRules: {}\n", rule_set.label(), rule_set.digest()))?;
    Ok(Status::Clean)
}

pub fn profiles(arguments: &Profiles, lang: Lang) -> Result<Status> {
    let editions = Editions::built_in(lang)?;
    print(&match arguments.format {
        Format::Text => editions.to_text(),
        Format::Json => json::pretty(&editions),
    })?;
    Ok(Status::Clean)
}

pub fn test_built_in(prefix: &str, matrix_file: Option<&Path>) -> Result<Status> {
    let matrix = Matrix::run(prefix)?;
    print(&matrix.to_text())?;
    if let Some(file) = matrix_file {
        std::fs::write(file, matrix.to_csv()).with_context(|| format!("cannot write {}", file.display()))?;
    }
    Ok(if matrix.failed() == 0 { Status::Clean } else { Status::Findings })
}

/// Judges complete reports by what the baseline does not have.
pub fn since(baseline: &SavedReport, reports: &[Report], fail_on: Severity, format: Format) -> Result<Status> {
    let diff = FindingsDiff::new(baseline, &SavedReport::parse(&json::render(reports))?);
    let lines: Vec<String> =
        diff.regressions().map(|finding| format!("  {}\n", harmless(&finding.one_line()))).collect();
    let text = format!("\nNew or graver since the baseline: {}\n{}", lines.len(), lines.concat());
    match format {
        Format::Text => print(&text)?,
        Format::Json => anstream::eprint!("{text}"),
    }
    Ok(if diff.regressions().any(|finding| finding.severity >= fail_on) { Status::Findings } else { Status::Clean })
}
