//! Runs the cases of the built-in rules, and traces each requirement to them.

use std::collections::BTreeSet;

use anyhow::Result;

use crate::ruleset::text::Lang;
use crate::ruleset::{RuleSet, built_in_profiles, sources};
use crate::testkit::Runner;

struct Row {
    rule: String,
    /// The keys that it cites in any built-in profile.
    requirements: BTreeSet<String>,
    cases: Vec<String>,
    problems: Vec<String>,
}

pub struct Matrix(Vec<Row>);

impl Matrix {
    /// Tests the rules whose ids start with `prefix`.
    pub fn run(prefix: &str) -> Result<Self> {
        let sets = built_in_profiles().into_iter().map(|name| super::whole(RuleSet::load(&name)?));
        let sets = sets.collect::<Result<Vec<_>>>()?;
        let (runner, mut rows) = (Runner::default(), Vec::new());
        let rules = sets.iter().take(1).flat_map(|set| set.rules.iter().chain(&set.disabled));
        for rule in rules.filter(|rule| rule.id.starts_with(prefix)) {
            let test = runner.test(rule)?;
            let versions = sets.iter().filter_map(|set| set.rule(&rule.id));
            rows.push(Row {
                rule: rule.id.clone(),
                requirements: versions.flat_map(|rule| rule.header.all_sources()).map(str::to_owned).collect(),
                cases: test.case_names,
                problems: test.problems,
            });
        }
        anyhow::ensure!(!rows.is_empty(), "no built-in rule has an id that starts with `{prefix}`");
        rows.sort_by(|a, b| a.rule.cmp(&b.rule));
        Ok(Self(rows))
    }

    pub fn failed(&self) -> usize {
        self.0.iter().filter(|row| !row.problems.is_empty()).count()
    }

    pub fn to_text(&self) -> String {
        let mut out = String::new();
        for row in &self.0 {
            out += &format!("{} {}\n", if row.problems.is_empty() { "ok    " } else { "FAILED" }, row.rule);
            out.extend(row.problems.iter().map(|problem| format!("  {problem}\n")));
        }
        let cases: usize = self.0.iter().map(|row| row.cases.len()).sum();
        format!("{out}\n{} passed, {} failed ({cases} cases)\n", self.0.len() - self.failed(), self.failed())
    }

    /// One line for each requirement and rule. A rule that cites nothing has an empty requirement.
    pub fn to_csv(&self) -> String {
        let mut lines: Vec<(&str, &Row)> = Vec::new();
        for row in &self.0 {
            let keys = row.requirements.iter().map(String::as_str).chain(row.requirements.is_empty().then_some(""));
            lines.extend(keys.map(|key| (key, row)));
        }
        lines.sort_by_key(|(key, _)| sources::rank(key));
        // The byte-order mark makes Excel read UTF-8.
        let mut out = "\u{feff}requirement,citation,rule,cases,result,tool_version\r\n".to_owned();
        for (key, row) in lines {
            let result = if row.problems.is_empty() { "passed" } else { "failed" };
            let (citation, cases) = (sources::citation(key, Lang::En), row.cases.join("; "));
            let fields = [key, &citation, &row.rule, &cases, result, env!("CARGO_PKG_VERSION")];
            out += &fields.map(|field| format!("\"{}\"", field.replace('"', "\"\""))).join(",");
            out += "\r\n";
        }
        out
    }
}
