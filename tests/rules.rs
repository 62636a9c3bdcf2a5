//! Runs every rule's cases, and holds what the user sees to the snapshots.
//!
//! `RULES="ich/delete jp/"` limits the run to the ids that start so.

use std::collections::BTreeSet;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::Path;

use ectd_rules::internal::ruleset::{Rule, RuleSet, built_in_profiles, sources};
use ectd_rules::internal::source::assets::Assets;
use ectd_rules::internal::testkit::Runner;
use ectd_rules::internal::testkit::case::CaseFile;

/// Each built-in rule, whether or not a profile turns it on.
fn all_rules() -> Vec<Rule> {
    let set = RuleSet::load("ich").unwrap();
    set.rules.into_iter().chain(set.disabled).collect()
}

fn snapshot_name(id: &str) -> String {
    id.replace('/', "__")
}

#[test]
fn every_rule_does_what_its_cases_say() {
    let only = std::env::var("RULES").unwrap_or_default();
    let is_wanted = |id: &str| only.is_empty() || only.split_whitespace().any(|prefix| id.starts_with(prefix));
    let runner = Runner::default();
    let broken = RuleSet::load("ich").unwrap().failures.into_iter().filter(|failure| is_wanted(&failure.rule));
    let mut problems: Vec<String> = broken.map(|failure| format!("{failure:?}")).collect();
    let rules: Vec<Rule> = all_rules().into_iter().filter(|rule| is_wanted(&rule.id)).collect();
    for rule in &rules {
        let test = match runner.test(rule) {
            Ok(test) => test,
            Err(error) => {
                problems.push(format!("{}: {error:#}", rule.id));
                continue;
            }
        };
        problems.extend(test.problems.iter().map(|problem| format!("{}: {problem}", rule.id)));
        if test.failing_cases == 0 || test.passing_cases == 0 {
            problems.push(format!("{}: it needs a failing and a passing case", rule.id));
        }
        let assert_snapshot = || {
            insta::with_settings!({ snapshot_path => "../snapshots", prepend_module_to_snapshot => false, omit_expression => true }, {
                insta::assert_snapshot!(snapshot_name(&rule.id), test.snapshot);
            });
        };
        if test.problems.is_empty() && catch_unwind(AssertUnwindSafe(assert_snapshot)).is_err() {
            problems.push(format!("{}: its snapshot is absent or differs", rule.id));
        }
    }
    assert!(!rules.is_empty() || !problems.is_empty(), "no rule starts with {only}");
    assert!(problems.is_empty(), "\n{}\n", problems.join("\n"));
}

#[test]
fn every_rule_has_a_source_a_translation_a_fix_and_a_reason() {
    for rule in all_rules() {
        let header = &rule.header;
        assert!(!header.all_sources().is_empty(), "{} cites nothing", rule.id);
        assert!(header.help.is_some(), "{} has no help", rule.id);
        assert!(!rule.explanation.is_empty(), "{} has no explanation", rule.id);
        for text in header.texts() {
            assert!(
                text.en.is_some() && text.ja.as_ref().is_some_and(|ja| !ja.is_ascii()),
                "{} lacks a translation: {text:?}",
                rule.id
            );
        }
    }
}

#[test]
fn profiles_cite_only_real_keys_and_supersede_only_real_rules() {
    let ids: BTreeSet<String> = all_rules().into_iter().map(|rule| rule.id).collect();
    for profile in built_in_profiles() {
        let set = RuleSet::load(&profile).unwrap();
        assert_eq!(set.failures, [], "{profile}");
        for rule in &set.rules {
            assert!(!rule.header.all_sources().is_empty(), "{profile}: {} cites nothing", rule.id);
            for key in rule.header.all_sources() {
                let document = sources::document_of(key)
                    .unwrap_or_else(|| panic!("{profile}: {} cites the unknown key {key}", rule.id));
                assert!(set.documents.iter().any(|listed| listed == document), "{profile} has no {key}");
            }
            for general in &rule.header.supersedes {
                assert!(ids.contains(general), "{} supersedes the unknown rule {general}", rule.id);
            }
        }
    }
}

#[test]
fn no_snapshot_or_case_file_outlives_its_rule() {
    let rules = all_rules();
    for entry in Path::new(env!("CARGO_MANIFEST_DIR")).join("snapshots").read_dir().unwrap() {
        let name = entry.unwrap().file_name().into_string().unwrap();
        if let Some(stem) = name.strip_suffix(".snap") {
            assert!(rules.iter().any(|rule| snapshot_name(&rule.id) == stem), "{name} has no rule");
        }
    }
    for path in Assets::Rules.paths() {
        if let Some(id) = path.strip_suffix(".cases.yaml") {
            assert!(rules.iter().any(|rule| rule.id == id), "{path} has no rule");
        }
    }
}

/// The keys that failing cases of a profile cite, in files that also have a passing case of it, with
/// the severities that those cases expect.
fn keys_with_cases(profile: &str) -> Vec<(String, Option<String>)> {
    let mut keys = Vec::new();
    for path in Assets::Rules.paths().iter().filter(|path| path.ends_with(".cases.yaml")) {
        let file = CaseFile::parse(&Assets::Rules.text(path).unwrap()).unwrap();
        let own =
            || file.cases.iter().filter(|case| case.profile.as_ref().or(file.profile.as_ref()).unwrap() == profile);
        let is_shared_with_v4 = own().any(|case| case.base.as_ref().or(file.base.as_ref()).unwrap().starts_with("v4"));
        if own().any(|case| case.fires == 0) || is_shared_with_v4 && file.cases.iter().any(|case| case.fires == 0) {
            keys.extend(own().flat_map(|case| case.cites.iter().map(|key| (key.clone(), case.severity.clone()))));
        }
    }
    keys
}

#[test]
fn each_eu_criterion_has_a_failing_and_a_passing_case_at_its_severity() {
    let count = |profile: &str| {
        RuleSet::load(profile)
            .unwrap()
            .rules
            .iter()
            .flat_map(|rule| rule.header.all_sources())
            .filter(|key| key.starts_with("eu-"))
            .collect::<BTreeSet<_>>()
            .len()
    };
    assert_eq!([count("eu"), count("eu@8.1")], [111, 110]);
    let tested = keys_with_cases("eu");
    for key in sources::documents().values().flat_map(|document| document.keys()).filter(|key| key.starts_with("eu-")) {
        let severity = if key.contains("BP") { "warning" } else { "error" };
        assert!(
            tested.contains(&(key.clone(), Some(severity.to_owned()))),
            "{key} has no case with the severity {severity}"
        );
    }
}

#[test]
fn each_fda_number_has_a_failing_and_a_passing_case() {
    let tested = [keys_with_cases("us"), keys_with_cases("us@2021")].concat();
    for key in sources::documents().values().flat_map(|document| document.keys()).filter(|key| key.starts_with("fda-"))
    {
        assert!(tested.iter().any(|(cited, _)| *cited == key), "{key} has no case");
    }
}

#[test]
fn each_number_for_ectd_4_has_a_failing_and_a_passing_case() {
    let tested = ["ich", "us", "eu"].map(keys_with_cases).concat();
    let keys: Vec<String> = sources::documents()
        .values()
        .flat_map(|document| document.keys())
        .filter(|key| key.contains("eCTD4-"))
        .collect();
    assert_eq!(keys.len(), 85 + 62 + 4);
    let untested: Vec<&String> = keys.iter().filter(|&key| !tested.iter().any(|(cited, _)| cited == key)).collect();
    assert!(untested.is_empty(), "{untested:?} have no case");
}
