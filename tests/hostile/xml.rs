//! Backbones, DTDs and schemas.

use std::fs;

use super::capped::{assert_says, capped, edit, inside, report_with, victim};
use crate::support::Workspace;

const INDEX: &str = "0000/index.xml";
const DOCTYPE_END: &str = r#"ich-ectd-3-2.dtd">"#;

fn with_subset(subset: &str, title: &str) -> Workspace {
    let workspace = victim("[]");
    edit(&workspace, INDEX, DOCTYPE_END, &format!("ich-ectd-3-2.dtd\" [{subset}]>"));
    edit(&workspace, INDEX, "Reference 1", title);
    workspace
}

fn with_title(title: &str) -> Workspace {
    let workspace = victim("[]");
    edit(&workspace, INDEX, "Reference 1", title);
    workspace
}

#[test]
fn entities_that_multiply_or_circle() {
    let level = |level: usize| format!("<!ENTITY e{level} \"{}\">", format!("&e{};", level - 1).repeat(10));
    let laughs = format!("<!ENTITY e0 \"ha\">{}", (1..=10).map(level).collect::<String>());
    let wide = format!("<!ENTITY e \"{}\">", "a".repeat(100_000));
    assert_says(&with_subset(&laughs, "&e10;"), "expand beyond reason");
    assert_says(&with_subset(&wide, &"&e;".repeat(100_000)), "limit entity-mb=16");
    assert_says(&with_subset("<!ENTITY a \"&b;\"><!ENTITY b \"&a;\">", "&a;"), "refer to themselves");
}

#[test]
fn dtd_modules_that_circle_or_multiply() {
    let level = |level: usize| format!("<!ENTITY % e{level} \"{}\">", format!("%e{};", level - 1).repeat(10));
    let laughs = format!("<!ENTITY % e0 \"ha\">{}", (1..=10).map(level).collect::<String>());
    for module in ["<!ENTITY % again SYSTEM \"eu-leaf.mod\">%again;", &laughs] {
        let workspace = victim("[]");
        fs::write(inside(&workspace, "0000/util/dtd/eu-leaf.mod"), module).unwrap();
        assert_says(&workspace, "0000/util/dtd/eu-leaf.mod");
    }
}

#[test]
fn deep_wide_and_huge_markup() {
    assert_says(&with_title(&"<a>".repeat(200_000)), "limit xml-depth=256");
    assert_says(&with_title(&"<a/>".repeat(2_000_000)), "limit xml-elements=500000");
    assert_says(&with_title(&format!("<a b=\"{}\"/>", "c".repeat(50 << 20))), "limit xml-value-mb=4");
    let attributes: String = (0..100_000).map(|number| format!(" a{number}=\"\"")).collect();
    assert_says(&with_title(&format!("<a{attributes}/>")), "limit xml-attributes=1024");
    assert_says(&with_title(&"long ".repeat(600_000)), "ich/title-length");

    let sparse = victim("[]");
    fs::File::options().write(true).open(inside(&sparse, INDEX)).unwrap().set_len(129 << 20).unwrap();
    assert_says(&sparse, "limit xml-mb=128");
}

#[test]
fn a_limit_can_be_raised() {
    let workspace = with_title(&format!("{}{}", "<a>".repeat(300), "</a>".repeat(300)));
    assert_says(&workspace, "limit xml-depth=256");
    assert!(!report_with(&workspace, &["--limit", "xml-depth=400"]).contains("xml-depth"));
    assert!(workspace.check(&["--limit", "xml-dpeth=400"]).stderr.contains("did you mean `xml-depth`"));
}

#[test]
fn a_flood_of_faults_is_cut_short() {
    let workspace = victim("[]");
    edit(&workspace, INDEX, "<leaf ID=\"ref-1\"", &format!("{}<leaf ID=\"ref-1\"", "<leaf/>".repeat(20_000)));
    let output = capped(&workspace, &["check", &workspace.application, "--limit", "findings=5000"]);
    assert!(output.status == 2 && output.stdout.contains("findings=5000"), "{}", output.status);
}

#[test]
fn many_headings_cost_no_more_each_than_few() {
    let inner = "<node-extension><title>a</title></node-extension>".repeat(10_000);
    let outer = format!("<node-extension><title>{}</title>{inner}</node-extension>", "long ".repeat(200_000));
    let workspace = victim("[]");
    edit(&workspace, INDEX, "<leaf ID=\"ref-1\"", &format!("{outer}<leaf ID=\"ref-1\""));
    assert_says(&workspace, "ich/empty-heading");
}

#[test]
fn lifecycles_that_circle() {
    let workspace = victim("[]");
    edit(
        &workspace,
        INDEX,
        "ID=\"overview\" operation=\"new\"",
        "ID=\"overview\" operation=\"replace\" modified-file=\"../0001/index.xml#overview-2\"",
    );
    edit(
        &workspace,
        INDEX,
        "ID=\"ref-1\" operation=\"new\"",
        "ID=\"ref-1\" operation=\"append\" modified-file=\"#ref-1\"",
    );
    assert_says(&workspace, "ich/target-sequence");
    assert_eq!(capped(&workspace, &["view", &workspace.application, "--all"]).status, 0);
}

#[test]
fn schemas_that_circle_or_multiply() {
    let groups = |count: usize, uses: usize| {
        let group = |level: usize| {
            let inner = format!(r#"<xs:group ref="g{}"/>"#, level - 1).repeat(uses);
            format!(r#"<xs:group name="g{level}"><xs:sequence>{inner}</xs:sequence></xs:group>"#)
        };
        (1..count).map(group).collect::<String>() + r#"<xs:element name="universal"/>"#
    };
    let bodies = [
        &groups(40, 2),
        &groups(20_000, 1),
        r#"<xs:include schemaLocation="jp-regional-1-0.xsd"/>"#,
        r#"<xs:group name="g"><xs:sequence><xs:group ref="g"/></xs:sequence></xs:group><xs:element name="universal"><xs:complexType><xs:group ref="g"/></xs:complexType></xs:element>"#,
        r#"<xs:complexType name="t"><xs:complexContent><xs:extension base="t"/></xs:complexContent></xs:complexType><xs:element name="universal" type="t"/>"#,
        r#"<xs:simpleType name="s"><xs:restriction base="s"/></xs:simpleType><xs:element name="universal" type="s"/>"#,
        r#"<xs:attributeGroup name="a"><xs:attributeGroup ref="a"/></xs:attributeGroup><xs:element name="universal"><xs:complexType><xs:attributeGroup ref="a"/></xs:complexType></xs:element>"#,
    ];
    for body in bodies {
        let workspace = Workspace::clean("jp");
        let schema = format!(
            r#"<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns="universal" targetNamespace="universal">{body}</xs:schema>"#
        );
        fs::write(inside(&workspace, "0000/util/dtd/jp-regional-1-0.xsd"), schema).unwrap();
        // An unknown version is the one case in which the sequence's own schema is run.
        edit(&workspace, "0000/m1/jp/jp-regional-index.xml", "schema-version=\"1.0\"", "schema-version=\"0.9\"");
        let output = capped(&workspace, &["check", &workspace.application, "--profile", "profile.yaml"]);
        assert!(
            output.status == 1 && output.stdout.contains("the DTD or schema cannot be read"),
            "{body:.300}\n{}",
            output.stderr
        );
    }
}
