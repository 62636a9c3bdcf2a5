//! The auditor's commands.

use std::fs;

use serde_json::json;

use crate::support::{Output, Workspace};

/// Digests change with each edit of a rule, and have tests of their own.
fn assert_snapshot(name: &str, output: &Output) {
    assert_eq!(output.status, 1, "{}", output.stderr);
    let text: String = output.stdout.split_inclusive('\n').filter(|line| !line.contains("sha256:")).collect();
    insta::with_settings!({ snapshot_path => "../snapshots/audit", prepend_module_to_snapshot => false, omit_expression => true }, {
        insta::assert_snapshot!(name, text);
    });
}

#[test]
fn editions_are_compared() {
    let workspace = Workspace::clean("jp");
    assert_snapshot("ich", &workspace.run(&["diff", "ich@1.12", "ich@1.18"]));
    assert_snapshot("eu", &workspace.run(&["diff", "eu@8.1", "eu@8.2", "--format", "markdown"]));
    assert_snapshot("ich-jp", &workspace.run(&["diff", "ich", "jp"]));
    assert_eq!(workspace.run(&["diff", "eu", "eu@8.2"]).status, 0);
    assert!(workspace.run(&["profiles"]).stdout.contains("mandatory from 2025-03-01, until 2025-11-30"));
}

#[test]
fn each_export_has_the_digest_and_the_findings_of_its_profile() {
    for region in ["jp", "eu", "us"] {
        let workspace = Workspace::new(region, "[{ mkdir: 0000/m4/empty }]", "[]");
        assert_eq!(workspace.run(&["export", "-p", region, "-o", "out"]).stderr, "");
        assert_eq!(workspace.run(&["export", "-p", region, "-o", "out"]).status, 2);
        let check =
            |profile| workspace.run(&["check", &workspace.application, "-p", profile, "--format", "json"]).json();
        assert_ne!(check("out")["findings"], json!([]));
        assert_eq!(check("out"), check(region));
    }
}

#[test]
fn edits_of_an_export_show_in_reports_and_under_the_rules_they_touch() {
    let workspace = Workspace::clean("eu");
    let header =
        "//! ---\n//! title: t\n//! each: leaf\n//! message: m\n//! params: { ids: !data ./ids.yaml }\n//! ---\n";
    workspace.write("acme/ids.yaml", &format!("[{}]", "a-long-identifier, ".repeat(6)));
    workspace.write("acme/lib/ids.rhai", "fn limit() { 1 }\n");
    workspace.write("acme/one.rhai", &format!("{header}import \"acme/lib/ids\" as ids;\n// Why.\nids::limit();\n"));
    workspace.write("team.yaml", "extends: ich\npacks: [./acme]");
    assert_eq!(workspace.run(&["export", "-p", "team.yaml", "-o", "out"]).stderr, "");
    let edit = |file: &str, from: &str, to: &str| {
        workspace.write(file, &fs::read_to_string(workspace.path().join(file)).unwrap().replace(from, to))
    };
    let check = |format| workspace.run(&["check", &workspace.application, "-p", "out", "--format", format]);
    let before = check("json").json()["profile"].clone();
    edit("out/rules/acme/one.rhai", "\n", "\r\n");
    assert_eq!((&check("json").json()["profile"], &before["manifest_mismatches"]), (&before, &json!([])));

    edit("out/rules/acme/one.rhai", "Why", "Because");
    edit("out/rules/acme/lib/ids.rhai", "1", "2");
    edit("acme/ids.yaml", "]", "more]");
    edit("team.yaml", "packs", "waivers: [{ rule: acme/one, reason: Agreed }]\npacks");
    assert_ne!(check("json").json()["profile"]["digest"], before["digest"]);
    assert!(check("text").stdout.contains("its manifest: rules/acme/lib/ids.rhai, rules/acme/one.rhai"));
    assert_snapshot("company", &workspace.run(&["diff", "team.yaml", "out"]));
}

#[test]
fn a_baseline_survives_moved_lines_and_another_language_and_fails_on_new_findings() {
    let workspace = Workspace::clean("eu");
    let rule =
        "//! ---\n//! title: t\n//! each: leaf\n//! severity: error\n//! message: { en: bad, ja: 不可 }\n//! ---\n";
    workspace.write("acme/all.rhai", &format!("{rule}report(leaf);"));
    workspace.write("only.yaml", "packs: [./acme]");
    let check = |more: &[&str]| workspace.run(&[&["check", &workspace.application, "-p", "only.yaml"], more].concat());
    let before = check(&["--format", "json", "--lang", "ja"]);
    workspace.write("before.json", &before.stdout);
    let index = format!("{}/0000/index.xml", workspace.application);
    let text = fs::read_to_string(workspace.path().join(&index)).unwrap().replace("<leaf", "\n\n<leaf");
    workspace.write(&index, &text);
    let input = |output: &Output| output.json()["applications"][0]["input_digest"].clone();
    assert_ne!(input(&before), input(&check(&["--format", "json"])));
    assert_eq!((check(&[]).status, check(&["--baseline", "before.json"]).status), (1, 0));

    workspace.write(&index, &text.replacen(" ID=\"", " ID=\"renamed-", 1));
    assert_eq!(check(&["--baseline", "before.json"]).status, 1);
    assert_eq!(check(&["--baseline", "only.yaml"]).status, 2);
    workspace.write("after.json", &check(&["--format", "json"]).stdout);
    assert_snapshot("reports", &workspace.run(&["diff", "before.json", "after.json"]));
}

#[test]
fn both_profiles_run_on_a_submission() {
    let workspace = Workspace::new("eu", "[{ mkdir: 0002/m2 }]", "[]");
    workspace.write("a.yaml", "rules: { ich/empty-folder: info }");
    workspace.write("b.yaml", "rules: { ich/empty-folder: error }");
    assert_snapshot(
        "on",
        &workspace.run(&["diff", "a.yaml", "b.yaml", "--on", &workspace.application, "--format", "json"]),
    );
}

#[test]
fn the_matrix_traces_a_requirement_to_its_cases() {
    let workspace = Workspace::clean("jp");
    assert_eq!(workspace.run(&["test", "--only", "ich/checksum", "--matrix", "matrix.csv"]).status, 0);
    let matrix = fs::read_to_string(workspace.path().join("matrix.csv")).unwrap();
    let is_traced = |line: &str| line.starts_with("\"qa36-11\"") && line.contains("\"ich/checksum\"");
    assert!(matrix.lines().any(|line| is_traced(line) && line.contains("\"passed\"")), "{matrix}");
}

#[test]
fn the_audit_works_as_written() {
    let statuses: Vec<_> = crate::docs::follow("docs/audit.md", &[]).iter().map(|output| output.status).collect();
    assert_eq!([&statuses[..5], &statuses[6..7], &statuses[8..]].concat(), [0, 1, 1, 1, 0, 0, 0, 0, 0]);
}
