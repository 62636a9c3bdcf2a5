//! Report files, read back by other parsers.

use std::fs;
use std::process::Command;

use calamine::{Reader, Xlsx};
use serde_json::Value;

use crate::support::{Workspace, root};

const HOSTILE: &str = "=1+1 </script><img src=x> & \"q\"";

pub fn with_a_rule(script: &str) -> Workspace {
    let workspace = Workspace::new("eu", "[{ mkdir: 0002/m2 }]", "[]");
    let header = "//! ---\n//! title: t\n//! each: application\n//! severity: error\n//! message: '{text}'\n//! ---\n";
    workspace.write("acme/say.rhai", &format!("{header}{script}"));
    workspace
}

#[test]
fn every_format_carries_the_same_findings_and_keeps_text_as_text() {
    let workspace = with_a_rule(&format!("report(application, #{{ text: {HOSTILE:?} }});"));
    let outputs = ["r.json", "r.sarif", "r.xml", "r.xlsx", "r.html", "r.txt"].map(|name| ["--output", name]).concat();
    let output = workspace.check(&[&["--rules", "acme"], &outputs[..]].concat());
    assert!(output.status == 1 && output.stdout.contains("Failed: 2 errors") && !output.stdout.contains(HOSTILE));
    let read = |name: &str| fs::read_to_string(workspace.path().join(name)).unwrap();
    let parse = |name: &str| serde_json::from_str::<Value>(&read(name)).unwrap();
    let texts = |list: &Value, pointer: &str| -> Vec<String> {
        list.as_array()
            .unwrap()
            .iter()
            .map(|item| item.pointer(pointer).unwrap().as_str().unwrap().to_owned())
            .collect()
    };
    let expected = texts(&parse("r.json")["findings"], "/message");
    assert!(expected.len() == 2 && expected.contains(&HOSTILE.to_owned()));
    assert_eq!(texts(&parse("r.sarif")["runs"][0]["results"], "/message/text"), expected);

    let junit = read("r.xml");
    let junit = roxmltree::Document::parse(&junit).unwrap();
    let failures = junit.descendants().filter(|node| node.has_tag_name("failure"));
    assert_eq!(failures.map(|node| node.attribute("message").unwrap()).collect::<Vec<_>>(), expected);

    let mut workbook: Xlsx<_> = calamine::open_workbook(workspace.path().join("r.xlsx")).unwrap();
    let sheet = workbook.worksheet_range("Findings").unwrap();
    assert_eq!(sheet.rows().skip(1).map(|row| row[6].to_string()).collect::<Vec<_>>(), expected);
    assert!(workbook.worksheet_formula("Findings").unwrap().is_empty());

    let html = read("r.html");
    let articles =
        html.split("<article").skip(1).map(|rest| format!("<a{}</a>", rest.split("</article>").next().unwrap()));
    let message = |xml: String| {
        roxmltree::Document::parse(&xml)
            .unwrap()
            .descendants()
            .find_map(|node| node.is_text().then(|| node.text().unwrap().to_owned()))
            .unwrap()
    };
    assert_eq!(articles.map(message).collect::<Vec<_>>(), expected);
    assert!(html.contains("<i data-operation=\"replace\">"));
    assert!(!html.contains("<img") && expected.iter().all(|message| read("r.txt").contains(message)));
}

#[test]
fn a_finding_on_a_leaf_counts_for_its_module_and_is_marked_in_the_tree() {
    let workspace = Workspace::new("eu", "[]", "[{ remove: 0000/m5/54-lit-ref/reference-1.pdf }]");
    workspace.check(&["--output", "r.html"]);
    let html = fs::read_to_string(workspace.path().join("r.html")).unwrap();
    assert!(html.contains("<tr><td>0000</td><td>m5</td><td>1</td>"));
    assert!(html.contains("Reference 1 <mark class=\"error\">error ich/missing-file</mark>"));
}

#[test]
fn a_report_never_lands_in_a_sequence() {
    let workspace = Workspace::clean("eu");
    let sequence = format!("{}/0000", workspace.application);
    for _ in ["with its checksum file", "without"] {
        let path = format!("{sequence}/m1/../report.html");
        let output = workspace.check(&["--output", &path]);
        assert!(output.status == 2 && output.stderr.contains("inside") && !workspace.path().join(path).exists());
        let _ = fs::remove_file(workspace.path().join(&sequence).join("index-md5.txt"));
    }
    assert!(workspace.check(&["--output", "report.doc"]).stderr.contains(".xlsx"));
}

#[test]
fn the_terminal_folds_hundreds_of_findings() {
    let workspace = with_a_rule("for n in 0..300 { report(application, #{ text: `n${n}` }); }");
    let folded = workspace.check(&["--rules", "acme"]).stdout;
    assert_eq!(folded.matches("error[acme/say]").count(), 5);
    assert!(folded.contains("295 more of acme/say") && folded.contains("error[ich/empty-folder]"), "{folded}");
    assert_eq!(workspace.check(&["--rules", "acme", "--all"]).stdout.matches("error[acme/say]").count(), 300);
}

#[test]
#[cfg(target_os = "linux")]
fn the_locale_picks_the_language() {
    use crate::support::{command, finish};
    let workspace = Workspace::clean("jp");
    let check = |more: &[&str]| {
        finish(command(workspace.path(), &[&["check", &workspace.application], more].concat()).env("LANGUAGE", "ja_JP"))
            .stdout
    };
    assert!(check(&[]).contains("提出連続番号") && !check(&["--lang", "en"]).contains("提出連続番号"));
}

#[test]
fn the_manual_works_as_written() {
    assert!(crate::docs::follow("docs/reports.md", &[])[0].stdout.contains("検証しました"));
}

#[test]
#[ignore = "needs Python's jsonschema"]
fn the_json_report_matches_its_schema() {
    let workspace = with_a_rule("report(application, #{ text: 1 }); not_checked(application, #{ text: 2 });");
    workspace.write("acme/broken.rhai", "no header");
    workspace.write("team.yaml", "extends: profile.yaml\npacks: [./acme]\nwaivers: [{ rule: acme/say, reason: r }]");
    let mut report = workspace.run(&["check", &workspace.application, "-p", "team.yaml", "--format", "json"]).json();
    let is_valid = |report: &Value| {
        workspace.write("r.json", &report.to_string());
        let mut python = Command::new("python3");
        python.args(["-m", "jsonschema", "-i", "r.json"]).arg(root().join("docs/report.schema.json"));
        python.current_dir(workspace.path()).output().unwrap().status.success()
    };
    assert!(["findings", "waived", "not_checked", "failures"].iter().all(|list| report[list][0].is_object()));
    assert!(is_valid(&report));
    report["findings"][0]["severity"] = "fatal".into();
    assert!(!is_valid(&report));
}
