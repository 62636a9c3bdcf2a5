//! A team's own rules, tests, queries and waivers.

use serde_json::json;

use crate::support::{Workspace, command, finish};

const SMALL_TITLE: &str = "[{ in: 0000/index.xml, replace: Reference 1, with: reference 1 }]";

fn with_new_rule() -> Workspace {
    let workspace = Workspace::new("eu", SMALL_TITLE, "[]");
    assert_eq!(workspace.run(&["new", "acme/title-case"]).status, 0);
    workspace
}

fn edit(workspace: &Workspace, name: &str, from: &str, to: &str) {
    let text = std::fs::read_to_string(workspace.path().join(name)).unwrap();
    assert!(text.contains(from));
    workspace.write(name, &text.replace(from, to));
}

#[test]
fn a_rule_is_on_at_its_own_severity_and_is_never_overwritten() {
    let workspace = with_new_rule();
    assert_eq!(
        workspace.check(&["--rules", "acme/", "--format", "json"]).findings("warning"),
        ["acme/title-case 0000/index.xml"]
    );
    assert!(workspace.run(&["new", "acme/title-case"]).stderr.contains("exists already"));
    assert_eq!(workspace.run(&["new", "title-case"]).status, 2);
}

#[test]
fn the_test_command_tells_silent_noisy_and_changed_apart() {
    for (from, to, expected) in [
        ("^\\\\p{Ll}", "^zzz", "the rule is silent: 1 expected, 0 reported"),
        ("[eCTD, pH, mRNA]", "[]", "the rule is noisy: 0 expected, 1 reported"),
        (
            "starts with a small letter",
            "is small",
            "+warning[acme/title-case]: the title \"clinical overview\" is small",
        ),
    ] {
        let workspace = with_new_rule();
        edit(&workspace, "acme/title-case.rhai", from, to);
        let output = workspace.run(&["test", "acme"]);
        assert!(output.status == 1 && output.stdout.contains(expected), "{}", output.stdout);
        // Only a change of wording can be accepted.
        let accepted = i32::from(!expected.starts_with('+'));
        assert_eq!(
            [workspace.run(&["test", "acme", "--update"]).status, workspace.run(&["test", "acme"]).status],
            [accepted; 2]
        );
    }
}

#[test]
fn cases_can_use_a_teams_own_application_and_profile() {
    let workspace = with_new_rule();
    let cases = "base: ../h0009876\nprofile: ../profile.yaml\nalone: true\ncases: [{ name: as it is, fires: true, at: 0000/index.xml }]";
    workspace.write("acme/title-case.cases.yaml", cases);
    let output = workspace.run(&["test", "acme", "--update"]);
    assert_eq!(output.status, 0, "{}", output.stdout);
}

#[test]
fn a_faulty_script_names_its_line_and_the_other_rules_still_report() {
    let workspace = with_new_rule();
    let header = "//! ---\n//! title: t\n//! each: application\n//! message: m\n//! ---\n";
    let faults = [
        ("syntax", format!("{header}\nlet = 1;"), 7, "Syntax error"),
        ("property", format!("{header}application.sequences[0].leaves[0].titel"), 6, "did you mean `title`?"),
        ("header", header.replace("message", "mesage"), 4, "did you mean `message`?"),
        ("loop", format!("{header}loop {{ let a = 1; }}"), 6, "does a loop never end"),
        ("text", format!("{header}let s = \"x\"; loop {{ s += s; }}"), 6, "memory limit"),
        ("list", format!("{header}let a = []; loop {{ a.push(1); }}"), 6, "never stop growing"),
        ("recursion", format!("{header}fn f(n) {{ f(n + 1) }} f(0)"), 6, "Stack overflow"),
        ("import", format!("{header}import \"../profile\" as p;"), 6, "there is no library"),
        ("value", header.replace("message: m", "message: a {b}") + "report(application);", 6, "needs the value `b`"),
    ];
    faults.iter().for_each(|(name, text, ..)| workspace.write(&format!("acme/{name}.rhai"), text));
    let output = workspace.check(&["--rules", "acme", "--format", "json"]);
    assert_eq!((output.status, output.findings("warning")), (2, vec!["acme/title-case 0000/index.xml".to_owned()]));
    for (name, _, line, expected) in faults {
        let report = output.json();
        let failure = report["failures"]
            .as_array()
            .unwrap()
            .iter()
            .find(|failure| failure["rule"] == format!("acme/{name}"))
            .unwrap();
        assert!(
            failure["file"].as_str().unwrap().ends_with(&format!("{name}.rhai")) && failure["line"] == line,
            "{failure}"
        );
        assert!(failure["message"].as_str().unwrap().contains(expected), "{failure}");
    }
}

#[test]
fn a_pack_has_its_own_libraries_and_tables() {
    let workspace = Workspace::clean("eu");
    workspace.write("acme/lib/names.rhai", "fn is_listed(leaf, ids) { leaf.id in ids }");
    workspace.write("acme/ids.yaml", "[tox]");
    let rule = "//! ---\r\n//! title: t\r\n//! each: leaf\r\n//! message: m\r\n//! params: { ids: !data ./ids.yaml }\r\n//! ---\r\n";
    workspace.write("acme/listed.rhai", &format!("\u{feff}{rule}import \"acme/lib/names\" as names;\r\nif names::is_listed(leaf, params.ids) {{ report(leaf); }}"));
    assert_eq!(
        workspace.check(&["--rules", "acme", "--format", "json"]).findings("warning"),
        ["acme/listed 0000/index.xml"]
    );
}

#[test]
fn a_waiver_holds_through_its_last_day_and_is_reported_when_it_does_nothing() {
    let workspace = Workspace::new("eu", "[{ mkdir: 0002/m2 }]", "[]");
    let check = |waiver: &str, more: &[&str]| {
        workspace
            .write("team.yaml", &format!("extends: profile.yaml\nwaivers: [{{ rule: ich/empty-folder, {waiver} }}]"));
        let arguments =
            [&["check", &workspace.application, "--profile", "team.yaml", "--format", "json"], more].concat();
        // 2025-06-30, a second before midnight.
        finish(command(workspace.path(), &arguments).env("SOURCE_DATE_EPOCH", "1751327999"))
    };
    let valid = check("path: 0002/*, reason: Agreed, approver: QA, expires: 2025-06-30", &[]);
    let waived = &valid.json()["waived"][0];
    assert_eq!((valid.status, &valid.json()["findings"]), (0, &json!([])));
    assert_eq!(
        (&waived["path"], &waived["reason"], &waived["approver"]),
        (&json!("0002/m2"), &json!("Agreed"), &json!("QA"))
    );

    let expired = check("reason: Agreed, expires: 2025-06-29", &[]);
    assert_eq!((expired.status, expired.findings("warning")), (1, vec!["waiver/expired .".to_owned()]));
    assert_eq!(check("path: 0001/*, reason: Agreed", &[]).findings("warning"), ["waiver/stale ."]);
    assert_eq!(check("path: 0002/*, reason: Agreed", &["--sequence", "0001"]).findings("warning"), [""; 0]);
    for (waiver, expected) in [
        ("path: x", "missing key `reason`"),
        ("reason: ' '", "needs a reason"),
        ("reason: x, expires: soon", "is no date"),
    ] {
        assert!(check(waiver, &[]).stderr.contains(expected), "{waiver}");
    }
}

#[test]
fn queries_give_tables_json_and_clear_errors() {
    let workspace = Workspace::new("jp", "[{ write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { pages: 51 } }]", "[]");
    let query = |expression: &str, format: &str| {
        workspace.run(&["query", &workspace.application, expression, "--format", format])
    };
    let long = query("pdfs.filter(|p| p.page_count > 50)", "json").json();
    assert_eq!(long, json!([{ "path": "0000/m5/54-lit-ref/reference-1.pdf", "version": "1.4", "page_count": 51 }]));
    let linking = query(
        r#"leaves.find(|l| l.id == "study").file.links_in.map(|k| #{ from: k.file, page: k.page.number })"#,
        "text",
    )
    .stdout;
    assert_eq!(linking.lines().nth(2).unwrap(), "0001/m2/25-clin-over/clinical-overview.pdf  1");
    assert_eq!(query("current.len()", "text").stdout, "12\n");
    let wrong = query("leaves[0].titel", "text");
    assert!(wrong.status == 2 && wrong.stderr.contains("did you mean `title`?"), "{}", wrong.stderr);
}

#[test]
fn the_style_pack_is_off_until_a_profile_names_it() {
    let workspace = Workspace::clean("eu");
    workspace.write("team.yaml", "extends: eu\npacks: [style]");
    let has_style = |profile| workspace.run(&["rules", "--profile", profile]).stdout.contains("style/fonts");
    assert_eq!([has_style("eu"), has_style("team.yaml")], [false, true]);
}
