//! A team's folder of rules: starting a rule in it, and testing its rules against their snapshots.

use std::fmt::Write;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};
use similar::TextDiff;

use super::Runner;
use crate::report::terminal::{GREEN, RED, paint};
use crate::report::text;
use crate::ruleset::text::Lang;
use crate::ruleset::{Additions, Place, Rule, RuleSet, pack_files};

#[derive(Default)]
pub struct PackTest {
    pub text: String,
    /// The rules whose cases or snapshots failed.
    pub failed: usize,
    /// Whether some rule could not be loaded or run.
    pub is_broken: bool,
}

/// Writes a working rule, its cases and its snapshot. Returns their paths.
pub fn new_rule(name: &Path) -> Result<Vec<PathBuf>> {
    let is_plain = |c: char| c.is_alphanumeric() || c == '-' || c == '_';
    let stem = name
        .file_name()
        .and_then(|stem| stem.to_str())
        .map(|stem| stem.trim_end_matches(".rhai"))
        .filter(|stem| stem.chars().all(is_plain));
    let (Some(folder), Some(stem)) = (name.parent().filter(|folder| folder.file_name().is_some()), stem) else {
        bail!("name a rule as FOLDER/NAME, such as acme/title-case");
    };
    let paths = ["rhai", "cases.yaml", "snap"].map(|extension| folder.join(format!("{stem}.{extension}")));
    if let Some(taken) = paths.iter().find(|path| path.exists()) {
        bail!("{} exists already", taken.display());
    }
    fs::create_dir_all(folder).with_context(|| format!("cannot create {}", folder.display()))?;
    write(&paths[0], include_str!("template/rule.rhai"))?;
    write(&paths[1], include_str!("template/cases.yaml"))?;
    let test = test_pack(folder, &[], true, Some(stem))?;
    ensure!(test.failed == 0, "the new rule fails its own cases: {}", test.text);
    Ok(paths.into())
}

fn write(path: &Path, text: &str) -> Result<()> {
    fs::write(path, text).with_context(|| format!("cannot write {}", path.display()))
}

/// Tests the rules of a folder, and the rules of plugins that have a case file there.
pub fn test_pack(folder: &Path, plugins: &[PathBuf], update: bool, only: Option<&str>) -> Result<PackTest> {
    let is_wanted = |id: &str| only.is_none_or(|name| id.split_once('/').is_some_and(|(_, own)| own == name));
    let (scripts, case_files) = (pack_files(folder, ".rhai")?, pack_files(folder, ".cases.yaml")?);
    let packs = if scripts.is_empty() { Vec::new() } else { vec![folder.to_owned()] };
    let additions = Additions { packs, plugins: plugins.to_vec(), ..Additions::default() };
    let mut rule_set = RuleSet::load_with("ich", &additions)?;
    rule_set.failures.retain(|failure| is_wanted(&failure.rule));
    let mut test = PackTest {
        text: text::failures(&rule_set.failures, Lang::En),
        failed: rule_set.failures.len(),
        is_broken: !rule_set.failures.is_empty(),
    };

    let mut ids: Vec<&String> =
        scripts.iter().chain(&case_files).map(|(id, _)| id).filter(|id| is_wanted(id)).collect();
    ids.retain(|id| {
        !rule_set.libraries.contains_key(*id) && rule_set.failures.iter().all(|failure| failure.rule != **id)
    });
    ids.sort();
    ids.dedup();
    ensure!(!ids.is_empty() || test.is_broken, "{} holds no rule; `ectd-rules new` writes one", folder.display());
    let (runner, mut passed) = (Runner::new(additions), 0);
    for id in ids {
        let problems = match (rule_set.rule(id), case_files.iter().find(|(own, _)| own == id)) {
            (Some(rule), Some((_, Place::Disk(cases)))) => {
                test_rule(&runner, rule, cases, update, &mut test.is_broken)?
            }
            (None, _) => vec!["there is no such rule; if it is a plugin's, name the library with --plugin".to_owned()],
            (Some(_), _) => vec!["it has no case file".to_owned()],
        };
        *if problems.is_empty() { &mut passed } else { &mut test.failed } += 1;
        let _ = writeln!(
            test.text,
            "{} {id}",
            if problems.is_empty() { paint(GREEN, "ok    ") } else { paint(RED, "FAILED") }
        );
        test.text.extend(problems.iter().flat_map(|problem| problem.lines()).map(|line| format!("  {line}\n")));
    }
    let _ = writeln!(test.text, "\n{passed} passed, {} failed", test.failed);
    Ok(test)
}

fn test_rule(runner: &Runner, rule: &Rule, cases: &Path, update: bool, is_broken: &mut bool) -> Result<Vec<String>> {
    let mut result = match runner.test_with(rule, &Place::Disk(cases.to_owned())) {
        Ok(result) => result,
        Err(error) => {
            *is_broken = true;
            return Ok(vec![format!("{error:#}")]);
        }
    };
    *is_broken |= result.is_broken;
    if result.failing_cases + result.passing_cases == 0 {
        result.problems.push("its case file has no case".to_owned());
    }
    if !result.problems.is_empty() {
        return Ok(result.problems);
    }
    let snapshot = cases.with_extension("").with_extension("snap");
    let stored = Place::Disk(snapshot.clone()).read().ok();
    let shown = snapshot.display().to_string();
    match stored {
        Some(stored) if stored.trim_end() == result.snapshot.trim_end() => {}
        _ if update => write(&snapshot, &result.snapshot)?,
        None => result.problems.push(format!("{shown} is absent; --update writes it")),
        Some(stored) => {
            let difference =
                TextDiff::from_lines(&stored, &result.snapshot).unified_diff().header(&shown, "now").to_string();
            result
                .problems
                .push(format!("its findings have changed; if that is right, run with --update\n{difference}"));
        }
    }
    Ok(result.problems)
}
