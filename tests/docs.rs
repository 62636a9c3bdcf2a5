//! Keeps the generated pages and the bundled example current.

use ectd_rules::internal::report::reference;
use ectd_rules::internal::testkit::fixture::Fixture;

use crate::support::{Workspace, assert_current, root, run, stand_in_profile};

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
    assert_ends_with_table("docs/v4.md", "us", "eCTD4-");
}

#[test]
fn the_profile_schema_is_current_and_has_the_keys_that_profiles_have() {
    let schema = ectd_rules::internal::report::profile_schema::schema(
        &ectd_rules::internal::ruleset::RuleSet::load("ich").unwrap(),
    );
    assert_current("docs/profile.schema.json", format!("{schema:#}\n").as_bytes());
    let workspace = Workspace::clean("eu");
    workspace.write("bad.yaml", "zzz: 1");
    let error = workspace.run(&["rules", "--profile", "bad.yaml"]).stderr;
    let mut accepted: Vec<&str> = error.split('`').skip(3).step_by(2).collect();
    let mut described: Vec<&str> = schema["properties"].as_object().unwrap().keys().map(String::as_str).collect();
    accepted.sort();
    described.sort();
    assert_eq!(accepted, described);
}

/// Runs each command of a page in a folder with the Japanese base. Its YAML blocks are saved under `names`.
pub fn follow(page: &str, names: &[&str]) -> Vec<crate::support::Output> {
    let (workspace, mut names) = (Workspace::clean("jp"), names.iter());
    let mut outputs = Vec::new();
    for block in std::fs::read_to_string(root().join(page)).unwrap().split("```").skip(1).step_by(2) {
        match block.split_once('\n').unwrap() {
            ("yaml", text) => workspace.write(names.next().unwrap(), text),
            ("sh", lines) => {
                for line in lines.lines() {
                    let (line, file) = line.split_once(" > ").map_or((line, None), |(line, file)| (line, Some(file)));
                    let (plain, quoted) = line.split_once(" '").unwrap_or((line, ""));
                    let output =
                        workspace.run(&plain.split(' ').skip(1).chain(quoted.strip_suffix('\'')).collect::<Vec<_>>());
                    assert!(
                        output.status < 2 && output.stderr.is_empty(),
                        "{line}\n{}{}",
                        output.stdout,
                        output.stderr
                    );
                    file.inspect(|file| workspace.write(file, &output.stdout));
                    outputs.push(output);
                }
            }
            _ => {}
        }
    }
    outputs
}

#[test]
fn the_tutorial_works_as_written() {
    let outputs = follow("docs/tutorial.md", &["acme.yaml"]);
    assert_eq!((outputs[1].status, outputs[1].stdout.as_str()), (0, "ok     acme/title-case\n\n1 passed, 0 failed\n"));
    assert!(outputs[4].stdout.contains("Nomenclature Addendum") && !outputs[4].stdout.contains("Overview"));
    assert!(
        outputs[5].stdout.contains("reason: Accepted by the agency as filed")
            && outputs[6].stdout.contains("error (acme-jp)")
    );
}

#[test]
fn each_folder_of_core_uses_only_those_above_it() {
    let lib = std::fs::read_to_string(root().join("core/lib.rs")).unwrap();
    let layers: Vec<&str> = lib.lines().filter_map(|line| line.strip_prefix("mod ")?.strip_suffix(';')).collect();
    assert_eq!(layers.len(), 9);
    for (place, layer) in layers.iter().enumerate() {
        for (name, file) in ectd_rules::internal::ruleset::pack_files(&root().join("core").join(layer), ".rs").unwrap()
        {
            let text = file.read().unwrap();
            let used =
                text.split("crate::").skip(1).filter_map(|rest| rest.split(|c: char| !c.is_alphanumeric()).next());
            let below: Vec<&str> = used.filter(|used| !layers[..=place].contains(used)).collect();
            assert!(below.is_empty(), "{name} uses {below:?}");
        }
    }
}
