use super::*;

const MAIN: &str = r#"<?xml version="1.0" encoding="UTF-8"?>
<!ENTITY % draft "IGNORE"> <!ENTITY % common "id ID #IMPLIED">
<!ENTITY % items SYSTEM "../parts/items.mod"> %items;
<![%draft;[ <![INCLUDE[ <!ELEMENT head ANY> ]]> ]]>
<!ELEMENT book (head, note?, body, (x | y))>
<!ATTLIST book xmlns:k CDATA #FIXED "urn:k&amp;" %common;>
<!ELEMENT head (#PCDATA)> <!ELEMENT note EMPTY> <!ELEMENT body (item*)> <!ELEMENT x EMPTY> <!ELEMENT y EMPTY>"#;
const ITEMS: &str = r#"<!ELEMENT item EMPTY>
<!ATTLIST item %common; kind (new | old) #REQUIRED see IDREFS #IMPLIED k:to CDATA #IMPLIED j:to NMTOKEN #IMPLIED>"#;
const VALID: &str = "<book><head>t</head><note/><body><item id='a' kind=' new ' k:to=''/>\n<item id='b' kind='old' see='a'/></body><x/></book>";

fn book(subset: Option<&str>) -> Dtd {
    let files = [("dtd/main.dtd", MAIN), ("parts/items.mod", ITEMS)];
    let mut load = |path: &str| files.iter().find(|file| file.0 == path).map(|file| file.1.into());
    Dtd::parse(subset, "dtd/main.dtd", &mut load).unwrap()
}

fn single(text: &str) -> Result<Dtd, GrammarError> {
    Dtd::parse(None, "a.dtd", &mut |path| (path == "a.dtd").then(|| text.into()))
}

#[test]
fn each_fault_is_one_violation() {
    let dtd = book(None);
    for (from, to, expected) in [
        ("", "", ""),
        ("book", "tome", "wrong-root tome [book]"),
        ("head", "haed", "unknown-element haed [head note body x y]"),
        ("<head>t</head><note/>", "<note/><head>t</head>", "unexpected-element note [head note body x y]"),
        ("</body><x/>", "<x/></body>", "unexpected-element x [item]"),
        ("<note/>", "<note/><note/>", "repeated-element note []"),
        ("<x/>", "", "missing-element x [x y]"),
        ("<body>", "<body>text", "unexpected-text body []"),
        ("kind='old'", "knid='old'", "unknown-attribute knid [kind]"),
        ("id='a'", "ID='a'", "unknown-attribute ID [id]"),
        ("kind='old'", "", "missing-attribute kind [new old]"),
        ("'old'", "'odd'", "value-not-listed kind [new old]"),
        ("<book", "<book xmlns:k='u'", "value-not-fixed xmlns:k [urn:k&]"),
        ("see='a'", "see='a 1'", "invalid-value see [IDREFS]"),
        ("'b'", "'1'", "invalid-id id []"),
        ("'b'", "'a'", "duplicate-id id [1]"),
        ("see='a'", "see='a c'", "unknown-idref see []"),
        ("k:to=''", "j:to='t'", "undeclared-prefix j:to []"),
        ("<head>t</head><note/>", "<note/><note/>", "missing-element head [head]; repeated-element note []"),
    ] {
        let violations = dtd.validate(&Document::parse(VALID.replace(from, to).as_bytes()));
        let found: Vec<_> =
            violations.iter().map(|v| format!("{} {} [{}]", v.kind.name(), v.name, v.expected.join(" "))).collect();
        assert_eq!(found.join("; "), expected);
    }
}

#[test]
fn the_internal_subset_comes_first() {
    assert_eq!(book(None).child_names("head"), Some(vec![]));
    assert_ne!(book(Some("<!ENTITY % draft 'INCLUDE'>")).child_names("head"), Some(vec![]));
    let dtd = book(Some("<!ATTLIST item kind CDATA 'any'>"));
    assert_eq!((dtd.default_value("item", "kind"), dtd.required_attributes("item")), (Some("any"), vec![]));
}

#[test]
fn equality_ignores_what_does_not_change_the_grammar() {
    let plain = single("<!ELEMENT a (b, c, (d | e)*)> <!ATTLIST a p (x|y) #IMPLIED q ID #IMPLIED>");
    assert_eq!(plain, single("<!ATTLIST a q ID #IMPLIED p (y|x) #IMPLIED> <!ELEMENT a ((b, (c)), ((e | d))*)>"));
    assert_ne!(plain, single("<!ELEMENT a (c, b, (d | e)*)> <!ATTLIST a p (x|y) #IMPLIED q ID #IMPLIED>"));
}

#[test]
fn unusable_grammars_are_errors() {
    let doubling: String = (0..40).map(|n| format!("<!ENTITY % e{} '%e{n};%e{n};'>", n + 1)).collect();
    for (text, path, missing) in [
        ("<!ENTITY % m SYSTEM 'b.mod'> %m;", "b.mod", true),
        ("<!ENTITY % m SYSTEM '/a.dtd'> %m;", "/a.dtd", true),
        ("<!ENTITY % m SYSTEM 'a.dtd'> %m;", "a.dtd", false),
        (&format!("<!ENTITY % e0 'x'>{doubling}"), "a.dtd", false),
        (&format!("<!ELEMENT a {}", "(".repeat(100_000) + ">"), "a.dtd", false),
        ("<!ELEMENT a (b, c | d)>", "a.dtd", false),
        ("", "a.dtd", false),
    ] {
        let error = single(text).unwrap_err();
        assert_eq!((&*error.path, error.missing), (path, missing));
    }
}

#[test]
fn one_fault_among_many_siblings_is_found() {
    let items = "<item kind='new'/>".repeat(50_000);
    let document = Document::parse(VALID.replace("<body>", &format!("<body>{items}<note/>{items}")).as_bytes());
    assert_eq!(book(None).validate(&document).len(), 1);
}
