//! The commands as users run them: output, exit statuses and bad input.

use serde_json::json;

use crate::support::{Workspace, command, finish};

const WRONG_DELETE: &str =
    r#"[{ in: 0002/index.xml, replace: 'checksum-type="md5" checksum=""', with: 'checksum-type="" checksum=""' }]"#;

fn assert_refused(workspace: &Workspace, arguments: &[&str], expected: &str) {
    let output = workspace.run(arguments);
    assert_eq!((output.status, output.stdout.as_str(), output.stderr.lines().count()), (2, "", 1), "{}", output.stderr);
    assert!(output.stderr.contains(expected), "{}", output.stderr);
}

#[test]
fn a_faultless_application_passes() {
    for base in ["jp", "eu", "eu-decentralised", "eu-national", "eu-cep", "us"] {
        let output = Workspace::clean(base).check(&[]);
        assert_eq!(output.status, 0, "{}", output.stdout);
        assert!(output.stdout.contains("Passed: 0 errors, 0 warnings, 0 infos"), "{}", output.stdout);
    }
}

#[test]
fn the_json_report_has_the_promised_fields() {
    let workspace = Workspace::new("jp", WRONG_DELETE, "[]");
    let output = workspace.check(&["--format", "json"]);
    let report = output.json();
    assert_eq!(output.status, 1);
    assert_eq!(
        (&report["schema"], &report["profile"]["name"], &report["waived"]),
        (&json!(1), &json!("fixture"), &json!([]))
    );
    assert_eq!(report["profile"]["digest"].as_str().unwrap().strip_prefix("sha256:").unwrap().len(), 64);
    assert_eq!(report["summary"], json!({ "errors": 1, "warnings": 0, "infos": 0 }));
    let finding = &report["findings"][0];
    assert_eq!((&finding["rule"], &finding["sources"]), (&json!("ich/delete-checksum"), &json!(["qa-49", "jp-8.3"])));
    assert_eq!((&finding["path"], &finding["page"]), (&json!("0002/index.xml"), &json!(null)));

    let xml = std::fs::read_to_string(workspace.path().join(&workspace.application).join("0002/index.xml")).unwrap();
    let line = xml.lines().nth(finding["line"].as_u64().unwrap() as usize - 1).unwrap();
    assert!(line[finding["column"].as_u64().unwrap() as usize - 1..].starts_with(r#"checksum-type="""#));
}

#[test]
fn output_is_plain_in_a_pipe_and_the_same_for_any_thread_count() {
    let workspace = Workspace::new("jp", "[{ mkdir: 0001/m4 }, { write: 0000/m2/Stray.pdf }]", WRONG_DELETE);
    let with_threads = |threads| {
        finish(command(workspace.path(), &["check", &workspace.application]).env("RAYON_NUM_THREADS", threads)).stdout
    };
    let report = with_threads("1");
    assert!(!report.contains('\x1b') && report.contains("picked for the detected region jp"), "{report}");
    assert_eq!(report, with_threads("7"));
}

#[test]
fn one_sequence_is_checked_with_the_others_as_history() {
    let workspace = Workspace::new("jp", WRONG_DELETE, "[]");
    for (sequence, status) in [("0001", 0), ("0002", 1), ("latest", 1)] {
        assert_eq!(workspace.check(&["--sequence", sequence]).status, status, "{sequence}");
    }
    for (inside, status) in [("0001", 0), ("0002", 1), ("0002/index.xml", 1)] {
        let path = format!("{}/{inside}", workspace.application);
        let output = workspace.run(&["check", &path, "--profile", "profile.yaml", "--format", "json"]);
        assert_eq!((output.status, &output.json()["applications"][0]["checked"]), (status, &json!([&inside[..4]])));
    }
}

#[test]
fn fail_on_lowers_the_bar() {
    let workspace = Workspace::new("jp", WRONG_DELETE, "[]");
    workspace.write("lenient.yaml", "extends: profile.yaml\nrules: { ich/delete-checksum: warning }");
    let status = |more: &[&str]| {
        workspace.run(&[&["check", &workspace.application, "--profile", "lenient.yaml"], more].concat()).status
    };
    assert_eq!([status(&[]), status(&["--fail-on", "warning"])], [0, 1]);
}

#[test]
fn a_malformed_backbone_is_one_finding_and_the_rest_is_checked() {
    for backbone in
        ["0000/index.xml", "0001/index.xml", "0000/m1/jp/jp-regional-index.xml", "0001/m1/jp/jp-regional-index.xml"]
    {
        let workspace =
            Workspace::new("jp", &format!("[{{ in: {backbone}, replace: </title>, with: </titel> }}]"), WRONG_DELETE);
        let output = workspace.check(&["--format", "json"]);
        assert_eq!(
            output.findings("error"),
            [format!("ich/well-formed {backbone}"), "ich/delete-checksum 0002/index.xml".to_owned()]
        );
        assert_eq!(output.findings("warning"), [""; 0]);
        assert!(output.json()["not_checked"].as_array().unwrap().iter().any(|entry| entry["path"] == backbone));
    }
}

#[test]
fn bad_paths_get_one_line() {
    let workspace = Workspace::clean("jp");
    workspace.write("photos/2024/beach.jpg", "sand");
    assert_refused(&workspace, &["check", "nowhere"], "cannot open nowhere");
    assert_refused(&workspace, &["check", "photos"], "photos is not an eCTD");
    assert_refused(&workspace, &["check"], "is not an eCTD");
    assert_refused(&workspace, &["view", "profile.yaml"], "is a file");
    assert_refused(
        &workspace,
        &["check", &workspace.application, "--sequence", "0007"],
        "has no sequence 0007; it has 0000, 0001, 0002",
    );
}

#[test]
fn bad_profiles_name_the_nearest_word() {
    let workspace = Workspace::clean("jp");
    assert_refused(&workspace, &["rules", "--profile", "jpn"], "did you mean `jp`?");
    assert_refused(&workspace, &["explain", "ich/delete-checksun"], "did you mean `ich/delete-checksum`?");
    for (yaml, expected) in [
        ("extend: jp", "did you mean `extends`?"),
        ("extends: jp\nrules: { ich/delete-checksun: off }", "did you mean `ich/delete-checksum`?"),
        ("extends: jp\nrules: { ich/delete-checksum: warn }", "did you mean `warning`?"),
        (
            "extends: jp\nrules: { ich/delete-checksum: { params: { checksum-type: x } } }",
            "did you mean `checksum_type`?",
        ),
        ("extends: jp\nrules: { ich/delete-checksum: { params: { checksum_type: 5 } } }", "must be a text"),
        (
            "extends: jp\nrules: { ich/delete-checksum: { when: [{ where: { sectoin: x } }] } }",
            "did you mean `section`?",
        ),
        ("extends: bad.yaml", "extends itself"),
        ("version: 2\nextends: jp", "format version 2"),
        ("name: empty", "turns on no rule"),
    ] {
        workspace.write("bad.yaml", yaml);
        assert_refused(&workspace, &["rules", "--profile", "bad.yaml"], expected);
    }
}

#[test]
fn view_shows_each_state_as_of_a_sequence() {
    let workspace = Workspace::clean("jp");
    let view = |more: &[&str]| workspace.run(&[&["view", &workspace.application], more].concat()).stdout;
    insta::with_settings!({ snapshot_path => "../snapshots/commands", prepend_module_to_snapshot => false, omit_expression => true }, {
        insta::assert_snapshot!("view", view(&["--all"]));
    });
    assert!(view(&["--sequence", "0001"]).contains("reference-2.pdf") && !view(&[]).contains("reference-2.pdf"));
    let tree = workspace.run(&["view", &workspace.application, "--format", "json"]).json();
    let overview = &tree["headings"][1]["headings"][0];
    assert_eq!(
        (&overview["section"], &overview["leaves"][0]["history"][1]["operation"]),
        (&json!("2.5"), &json!("replace"))
    );
}

#[test]
fn editions_differ_as_the_answers_do() {
    let workspace = Workspace::clean("jp");
    let severity_of = |profile: &str, key: &str| {
        let rules = workspace.run(&["rules", "--profile", profile, "--format", "json"]).json();
        let cites =
            |rule: &&serde_json::Value| rule["id"] == key || rule["sources"].as_array().unwrap().contains(&json!(key));
        rules.as_array().unwrap().iter().find(cites).map(|rule| rule["severity"].as_str().unwrap().to_owned())
    };
    assert_eq!(severity_of("ich", "ich/sequence-gap").unwrap(), "warning");
    assert_eq!(severity_of("jp", "ich/sequence-gap").unwrap(), "error");
    assert_eq!(severity_of("ich@1.33", "qa-49"), severity_of("ich@1.18", "qa-49"));
    for (profile, key) in
        [("ich@1.12", "qa-49"), ("jp@1.12", "qa-49"), ("jp", "qa36-19"), ("jp", "qa-50"), ("jp", "formats-2.3")]
    {
        assert_eq!(severity_of(profile, key), None, "{profile} {key}");
    }
}

#[test]
fn explain_gives_the_citation_the_settings_and_the_script() {
    let text = Workspace::clean("jp").run(&["explain", "ich/delete-checksum", "--profile", "jp"]).stdout;
    for expected in ["ICH eCTD Q&A No. 49", "Annex 1, section 8.3", r#"checksum_type: "md5""#, "report("] {
        assert!(text.contains(expected), "{expected} is not in {text}");
    }
}

#[test]
fn the_checklist_tells_the_four_outcomes_apart() {
    let workspace = Workspace::new("eu", "[{ mkdir: 0002/m2 }]", r#"[{ remove: "0000" }]"#);
    let report = workspace.check(&["--format", "json"]).json();
    let status = |key: &str| {
        report["criteria"].as_array().unwrap().iter().find(|entry| entry["key"] == key).unwrap()["status"].clone()
    };
    for (expected, keys) in [
        ("failed", &["eu-15.10"][..]),
        ("passed", &["eu-7.3", "eu-9.4", "eu-11.1", "eu-14.1", "eu-14.7", "eu-16.BP5"]),
        ("not_applicable", &["eu-14.3", "eu-14.4", "eu-14.6", "eu-14.BP7", "eu-11.BP1", "eu-16.6"]),
        ("not_checked", &["eu-1.4", "eu-3.4", "eu-9.8", "eu-11.9", "eu-11.10", "eu-11.12", "eu-13.2"]),
    ] {
        keys.iter().for_each(|key| assert_eq!(status(key), expected, "{key}"));
    }
    let text = workspace.check(&["--checklist"]).stdout;
    assert!(text.contains("what is modified here: 0000"), "{text}");
    assert!(
        text.lines().any(|line| line.contains("eu-15.10 ") && line.contains("failed (error, 1 finding)")),
        "{text}"
    );
}

#[test]
fn show_leaves_lesser_findings_to_the_count() {
    let workspace =
        Workspace::new("eu", "[{ write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { linearized: false } }]", "[]");
    let text = workspace.check(&["--show", "error"]).stdout;
    assert!(!text.contains("warning[") && text.contains("0 errors, 1 warning"), "{text}");
}

#[test]
fn a_reference_into_another_application_is_followed_when_that_is_supplied_too() {
    let other = Workspace::new("us", "[{ rename_application: nda111222 }]", "[]");
    let other = other.path().join("nda111222");
    let errors = |then: &str, more: &[&str]| {
        let edits = "[{ in: 0002/index.xml, replace: '../0001/index.xml#overview', with: '../../nda111222/0001/index.xml#overview' }]";
        let workspace = Workspace::new("us", edits, then);
        let output =
            workspace.run(&[&["check", "--profile", "profile.yaml", "--format", "json", "nda209876"], more].concat());
        let is_unchecked =
            output.json()["not_checked"].as_array().unwrap().iter().any(|entry| entry["rule"] == "ich/target");
        ([output.findings("error"), output.findings("warning")].concat(), is_unchecked)
    };
    let both = [other.to_str().unwrap()];
    assert_eq!(errors("[]", &[]), (vec![], true));
    assert_eq!(errors("[]", &both), (vec![], false));
    assert_eq!(
        errors("[{ in: 0002/index.xml, replace: '#overview', with: '#nobody' }]", &both).0,
        ["ich/target 0002/index.xml"]
    );
    let reuse = |name: &str| {
        format!(
            r#"[{{ remove: 0002/m2 }}, {{ in: 0002/index.xml, replace: 'm2/25-clin-over/clinical-overview', with: '../../nda111222/0001/m2/25-clin-over/{name}' }}]"#
        )
    };
    assert_eq!(errors(&reuse("nothing"), &both).0, ["ich/missing-file 0002/index.xml"]);
    assert_eq!(errors(&reuse("clinical-overview"), &both).0, ["ich/checksum 0002/index.xml"]);
}
