//! How often files are opened, and that the way of running changes no finding.

use std::collections::BTreeMap;
use std::io;
use std::sync::{Arc, Mutex};

use ectd_rules::Lang;
use ectd_rules::internal::dossier::{Dossier, Selection, Submission};
use ectd_rules::internal::engine::{Checker, Silent};
use ectd_rules::internal::ruleset::RuleSet;
use ectd_rules::internal::source::{Entry, Memory, Opened, Source};
use ectd_rules::internal::testkit::fixture::Fixture;

use crate::support::Workspace;

type Counts = BTreeMap<String, usize>;

struct Counting(Memory, Arc<Mutex<Counts>>);

impl Source for Counting {
    fn list(&self, folder: &str) -> io::Result<Vec<Entry>> {
        self.0.list(folder)
    }

    fn open(&self, file: &str) -> io::Result<Box<dyn Opened + '_>> {
        *self.1.lock().unwrap().entry(file.to_owned()).or_default() += 1;
        self.0.open(file)
    }
}

/// How often a check opens each file, and how many files there are.
fn openings(base: &str, profile: &str, edits: &str, sequence: Option<&str>) -> (Counts, usize) {
    let fixture = Fixture::build(base, None, &serde_yaml::from_str::<Vec<_>>(edits).unwrap(), &[]).unwrap();
    let (counts, total) = (Arc::default(), fixture.tree.files.len());
    let submission = Submission::in_source(Counting(fixture.tree, Arc::clone(&counts)), &fixture.name).unwrap();
    let dossier = Arc::new(Dossier::load(submission, &Selection::from(sequence)).unwrap());
    Checker::new(RuleSet::load(profile).unwrap()).run(&dossier, Lang::En, &Silent);
    dossier.digest();
    (counts.lock().unwrap().clone(), total)
}

#[test]
fn each_file_is_opened_once() {
    let large =
        "[{pad: [0001/m2/25-clin-over/clinical-overview.pdf, 0001/m4/datasets/tox-01/send/dm.xpt], to: 4000000}]";
    for (base, profile, edits) in [("jp", "jp", "[]"), ("eu", "eu", "[]"), ("us", "us", large), ("v4", "us", "[]")] {
        let (counts, total) = openings(base, profile, edits, None);
        let repeated: Vec<_> = counts.iter().filter(|(_, count)| **count > 1).collect();
        assert!(repeated.is_empty() && counts.len() == total, "{base}: {repeated:?}");
    }
}

#[test]
fn of_the_history_only_the_backbones_are_opened_where_no_rule_needs_more() {
    let (counts, _) = openings("eu", "eu", "[]", Some("0002"));
    let older = counts.keys().filter(|path| !path.starts_with("0002/") && !path.contains("/util/dtd/"));
    assert_eq!(
        older.collect::<Vec<_>>(),
        ["0000/index.xml", "0000/m1/eu/eu-regional.xml", "0001/index.xml", "0001/m1/eu/eu-regional.xml"]
    );
}

#[test]
fn threads_and_timings_change_no_byte_of_the_report() {
    let workspace = Workspace::new("jp", "[]", "[{write: 0000/m5/54-lit-ref/reference-1.pdf, says: Changed}]");
    let (one, many) = (workspace.check(&["--jobs", "1"]), workspace.check(&["--jobs", "8", "--timings"]));
    assert_eq!((one.status, &one.stdout, one.stderr.as_str()), (1, &many.stdout, ""));
    assert!(many.stderr.contains("ms  checksums and PDFs") && many.stderr.contains("Slowest rules"), "{}", many.stderr);
    assert_eq!(workspace.check(&["--jobs", "0"]).status, 2);
}

#[test]
fn several_paths_are_separate_applications_with_one_summary() {
    let (first, second) = (Workspace::clean("v4-jp"), Workspace::new("v4", "[]", "[{remove: 2/m1/cover.pdf}]"));
    let other = second.path().join(&second.application);
    let report = first.run(&["check", &first.application, other.to_str().unwrap(), "--format", "json"]).json();
    let of = |index: usize| {
        (report["applications"][index]["region"].clone(), report["applications"][index]["summary"]["errors"].clone())
    };
    assert_eq!([of(0), of(1)], [("jp".into(), 0.into()), ("us".into(), 1.into())]);
    assert_eq!(report["summary"]["errors"], 1);
}
