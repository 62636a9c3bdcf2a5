//! Runs a rule's cases, and says where the rule does not do what they expect.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, PoisonError};

use anyhow::{Context, Result, anyhow, bail};
use rayon::prelude::*;

use super::case::{Case, CaseFile};
use super::fixture::{Fixture, stand_in_checksums};
use crate::dossier::{Dossier, Selection, Submission};
use crate::engine::{Checker, Finding, Silent};
use crate::report::{Report, terminal, text};
use crate::ruleset::text::Lang;
use crate::ruleset::{Additions, Params, Place, Rule, RuleSet};

/// The result of all cases of one rule.
#[derive(Default)]
pub struct RuleTest {
    /// What a user would see of this rule in each case.
    pub snapshot: String,
    pub case_names: Vec<String>,
    pub problems: Vec<String>,
    pub failing_cases: usize,
    pub passing_cases: usize,
    /// Whether a case could not be built, or the rule failed to run in it.
    pub is_broken: bool,
}

/// Keeps compiled profiles, which most cases share.
#[derive(Default)]
pub struct Runner {
    additions: Additions,
    checkers: Mutex<HashMap<(String, bool), Arc<Checker>>>,
}

impl Runner {
    pub fn new(additions: Additions) -> Self {
        Self { additions, ..Self::default() }
    }

    /// Runs the case file that lies beside a rule.
    pub fn test(&self, rule: &Rule) -> Result<RuleTest> {
        self.test_with(rule, &rule.case_file())
    }

    pub fn test_with(&self, rule: &Rule, place: &Place) -> Result<RuleTest> {
        let file = CaseFile::parse(&place.read()?).with_context(|| place.to_string())?;
        let results: Vec<_> = file.cases.par_iter().map(|case| self.run_case(rule, place, &file, case)).collect();
        let mut test = RuleTest::default();
        for (case, result) in file.cases.iter().zip(results) {
            test.is_broken |= result.is_err();
            let (shown, problems) = result.unwrap_or_else(|error| (String::new(), vec![format!("{error:#}")]));
            test.case_names.push(case.name.clone());
            test.snapshot += &format!("## {}\n\n{shown}", case.name);
            test.problems.extend(problems.iter().map(|problem| format!("case \"{}\": {problem}", case.name)));
            *if case.fires > 0 { &mut test.failing_cases } else { &mut test.passing_cases } += 1;
        }
        Ok(test)
    }

    fn run_case(&self, rule: &Rule, place: &Place, file: &CaseFile, case: &Case) -> Result<(String, Vec<String>)> {
        let base = case.base.as_ref().or(file.base.as_ref()).ok_or_else(|| anyhow!("it names no `base`"))?;
        let profile =
            case.profile.as_ref().or(file.profile.as_ref()).ok_or_else(|| anyhow!("it names no `profile`"))?;
        let folder = if let Place::Disk(path) = place { path.parent() } else { None };
        let fixture = Fixture::build(base, folder, &case.edits, &case.then)?;
        let submission = Submission::in_source(fixture.tree, &fixture.name)?;
        let dossier = Arc::new(Dossier::load(submission, &Selection::from(case.sequence.as_deref()))?);
        let profile = match place.sibling(profile) {
            Place::Disk(path) if path.is_file() => path.to_string_lossy().into_owned(),
            _ => profile.clone(),
        };
        let checker = self.checker(&profile, rule, case, !base.contains(['/', '\\', '.']))?;
        let report = Report::new(dossier.clone(), checker.clone(), Lang::En, &Silent);

        let failures: Vec<_> =
            report.outcome.failures.iter().filter(|failure| file.alone || failure.rule == rule.id).cloned().collect();
        if !failures.is_empty() {
            bail!("{}", terminal::plain(&text::failures(&failures, Lang::En)).trim_end());
        }
        let is_own = |id: &String| *id == rule.id;
        let mut shown = text::findings(&report, report.outcome.findings.iter().filter(|finding| is_own(&finding.rule)));
        shown += &text::not_checked(&report, report.outcome.not_checked.iter().filter(|entry| is_own(&entry.rule)));
        let mut problems = judge(&report, &rule.id, case, file.alone);
        if shown.is_empty() {
            shown += "no finding\n\n";
        } else {
            // A translation can name a value that the rule does not report.
            let japanese = Report::new(dossier, checker, Lang::Ja, &Silent);
            problems.extend(
                japanese
                    .outcome
                    .failures
                    .iter()
                    .filter(|failure| !report.outcome.failures.contains(failure))
                    .map(|failure| format!("in Japanese: {}", failure.message)),
            );
        }
        Ok((terminal::plain(&shown), problems))
    }

    fn checker(&self, profile: &str, rule: &Rule, case: &Case, uses_stand_ins: bool) -> Result<Arc<Checker>> {
        let compile = |setting: Option<(String, Params)>| -> Result<Arc<Checker>> {
            let mut rule_set = RuleSet::load_with(profile, &Additions { setting, ..self.additions.clone() })?;
            if uses_stand_ins {
                rule_set.rules.iter_mut().for_each(|rule| rule.header.params.swap_texts(stand_in_checksums()));
            }
            Ok(Arc::new(Checker::new(rule_set)))
        };
        if !case.params.is_empty() {
            return compile(Some((rule.id.clone(), serde_yaml::from_value(case.params.clone().into())?)));
        }
        let key = (profile.to_owned(), uses_stand_ins);
        let checkers = || self.checkers.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(checker) = checkers().get(&key) {
            return Ok(checker.clone());
        }
        let checker = compile(None)?;
        checkers().insert(key, checker.clone());
        Ok(checker)
    }
}

fn judge(report: &Report, id: &str, case: &Case, alone: bool) -> Vec<String> {
    let outcome = &report.outcome;
    let describe = |finding: &Finding| {
        format!(
            "\n    {}[{}] {}: {}",
            finding.severity,
            finding.rule,
            report.dossier.describe(finding.at),
            finding.message
        )
    };
    let (own, others): (Vec<&Finding>, Vec<&Finding>) = outcome.findings.iter().partition(|finding| finding.rule == id);
    let mut problems = Vec::new();
    if own.len() != case.fires {
        let word = if own.len() < case.fires { "silent" } else { "noisy" };
        problems.push(format!(
            "the rule is {word}: {} expected, {} reported{}",
            case.fires,
            own.len(),
            own.iter().copied().map(describe).collect::<String>()
        ));
    }
    let unexpected: String =
        others.iter().filter(|finding| alone && !case.also.contains(&finding.rule)).copied().map(describe).collect();
    if !unexpected.is_empty() {
        problems.push(format!("other rules report too:{unexpected}"));
    }
    let is_unchecked = outcome.not_checked.iter().any(|entry| entry.rule == id);
    if case.not_checked.is_some_and(|expected| expected != is_unchecked) {
        problems.push(format!("the rule lists {} as not checked", if is_unchecked { "something" } else { "nothing" }));
    }
    let Some(first) = own.first() else { return problems };
    let at = report.dossier.describe(first.at);
    if let Some(expected) =
        case.at.as_ref().filter(|&expected| *expected != at && expected != report.dossier.path_of(first.at))
    {
        problems.push(format!("the finding is at {at}, not at {expected}"));
    }
    if let Some(expected) = case.severity.as_ref().filter(|&expected| *expected != first.severity.to_string()) {
        problems.push(format!("the severity is {}, not {expected}", first.severity));
    }
    for key in case.cites.iter().filter(|key| !first.sources.contains(key)) {
        problems.push(format!("the finding cites [{}], and not {key}", first.sources.join(", ")));
    }
    problems
}
