//! What each command calls, and the status that it ends with.

use std::mem::ManuallyDrop;
use std::path::PathBuf;
use std::time::Instant;

use anyhow::{Context, Result, ensure};
use clap::CommandFactory;

use super::arguments::{Arguments, Check, Explain, Format, New, Query, Rules, Test, View};
use super::progress::Bar;
use super::{Status, audit, complain, print};
use crate::audit::findings::SavedReport;
use crate::dossier::{Dossier, Selection, Submission};
use crate::report::output::OutputFile;
use crate::report::{self, Options, Report, catalogue, json, text, view};
use crate::ruleset::text::Lang;
use crate::ruleset::{self, RuleSet};
use crate::testkit::pack;

pub fn check(arguments: &Check, lang: Lang) -> Result<Status> {
    let named = |path: &PathBuf| Some((Submission::open(path).ok()?.name().to_owned(), path.clone()));
    let options = Options {
        profile: arguments.profile.clone(),
        sequence: arguments.sequence.clone(),
        lang,
        additions: arguments.own.additions(),
        neighbours: if arguments.paths.len() > 1 {
            arguments.paths.iter().filter_map(named).collect()
        } else {
            Vec::new()
        },
    };
    let baseline = arguments.baseline.as_deref().map(SavedReport::read).transpose()?;
    let files: Vec<_> = arguments.output.iter().map(|path| OutputFile::new(path)).collect::<Result<_>>()?;
    let mut status = Status::Clean;
    let mut reports = Vec::new();
    let run = report::Run::new(&options);
    for path in &arguments.paths {
        match run.check(path, &Bar::new()) {
            Ok(report) => {
                files.iter().try_for_each(|file| file.keep_out_of(path, &report))?;
                reports.push(report);
            }
            Err(error) => {
                complain(&error);
                status = Status::Incomplete;
            }
        }
    }
    if !reports.is_empty() {
        let start = Instant::now();
        let layout = text::Layout { checklist: arguments.checklist, lowest: arguments.show, folds: !arguments.all };
        files.iter().try_for_each(|file| file.write(&reports, layout))?;
        print(&match arguments.format {
            Format::Text if files.is_empty() => text::render(&reports, layout),
            Format::Text => text::summary(&reports),
            Format::Json => json::render(&reports),
        })?;
        if arguments.timings {
            anstream::eprint!("{}", report::timings::render(&reports, start.elapsed(), lang));
        }
    }
    let status_of =
        |report: &Report| match report.outcome.findings.iter().any(|finding| finding.severity >= arguments.fail_on) {
            _ if !report.is_complete() => Status::Incomplete,
            true => Status::Findings,
            false => Status::Clean,
        };
    // Freeing a large graph piece by piece would only delay the exit.
    let reports = ManuallyDrop::new(reports);
    match (reports.iter().map(status_of).fold(status, Status::max), baseline) {
        (Status::Clean | Status::Findings, Some(baseline)) => {
            audit::since(&baseline, &reports, arguments.fail_on, arguments.format)
        }
        (status, _) => Ok(status),
    }
}

pub fn view(arguments: &View, lang: Lang) -> Result<Status> {
    let dossier = Dossier::load(Submission::open(&arguments.path)?, &Selection::from(arguments.sequence.as_deref()))?;
    let sequence = dossier.checked_sequences().last().context("the application has no sequence")?;
    let view = view::View::new(&dossier, sequence, arguments.all);
    print(&match arguments.format {
        Format::Text => view.to_text(lang),
        Format::Json => json::pretty(&view),
    })?;
    Ok(if view.is_complete() { Status::Clean } else { Status::Incomplete })
}

pub fn rules(arguments: &Rules, lang: Lang) -> Result<Status> {
    let rule_set = RuleSet::load_with(&arguments.profile, &arguments.own.additions())?;
    print(&match arguments.format {
        Format::Text => catalogue::list(&rule_set, lang),
        Format::Json => catalogue::list_as_json(&rule_set, lang),
    })?;
    anstream::eprint!("{}", text::failures(&rule_set.failures, lang));
    Ok(if rule_set.failures.is_empty() { Status::Clean } else { Status::Incomplete })
}

pub fn explain(arguments: &Explain, lang: Lang) -> Result<Status> {
    let rule_set = match &arguments.profile {
        Some(profile) => RuleSet::load_with(profile, &arguments.own.additions())?,
        None => ruleset::built_in_set_with(&arguments.rule, &arguments.own.additions())?,
    };
    print(&catalogue::explain(&rule_set, &arguments.rule, lang)?)?;
    Ok(Status::Clean)
}

pub fn query(arguments: &Query) -> Result<Status> {
    let selection = Selection::from(arguments.sequence.as_deref());
    let dossier = std::sync::Arc::new(Dossier::load(Submission::open(&arguments.path)?, &selection)?);
    let result = report::query::to_json(&dossier, &crate::engine::query(&dossier, &arguments.expression)?);
    print(&match arguments.format {
        Format::Text => report::query::to_table(&result),
        Format::Json => json::pretty(&result),
    })?;
    Ok(Status::Clean)
}

pub fn new(arguments: &New) -> Result<Status> {
    let written: String =
        pack::new_rule(&arguments.name)?.iter().map(|path| format!("wrote {}\n", path.display())).collect();
    let folder = arguments.name.parent().unwrap_or(&arguments.name).display();
    print(&format!(
        "{written}\nTest it:  ectd-rules test {folder}\nUse it:   ectd-rules check PATH --rules {folder}\n"
    ))?;
    Ok(Status::Clean)
}

pub fn test(arguments: &Test) -> Result<Status> {
    let Some(folder) = &arguments.folder else {
        return audit::test_built_in(arguments.only.as_deref().unwrap_or_default(), arguments.matrix.as_deref());
    };
    ensure!(!folder.join(ruleset::export::MANIFEST).exists(), "{} is an export, not a pack of rules", folder.display());
    let test = pack::test_pack(folder, &arguments.plugins, arguments.update, None)?;
    print(&test.text)?;
    Ok(match (test.is_broken, test.failed) {
        (true, _) => Status::Incomplete,
        (false, 0) => Status::Clean,
        (false, _) => Status::Findings,
    })
}

pub fn completions(shell: clap_complete::Shell) -> Result<Status> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Arguments::command(), "ectd-rules", &mut script);
    print(&String::from_utf8(script)?)?;
    Ok(Status::Clean)
}
