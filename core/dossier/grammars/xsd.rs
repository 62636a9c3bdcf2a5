//! Writes declarations as an XML Schema. Content is a sequence of elements and of flat choices.

use super::table::{Attribute, Declarations, Element, ValueLists};

const ANY_CONTENT: &str =
    r#"<xsd:choice minOccurs="0" maxOccurs="unbounded"><xsd:any processContents="lax"/></xsd:choice>"#;

pub fn render(file: &Declarations, imports: &[Declarations], values: &ValueLists) -> String {
    let namespace = &file.namespace;
    let mut root = format!(r#"<xsd:schema xmlns:xsd="http://www.w3.org/2001/XMLSchema" targetNamespace="{namespace}""#);
    for import in imports {
        root += &format!(r#" xmlns:{}="{}""#, import.prefix, import.namespace);
    }
    if !file.elements.is_empty() {
        root += &format!(r#" xmlns="{namespace}" elementFormDefault="qualified" attributeFormDefault="unqualified""#);
    }
    let mut lines = vec![r#"<?xml version="1.0" encoding="UTF-8"?>"#.to_owned(), root + ">"];
    for Declarations { namespace, file_name, .. } in imports {
        lines.push(format!(r#"<xsd:import namespace="{namespace}" schemaLocation="{file_name}"/>"#));
    }
    lines.extend(file.global_attributes.iter().map(|(name, it)| attribute(name, it, values, true)));
    lines.extend(file.elements.iter().map(|(name, it)| element(name, it, values)));
    lines.join("\n") + "\n</xsd:schema>\n"
}

fn element(name: &str, element: &Element, values: &ValueLists) -> String {
    let (mixed, content) = match element.content.as_str() {
        "#PCDATA" if element.attributes.is_empty() => {
            return format!(r#"<xsd:element name="{name}" type="xsd:string"/>"#);
        }
        "#PCDATA" => (true, String::new()),
        "EMPTY" => (false, String::new()),
        "ANY" => (true, ANY_CONTENT.to_owned()),
        choice if choice.starts_with('(') && !choice.contains(',') => (false, particle(choice)),
        sequence => {
            let particles: String = sequence.split(',').map(particle).collect();
            (false, format!("<xsd:sequence>{particles}</xsd:sequence>"))
        }
    };
    let mixed = if mixed { r#" mixed="true""# } else { "" };
    let mut lines = vec![
        format!(r#"<xsd:element name="{name}" type="{name}Type"/>"#),
        format!(r#"<xsd:complexType name="{name}Type"{mixed}>"#),
        content,
    ];
    lines.extend(element.attributes.iter().map(|(name, it)| attribute(name, it, values, false)));
    lines.join("\n") + "\n</xsd:complexType>"
}

fn particle(text: &str) -> String {
    let text = text.trim();
    let occurs = match text.chars().last() {
        Some('?') => r#" minOccurs="0""#,
        Some('*') => r#" minOccurs="0" maxOccurs="unbounded""#,
        Some('+') => r#" maxOccurs="unbounded""#,
        _ => "",
    };
    let term = text.trim_end_matches(['?', '*', '+']);
    match term.strip_prefix('(').and_then(|group| group.strip_suffix(')')) {
        Some(group) => {
            let options: String = group.split('|').map(particle).collect();
            format!("<xsd:choice{occurs}>{options}</xsd:choice>")
        }
        None => format!(r#"<xsd:element ref="{term}"{occurs}/>"#),
    }
}

fn attribute(name: &str, attribute: &Attribute, values: &ValueLists, is_global: bool) -> String {
    let (required, kind, fixed) = match attribute {
        Attribute::Fixed(value) => (false, None, format!(r#" fixed="{value}""#)),
        Attribute::Free { required, kind } => (*required, kind.as_deref(), String::new()),
    };
    let usage = match (is_global, required) {
        (true, _) => "",
        (false, true) => r#" use="required""#,
        (false, false) => r#" use="optional""#,
    };
    if name.contains(':') {
        return format!(r#"<xsd:attribute ref="{name}"{usage}{fixed}/>"#);
    }
    let start = format!(r#"<xsd:attribute name="{name}"{usage}{fixed}"#);
    let kind = kind.unwrap_or("string");
    let Some(list) = values.get(kind) else {
        return format!(r#"{start} type="xsd:{kind}"/>"#);
    };
    let facets: Vec<String> = list.iter().map(|value| format!(r#"<xsd:enumeration value="{value}"/>"#)).collect();
    let restriction = format!(r#"<xsd:restriction base="xsd:string">{}</xsd:restriction>"#, facets.concat());
    format!("{start}><xsd:simpleType>{restriction}</xsd:simpleType></xsd:attribute>")
}
