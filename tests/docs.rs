//! Keeps the generated pages and the bundled example current.

use ectd_rules::internal::report::reference;
use ectd_rules::internal::testkit::fixture::Fixture;

use crate::support::{assert_current, root, run, stand_in_profile};

/// The faults of the bundled example, as publishers really make them.
const EXAMPLE_FAULTS: &str = r#"
- { in: 0002/index.xml, replace: 'checksum-type="md5" checksum=""', with: 'checksum-type="" checksum=""' }
- { in: 0002/index.xml, pattern: '<leaf ID="ref-1".*\n', with: '' }
- { in: 0002/m1/jp/jp-regional-index.xml, replace: '250401001-0002', with: '250401001-0001' }
- { in: 0001/index.xml, replace: nomenclature-addendum.pdf, with: Nomenclature-Addendum.pdf }
- { line_ends: 0001/util/dtd/ich-ectd-3-2.dtd, as: lf }
"#;

#[test]
fn the_graph_reference_is_current() {
    assert_current("docs/graph.md", reference::graph_page().as_bytes());
}

#[test]
fn the_example_is_current_and_shows_its_five_faults() {
    let fixture = Fixture::build("jp", None, &[], &serde_yaml::from_str::<Vec<_>>(EXAMPLE_FAULTS).unwrap()).unwrap();
    for (path, bytes) in &fixture.tree.files {
        assert_current(&format!("docs/example/{}/{path}", fixture.name), bytes);
    }
    let note = "# `jp`, with the checksums of the example's stand-ins for the agencies' DTD, schemas and stylesheets.\n# A real submission needs no such file: use `--profile jp`.\n";
    assert_current("docs/example/jp.yaml", format!("{note}{}", stand_in_profile("jp-example", "jp")).as_bytes());

    let readme = std::fs::read_to_string(root().join("README.md")).unwrap();
    let line = readme.lines().find_map(|line| line.strip_prefix("cargo run --release -- ")).unwrap();
    let output = run(root(), &line.split(' ').chain(["--format", "json"]).collect::<Vec<_>>());
    assert_eq!((output.status, output.findings("error").len()), (1, 5), "{:?}", output.findings("error"));
}

/// The page up to its last heading is written by hand, and the table below that is generated.
fn assert_ends_with_table(page: &str, profile: &str, prefix: &str) {
    let text = std::fs::read_to_string(root().join(page)).unwrap();
    let prose = text.split("| Criterion | Rules |").next().unwrap();
    let table = reference::criteria_table(&ectd_rules::internal::ruleset::RuleSet::load(profile).unwrap(), prefix);
    assert_current(page, format!("{prose}{table}").as_bytes());
}

#[test]
fn the_tables_of_criteria_are_current() {
    assert_ends_with_table("docs/eu.md", "eu", "eu-");
    assert_ends_with_table("docs/us.md", "us", "fda-");
}
