//! eCTD 4.0 as a user meets it: the view, company rules, and the files that a profile can supply.

use serde_json::{Value, json};

use crate::support::{Workspace, corpus, run};

fn query(workspace: &Workspace, expression: &str, more: &[&str]) -> Value {
    workspace.run(&[&["query", &workspace.application, expression, "--format", "json"], more].concat()).json()
}

#[test]
fn the_view_follows_replacement_suspension_reordering_reuse_and_corrections() {
    let workspace = Workspace::clean("v4");
    let current = "current.filter(|leaf| leaf.module_number in [2, 3, 4] || leaf.section == \"5.4\")";
    let rows =
        format!("{current}.map(|leaf| `${{leaf.section}} ${{leaf.title}} ${{leaf.attributes.get(\"manufacturer\")}}`)");
    assert_eq!(
        query(&workspace, &rows, &[]),
        json!([
            "2.5 Clinical Overview ",
            "5.4 Reference 1 ",
            "3.2.S.1 General Information North Plant",
            "4.3 Reference 1 "
        ])
    );
    assert_eq!(query(&workspace, &rows, &["--sequence", "1"])[0], "2.5 Clinical Overveiw ");

    let reordered = "[{in: 2/submissionunit.xml, pattern: '<component>.*\"suspended\".*', with: ''}]";
    let view =
        |sequence| Workspace::new("v4", reordered, "[]").run(&["view", "nda209876", "--sequence", sequence]).stdout;
    let is_in_order =
        |view: String| view.rfind("Reference 1 [current: new 1]").unwrap() < view.find("Reference 2").unwrap();
    assert!(is_in_order(view("1")) && !is_in_order(view("2")));
}

#[test]
fn an_application_continues_from_3_2_2_in_one_tree() {
    let workspace = Workspace::clean("v4-continued");
    let view = workspace.run(&["view", "nda209876"]).stdout;
    assert!(view.contains("Clinical Overview [current: new 0001 → replace 0002 → replace 3] 3/m2/"), "{view}");
    assert_eq!(view.matches("2.5 clinical overview").count(), 1);
    assert!(view.contains("Report [current: new 3] 0001/m5/") && !view.contains("0001/m1/us/cover"), "{view}");
    let output = workspace.check(&["--fail-on", "warning"]);
    assert!(output.status == 0 && output.stdout.contains("eCTD 3.2.2 and 4.0"), "{}", output.stdout);
}

#[test]
fn a_company_rule_runs_on_both_formats_unless_its_header_says_otherwise() {
    let workspace = Workspace::clean("v4-continued");
    let rule = |formats: &str| {
        format!(
            "//! ---\n//! title: t\n//! each: leaf\n//! where: {{ section: \"2.5\" }}\n{formats}//! message: m\n//! ---\nreport(leaf);"
        )
    };
    workspace.write("acme/both.rhai", &rule(""));
    workspace.write("acme/new.rhai", &rule("//! formats: 4.0\n"));
    assert_eq!(
        workspace.check(&["--rules", "acme", "--format", "json"]).findings("warning"),
        [
            "acme/both 0001/index.xml",
            "acme/both 0002/index.xml",
            "acme/both 3/submissionunit.xml",
            "acme/new 3/submissionunit.xml"
        ]
    );
}

#[test]
fn an_edition_without_rules_for_the_format_does_not_pass_it() {
    let output = Workspace::clean("v4-jp").run(&["check", "20260401001", "--profile", "jp@1.18"]);
    assert!(output.status == 2 && output.stdout.contains("no rules for eCTD 4.0"), "{}", output.stdout);
}

#[test]
fn the_region_is_detected_and_its_missing_rules_are_named() {
    let output = Workspace::clean("v4-jp").run(&["check", "20260401001/1/submissionunit.xml"]);
    assert!(output.status == 0 && output.stdout.contains("Japan's own check items"), "{}", output.stdout);
}

fn genericode(rows: &[(&str, &str)]) -> String {
    let row = |(code, status): &(&str, &str)| {
        format!(
            "<Row><Value ColumnRef='c'><SimpleValue>{code}</SimpleValue></Value><Value><SimpleValue>{status}</SimpleValue></Value></Row>"
        )
    };
    format!(
        "<gc:CodeList xmlns:gc='http://docs.oasis-open.org/codelist/ns/genericode/1.0/'><Identification><ShortName>Headings</ShortName>\
         <CanonicalVersionUri>urn:oid:2.999.81.5.1</CanonicalVersionUri></Identification><ColumnSet><Column Id='c'><ShortName>Code</ShortName>\
         </Column><Column Id='s'><ShortName>Status</ShortName></Column></ColumnSet><SimpleCodeList>{}</SimpleCodeList></gc:CodeList>",
        rows.iter().map(row).collect::<String>()
    )
}

#[test]
fn a_profile_supplies_code_lists() {
    let workspace = Workspace::clean("v4-jp");
    workspace.write("profile.yaml", "extends: jp\ncode_lists: ./lists");
    let check = |list: &str| {
        workspace.write("lists/headings.gc", list);
        workspace.check(&[])
    };
    let known = check(&genericode(&[("jp_m1.2", "Active")]));
    assert!(known.status == 0 && !known.stdout.contains("2.999.81.5.1") && known.stdout.contains("2.999.81.2.1"));
    assert!(check(&genericode(&[("jp_m1.1", "Active")])).stdout.contains("\"jp_m1.2\" is not among the Headings"));
    assert!(check(&genericode(&[("jp_m1.2", "Retired")])).stdout.contains("eCTD4-079"));
    let broken = check("<CodeList/>");
    assert!(broken.status == 2 && broken.stderr.contains("headings.gc"), "{}", broken.stderr);
}

#[test]
fn supplied_schemas_are_used_and_exported() {
    let workspace = Workspace::clean("v4");
    let schema = |body: &str| {
        format!(
            "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema' xmlns='urn:hl7-org:v3' targetNamespace='urn:hl7-org:v3' elementFormDefault='qualified'>{body}</xs:schema>"
        )
    };
    let main = "<xs:include schemaLocation='../core/types.xsd'/><xs:element name='PORP_IN000001UV' type='Message'/>";
    workspace.write("xsd/rps/PORP_IN000001UV.xsd", &schema(main));
    let check = |first: &str| {
        let rest = "<xs:any processContents='skip' minOccurs='0' maxOccurs='unbounded'/>";
        let types = format!(
            "<xs:complexType name='Message'><xs:sequence><xs:element name='{first}'/>{rest}</xs:sequence><xs:anyAttribute processContents='skip'/></xs:complexType>"
        );
        workspace.write("xsd/core/types.xsd", &schema(&types));
        workspace.check(&["--schemas", "xsd"])
    };
    let valid = check("id");
    assert!(valid.status == 0 && !valid.stdout.contains("official schemas"), "{}{}", valid.stdout, valid.stderr);
    let invalid = check("realmCode");
    assert!(invalid.status == 1 && invalid.stdout.contains("eCTD4-002"), "{}", invalid.stdout);
    assert_eq!(workspace.run(&["export", "--profile", "us", "--schemas", "xsd", "--output", "kept"]).status, 0);
    assert_eq!(workspace.run(&["check", "nda209876", "--profile", "kept"]).status, 1);
}

#[test]
#[ignore = "needs the corpus"]
fn the_fda_samples_have_the_faults_that_they_are_known_for() {
    let errors = |name: &str| run(&corpus("v4"), &["check", name, "--format", "json"]).findings("error");
    assert_eq!([errors("NDA111777"), errors("NDA111889")], [[""; 0]; 2]);
    let (stray, spaces) = ("v4/unreferenced-file", "v4/path-characters 1/submissionunit.xml");
    assert_eq!(errors("NDA111886"), [&format!("{stray} 1/.DS_Store"), spaces, spaces, &format!("{stray} 2/.DS_Store")]);
    let mut expected = vec![format!("{stray} 1/.DS_Store"), format!("{stray} 1/m5/.DS_Store")];
    expected.extend(["v4/missing-file 1/submissionunit.xml"; 5].map(str::to_owned));
    assert_eq!(errors("NDA111888"), expected);
}

#[test]
#[ignore = "needs the corpus"]
fn documents_are_reused_from_another_supplied_application() {
    let is_open =
        |paths: &[&str]| run(&corpus("v4"), &[&["check"], paths].concat()).stdout.contains("a reused document");
    assert!(is_open(&["NDA111889"]) && !is_open(&["NDA111888", "NDA111889"]));
}
