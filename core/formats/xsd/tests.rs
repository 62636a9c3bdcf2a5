use super::*;

const MAIN: &str = r#"<s:schema xmlns:s="http://www.w3.org/2001/XMLSchema" xmlns="urn:b" xmlns:k="urn:k" targetNamespace="urn:b" elementFormDefault="qualified">
<s:import namespace="urn:k" schemaLocation="link.xsd"/><s:include schemaLocation="head.xsd"/>
<s:element name="book"><s:complexType>
  <s:sequence><s:element ref="head"/><s:element ref="note" maxOccurs="unbounded"/></s:sequence>
  <s:attribute name="lang" type="s:language" use="required"/><s:attribute ref="k:to"/><s:attribute name="form" fixed="a"/>
</s:complexType></s:element>
<s:element name="note"><s:complexType mixed="true">
  <s:choice minOccurs="0" maxOccurs="unbounded"><s:any processContents="lax"/></s:choice>
</s:complexType></s:element></s:schema>"#;
const HEAD: &str = r#"<s:schema xmlns:s="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:b"><s:element name="head" type="s:string"/></s:schema>"#;
const LINK: &str = r#"<s:schema xmlns:s="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:k"><s:attribute name="to" type="s:anyURI"/></s:schema>"#;
const VALID: &str = "<?xml version='1.0' encoding='Shift_JIS'?><book xmlns='urn:b' xmlns:k='urn:k' lang='ja' k:to='a b'><head/><note>t<b><i/></b></note></book>";

fn parse(main: &str) -> Result<Schema, GrammarError> {
    let files = [("x/main.xsd", main), ("x/head.xsd", HEAD), ("x/link.xsd", LINK)];
    Schema::parse("x/main.xsd", &mut |path| files.iter().find(|file| file.0 == path).map(|file| file.1.into()))
}

fn faults(schema: &(impl std::borrow::Borrow<Schema> + Send + Sync), from: &str, to: &str) -> String {
    let violations = schema.borrow().validate(&Document::parse(VALID.replace(from, to).as_bytes()));
    violations.iter().map(|v| format!("{} {}", v.kind.name(), v.name)).collect::<Vec<_>>().join("; ")
}

#[test]
fn each_fault_is_one_violation() {
    let schema = parse(MAIN).unwrap();
    for (from, to, expected) in [
        ("", "", ""),
        ("xmlns:k='urn:k' lang='ja' k:", "xmlns:j='urn:k' lang='ja' j:", ""),
        ("book", "tome", "wrong-root tome"),
        ("urn:b", "urn:c", "value-not-fixed xmlns"),
        ("urn:k", "urn:c", "value-not-fixed xmlns:k"),
        ("xmlns:k='urn:k'", "", "undeclared-prefix k:to"),
        ("head", "haed", "unknown-element haed"),
        ("<head/>", "", "missing-element head"),
        ("lang=", "lnag=", "unknown-attribute lnag"),
        ("'ja'", "'j a' form='b'", "invalid-value lang; value-not-fixed form"),
        ("a b", "100%", "invalid-value k:to"),
    ] {
        assert_eq!(faults(&schema, from, to), expected);
    }
}

#[test]
fn a_richer_schema_is_left_to_the_library() {
    let schema = parse(&MAIN.replace(r#"ref="note" maxOccurs="unbounded""#, r#"ref="note" maxOccurs="2""#)).unwrap();
    assert!(schema.outline.is_none());
    assert_eq!(faults(&schema, "", ""), "");
    assert_eq!(faults(&schema, "<head/>", ""), "missing-element head");
    assert_eq!(faults(&schema, "</book>", "<note/><note/><note/></book>"), "unexpected-element note");
}

#[test]
fn an_absent_import_is_named() {
    let error = parse(&MAIN.replace("link.xsd", "../gone.xsd")).err().unwrap();
    assert_eq!((&*error.path, error.missing), ("gone.xsd", true));
}
