//! Reads the structure of a plain schema: one in which an element's name settles its type, and no
//! type is derived from another. Every reader gives `None` for anything more.

use std::collections::HashMap;

use indexmap::IndexSet;

use super::files::Files;
use super::node::Node;
use crate::formats::xml::grammar::{
    AttributeRule, AttributeRules, Content, Grammar, Model, Namespaces, Particle, Term, ValueType,
};

const XML_SCHEMA: &str = "http://www.w3.org/2001/XMLSchema";

struct Outline<'a> {
    /// By kind, namespace and name.
    globals: HashMap<(&'a str, &'a str, &'a str), Node<'a>>,
    namespaces: Namespaces,
}

pub fn read(files: &Files) -> Option<Grammar> {
    let target = files.0.first()?.target_namespace();
    let mut outline = Outline {
        globals: HashMap::new(),
        namespaces: Namespaces { target: target.to_owned(), ..Namespaces::default() },
    };
    let mut elements = Vec::new();
    for file in &files.0 {
        for node in (Node { file, id: file.tree.root() }).children() {
            if !["import", "include"].contains(&node.kind()) {
                outline.globals.insert((node.kind(), file.target_namespace(), node.value("name")?), node);
            }
            elements.extend((node.kind() == "element" && file.target_namespace() == target).then_some(node));
        }
    }
    let mut grammar = Grammar::default();
    for element in elements {
        let (name, (content, attributes)) = (element.value("name")?, outline.element(element)?);
        grammar.elements.insert(name.to_owned(), content);
        grammar.attributes.insert(name.to_owned(), attributes);
    }
    Some(Grammar { namespaces: Some(outline.namespaces), ..grammar })
}

impl<'a> Outline<'a> {
    fn global(&self, kind: &'a str, node: Node<'a>, attribute: &str) -> Option<Node<'a>> {
        let (namespace, name) = node.reference(attribute)?;
        self.globals.get(&(kind, namespace, name)).copied()
    }

    /// A declaration's type of one kind, whether named or written in place.
    fn type_of(&self, kind: &'a str, node: Node<'a>) -> Option<Node<'a>> {
        self.global(kind, node, "type").or_else(|| node.children().find(|child| child.kind() == kind))
    }

    fn element(&mut self, element: Node<'a>) -> Option<(Content, AttributeRules)> {
        if element.value("substitutionGroup").or(element.value("nillable")).is_some() {
            return None;
        }
        let mut attributes = AttributeRules::new();
        let text_only = Content::Mixed(IndexSet::new());
        let Some(complex) = self.type_of("complexType", element) else {
            let is_built_in =
                element.reference("type").is_some_and(|(namespace, name)| namespace == XML_SCHEMA && name != "anyType");
            return (is_built_in || self.type_of("simpleType", element).is_some()).then_some((text_only, attributes));
        };
        let is_mixed = matches!(complex.value("mixed"), Some("true" | "1"));
        let mut content = if is_mixed { text_only } else { Content::Empty };
        for part in complex.children() {
            match part.kind() {
                "attribute" => self.attribute(part, &mut attributes)?,
                "attributeGroup" => {
                    for attribute in self.global("attributeGroup", part, "ref")?.children() {
                        self.attribute(attribute, &mut attributes)?;
                    }
                }
                _ if is_mixed => content = is_lax_wildcard(part).then_some(Content::Lax)?,
                _ => content = Content::Elements(Model::new(&self.particle(part)?)?),
            }
        }
        Some((content, attributes))
    }

    fn particle(&self, node: Node<'a>) -> Option<Particle> {
        let parts = || node.children().map(|child| self.particle(child)).collect::<Option<Vec<_>>>();
        let term = match node.kind() {
            "sequence" => Term::Sequence(parts()?),
            "choice" => Term::Choice(parts()?),
            "element" => {
                let global = self.global("element", node, "ref")?;
                let is_own = global.file.target_namespace() == self.namespaces.target;
                Term::Name(global.value("name").filter(|_| is_own)?.to_owned())
            }
            _ => return None,
        };
        let differs_from_once = |bound, other| match node.value(bound) {
            None | Some("1") => Some(false),
            Some(value) => (value == other).then_some(true),
        };
        Some(Particle {
            term,
            optional: differs_from_once("minOccurs", "0")?,
            repeated: differs_from_once("maxOccurs", "unbounded")?,
        })
    }

    fn attribute(&mut self, usage: Node<'a>, rules: &mut AttributeRules) -> Option<()> {
        let schema = Node { id: usage.file.tree.root(), ..usage };
        let form = usage.value("form").or(schema.value("attributeFormDefault"));
        if usage.kind() != "attribute" || form == Some("qualified") || usage.value("use") == Some("prohibited") {
            return None;
        }
        let (name, declaration) = match usage.value("ref") {
            Some(name) => {
                let (prefix, namespace) = (name.split_once(':')?.0, usage.reference("ref")?.0);
                self.namespaces.imported.insert(prefix.to_owned(), namespace.to_owned());
                (name, self.global("attribute", usage, "ref")?)
            }
            None => (usage.value("name")?, usage),
        };
        let default = usage.value("fixed").or(declaration.value("fixed")).map(str::to_owned);
        let required = usage.value("use") == Some("required");
        let rule =
            AttributeRule { value_type: self.value_type(declaration), required, fixed: default.is_some(), default };
        rules.insert(name.to_owned(), rule);
        Some(())
    }

    /// Lists of strings and URIs are checked here; every other type is left to uppsala.
    fn value_type(&self, attribute: Node<'a>) -> ValueType {
        if attribute.reference("type") == Some((XML_SCHEMA, "anyURI")) {
            return ValueType::Uri;
        }
        let restrictions = self.type_of("simpleType", attribute).into_iter().flat_map(Node::children);
        let facets =
            restrictions.filter(|node| node.reference("base") == Some((XML_SCHEMA, "string"))).flat_map(Node::children);
        let listed = facets.filter(|facet| facet.kind() == "enumeration").filter_map(|facet| facet.value("value"));
        let values: IndexSet<String> = listed.map(str::to_owned).collect();
        if values.is_empty() { ValueType::Text } else { ValueType::Listed(values) }
    }
}

/// Whether a group allows any number of any elements.
fn is_lax_wildcard(group: Node) -> bool {
    let [any] = group.children().collect::<Vec<_>>()[..] else { return false };
    let either_has = |bound, value| [group, any].iter().any(|node| node.value(bound) == Some(value));
    any.value("processContents") == Some("lax")
        && matches!(any.value("namespace"), None | Some("##any"))
        && either_has("minOccurs", "0")
        && either_has("maxOccurs", "unbounded")
}
