//! Writes declarations as a DTD.

use super::table::{Attribute, Declarations, ValueLists};

pub fn render(file: &Declarations, modules: &[Declarations], values: &ValueLists, version: &str) -> String {
    let mut lines = vec![format!("<!-- {}, rendered by ectd-rules -->", file.file_name)];
    for module in modules {
        let entity = module.file_name.replace('.', "-");
        lines.push(format!("<!ENTITY % {entity} SYSTEM \"{}\">", module.file_name));
        lines.push(format!("%{entity};"));
    }
    for (name, element) in &file.elements {
        lines.push(format!("<!ELEMENT {name} {}>", content_model(&element.content)));
        if !element.attributes.is_empty() {
            lines.push(format!("<!ATTLIST {name}"));
            for (name, attribute) in &element.attributes {
                lines.push(format!("  {name} {}", definition(attribute, values, version)));
            }
            lines.push(">".to_owned());
        }
    }
    // The agencies publish with CRLF, and tests of converted line ends rely on the same here.
    lines.join("\r\n") + "\r\n"
}

fn content_model(content: &str) -> String {
    // A DTD allows no further parentheses around mixed content.
    let stands_alone = matches!(content, "EMPTY" | "ANY") || content.starts_with("(#PCDATA");
    if stands_alone { content.to_owned() } else { format!("({content})") }
}

fn definition(attribute: &Attribute, values: &ValueLists, version: &str) -> String {
    match attribute {
        Attribute::Fixed(value) => format!("CDATA #FIXED \"{}\"", value.replace("$version", version)),
        Attribute::Free { required, kind } => {
            let kind = kind.as_deref().unwrap_or("CDATA");
            let kind = values.get(kind).map_or_else(|| kind.to_owned(), |list| format!("({})", list.join(" | ")));
            format!("{kind} {}", if *required { "#REQUIRED" } else { "#IMPLIED" })
        }
    }
}
