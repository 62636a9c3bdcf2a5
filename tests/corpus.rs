//! The real applications: their verdicts, and faults planted in copies of them.

use std::collections::BTreeSet;

use ectd_rules::internal::testkit::edit::Edit;
use ectd_rules::internal::testkit::fixture::Fixture;
use serde::Deserialize;
use serde_json::Value;
use tempfile::TempDir;

use crate::support::{corpus, run};

#[test]
#[ignore = "needs the corpus"]
fn the_japanese_application_fails_only_on_its_transcribed_schemas() {
    let output = run(&corpus("jp/200908001"), &["check", "--profile", "jp", "--format", "json"]);
    let report = output.json();
    let errors: Vec<&Value> =
        report["findings"].as_array().unwrap().iter().filter(|finding| finding["severity"] == "error").collect();
    let paths: Vec<&str> = errors.iter().map(|finding| finding["path"].as_str().unwrap()).collect();
    let schemas = ["0000", "0001", "0002"]
        .map(|sequence| ["jp-regional-1-0.xsd", "xlink.xsd"].map(|name| format!("{sequence}/util/dtd/{name}")));
    assert_eq!((output.status, paths), (1, schemas.as_flattened().iter().map(String::as_str).collect()));
    assert!(errors.iter().all(|finding| finding["sources"].as_array().unwrap().contains(&"qa36-6".into())));
}

#[test]
#[ignore = "needs the corpus"]
fn the_european_application_passes_ich() {
    let output = run(&corpus("eu/h0001234"), &["check", "--profile", "ich"]);
    assert_eq!(output.status, 0, "{}", output.stdout);
}

#[test]
#[ignore = "needs the corpus"]
fn the_european_application_has_no_error_or_warning() {
    let output = run(&corpus("eu/h0001234"), &["check", "--format", "json", "--fail-on", "warning"]);
    assert_eq!((output.status, &output.json()["profile"]["name"]), (0, &"eu".into()), "{}", output.stdout);
}

#[test]
#[ignore = "needs the corpus"]
fn the_american_application_has_no_error() {
    let output = run(&corpus("us/nda111111"), &["check", "--format", "json"]);
    assert_eq!((output.status, &output.json()["profile"]["name"]), (0, &"us".into()), "{}", output.stdout);
    assert!(output.findings("info").contains(&"ich/stf-dtd 0001/util/dtd/ich-stf-v2-2.dtd".to_owned()));
}

#[test]
#[ignore = "needs the corpus"]
fn real_trial_summaries_give_their_ids_and_start_dates() {
    use ectd_rules::internal::formats::xpt::{Cell, Dataset};
    for (study, expected) in [
        ("cj16050", ["CJ16050", "CJ16050", "2016-11-28"]),
        ("ffu", ["Study ID", "Reference ID", "2014-09-02"]),
        ("nimble", ["Nimort-01", "Nimble-02", "2016-01-01"]),
        ("pds", ["PDS2014", "PDS2014", "2010-12-04T00:00:00"]),
    ] {
        let bytes = std::fs::read(corpus(&format!("xpt/{study}/ts.xpt"))).unwrap();
        let dataset = Dataset::open(bytes.as_slice(), bytes.len() as u64).unwrap();
        let column = |name| dataset.header.variables.iter().position(|variable| variable.name == name).unwrap();
        let [id, code, value] = ["STUDYID", "TSPARMCD", "TSVAL"].map(column);
        let rows: Vec<Vec<Cell>> = dataset.collect();
        let value_of = |name: &str| &rows.iter().find(|row| row[code] == Cell::Text(name.into())).unwrap()[value];
        assert_eq!(
            [&rows[0][id], value_of("SPREFID"), value_of("STSTDTC")],
            expected.map(|text| Cell::Text(text.into())).each_ref()
        );
    }
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Application {
    application: String,
    profile: String,
    faults: Vec<Fault>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Fault {
    cites: String,
    at: String,
    /// Text that the reported line holds.
    line: Option<String>,
    #[serde(default)]
    edits: Vec<Edit>,
    #[serde(default)]
    then: Vec<Edit>,
}

/// The errors and warnings of an edited copy, each with the text of its line.
fn check(application: &Application, edits: &[Edit], then: &[Edit]) -> Vec<(Value, String)> {
    let fixture = Fixture::build(&format!("./{}", application.application), Some(&corpus("")), edits, then).unwrap();
    let parent = TempDir::new().unwrap();
    let folder = fixture.write_to(parent.path()).unwrap();
    let report = run(&folder, &["check", "--profile", &application.profile, "--format", "json"]).json();
    assert_eq!(report["failures"], Value::Array(Vec::new()));
    let with_line = |finding: &Value| {
        let text = fixture
            .tree
            .files
            .get(finding["path"].as_str().unwrap())
            .map(|bytes| String::from_utf8_lossy(bytes))
            .unwrap_or_default();
        let line = finding["line"].as_u64().and_then(|line| text.lines().nth(line as usize - 1));
        (finding.clone(), line.unwrap_or_default().to_owned())
    };
    report["findings"]
        .as_array()
        .unwrap()
        .iter()
        .filter(|finding| finding["severity"] != "info")
        .map(with_line)
        .collect()
}

#[test]
#[ignore = "needs the corpus"]
fn each_planted_fault_is_one_finding_at_its_place() {
    let applications: Vec<Application> = serde_yaml::from_str(include_str!("planted-faults.yaml")).unwrap();
    // A fault may move a file, and with it the findings that the file always had.
    let identity = |finding: &Value| format!("{} {}", finding["rule"], finding["message"]);
    let mut problems = Vec::new();
    for application in &applications {
        let usual: BTreeSet<String> =
            check(application, &[], &[]).iter().map(|(finding, _)| identity(finding)).collect();
        for fault in &application.faults {
            let mut new = check(application, &fault.edits, &fault.then);
            new.retain(|(finding, _)| !usual.contains(&identity(finding)));
            let is_expected = |(finding, line): &(Value, String)| {
                finding["path"] == fault.at
                    && finding["sources"].as_array().unwrap().contains(&fault.cites.as_str().into())
                    && fault.line.as_ref().is_none_or(|text| line.contains(text))
            };
            if new.len() != 1 || !is_expected(&new[0]) {
                let found: String = new
                    .iter()
                    .map(|(finding, _)| {
                        format!(
                            "\n    {} {}:{} {}",
                            finding["sources"],
                            finding["path"],
                            finding["line"],
                            identity(finding)
                        )
                    })
                    .collect();
                problems.push(format!("{} at {} ({:?}):{found}", fault.cites, fault.at, fault.line));
            }
        }
    }
    assert!(problems.is_empty(), "\n{}", problems.join("\n"));
}
