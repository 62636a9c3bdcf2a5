//! Runs the binary, and puts fixtures on disk for it.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use ectd_rules::internal::ruleset::RuleSet;
use ectd_rules::internal::testkit::edit::Edit;
use ectd_rules::internal::testkit::fixture::{Fixture, stand_in_checksums};
use serde_json::{Value, json};
use tempfile::TempDir;

pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

/// A path in the corpus of real files, which only ignored tests may need.
pub fn corpus(path: &str) -> PathBuf {
    root().join("../shared/corpus").join(path)
}

pub struct Output {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Output {
    pub fn json(&self) -> Value {
        serde_json::from_str(&self.stdout).unwrap_or_else(|error| panic!("{error}: {}{}", self.stdout, self.stderr))
    }

    /// Each finding of a severity in a JSON report, as `rule path`.
    pub fn findings(&self, severity: &str) -> Vec<String> {
        let report = self.json();
        let findings = report["findings"].as_array().unwrap().iter().filter(|finding| finding["severity"] == severity);
        findings
            .map(|finding| format!("{} {}", finding["rule"].as_str().unwrap(), finding["path"].as_str().unwrap()))
            .collect()
    }
}

pub fn command(folder: &Path, arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_ectd-rules"));
    command.current_dir(folder).args(arguments).env("LC_ALL", "C").env_remove("LANGUAGE").env_remove("CLICOLOR_FORCE");
    command
}

pub fn finish(command: &mut Command) -> Output {
    let output = command.output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Output { status: output.status.code().expect("no crash"), stdout: text(output.stdout), stderr: text(output.stderr) }
}

pub fn run(folder: &Path, arguments: &[&str]) -> Output {
    finish(&mut command(folder, arguments))
}

/// A folder with a fixture application and `profile.yaml`, which accepts its stand-in util files.
pub struct Workspace {
    folder: TempDir,
    pub application: String,
}

impl Workspace {
    /// `edits` and `then` are YAML lists, as in a case file.
    pub fn new(base: &str, edits: &str, then: &str) -> Self {
        let parse = |yaml| serde_yaml::from_str::<Vec<Edit>>(yaml).unwrap();
        let fixture = Fixture::build(base, None, &parse(edits), &parse(then)).unwrap();
        let workspace = Self { folder: TempDir::new().unwrap(), application: fixture.name.clone() };
        fixture.write_to(workspace.path()).unwrap();
        let extends = base.split('-').find(|part| ["jp", "eu"].contains(part)).unwrap_or("us");
        workspace.write("profile.yaml", &stand_in_profile("fixture", extends));
        workspace
    }

    pub fn clean(base: &str) -> Self {
        Self::new(base, "[]", "[]")
    }

    pub fn path(&self) -> &Path {
        self.folder.path()
    }

    pub fn write(&self, name: &str, text: &str) {
        let path = self.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }

    pub fn run(&self, arguments: &[&str]) -> Output {
        run(self.path(), arguments)
    }

    pub fn check(&self, more: &[&str]) -> Output {
        self.run(&[&["check", &self.application, "--profile", "profile.yaml"], more].concat())
    }
}

/// A profile whose expected checksums are those of the fixtures' stand-ins for the agencies' files.
pub fn stand_in_profile(name: &str, extends: &str) -> String {
    let mut rules = serde_json::Map::new();
    for mut rule in RuleSet::load(extends).unwrap().rules {
        let published = rule.header.params.clone();
        rule.header.params.swap_texts(stand_in_checksums());
        let changed: serde_json::Map<_, _> = rule
            .header
            .params
            .iter()
            .filter(|(name, value)| published.get(name) != Some(value))
            .map(|(name, value)| (name.clone(), value.clone()))
            .collect();
        if !changed.is_empty() {
            rules.insert(rule.id, json!({ "params": changed }));
        }
    }
    serde_yaml::to_string(&json!({ "name": name, "extends": extends, "rules": rules })).unwrap()
}

/// Holds a generated file to its generator. `UPDATE_DOCS=1` rewrites it.
pub fn assert_current(path: &str, expected: &[u8]) {
    let file = root().join(path);
    if std::env::var_os("UPDATE_DOCS").is_some() {
        fs::create_dir_all(file.parent().unwrap()).unwrap();
        fs::write(&file, expected).unwrap();
    }
    assert!(
        fs::read(&file).is_ok_and(|found| found == expected),
        "{path} is out of date; run the tests with UPDATE_DOCS=1"
    );
}
