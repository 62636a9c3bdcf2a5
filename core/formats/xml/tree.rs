//! The elements of a well-formed document, in an arena in document order.

use std::ops::Index;

use super::{Span, is_space, leading_name};

/// A place in document order. The root is 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ElementId(pub u32);

#[derive(Debug)]
pub struct Tree {
    elements: Vec<Element>,
}

#[derive(Debug)]
pub struct Element {
    /// Qualified, as written.
    pub name: Box<str>,
    pub parent: Option<ElementId>,
    pub children: Vec<ElementId>,
    /// As written, with namespace declarations and without a DTD's defaults.
    pub attributes: Vec<Attribute>,
    /// Direct text, untrimmed; empty if it is only white space between child elements.
    pub text: Box<str>,
    /// `<name` of the start tag.
    pub span: Span,
}

#[derive(Debug)]
pub struct Attribute {
    pub name: Box<str>,
    pub value: Box<str>,
    /// `name="value"`.
    pub span: Span,
}

impl Tree {
    /// Names come from `source`, since roxmltree has seen only masked ones.
    pub(super) fn build(parsed: &roxmltree::Document, source: &str) -> Tree {
        let mut elements: Vec<Element> = Vec::new();
        let mut pending = vec![(parsed.root_element(), None::<ElementId>)];
        while let Some((node, parent)) = pending.pop() {
            let id = ElementId(elements.len() as u32);
            if let Some(parent) = parent {
                elements[parent.0 as usize].children.push(id);
            }
            elements.push(Element::build(node, parent, source));
            pending.extend(node.children().rev().filter(|child| child.is_element()).map(|child| (child, Some(id))));
        }
        elements.shrink_to_fit();
        Tree { elements }
    }

    pub fn root(&self) -> ElementId {
        ElementId(0)
    }

    pub fn ids(&self) -> impl Iterator<Item = ElementId> + use<> {
        (0..self.elements.len() as u32).map(ElementId)
    }

    /// Everything below an element, in document order.
    pub fn descendants(&self, id: ElementId) -> impl Iterator<Item = ElementId> + use<> {
        let mut last = id;
        while let Some(&child) = self[last].children.last() {
            last = child;
        }
        (id.0 + 1..=last.0).map(ElementId)
    }

    /// The first child with a local name.
    pub fn child(&self, id: ElementId, name: &str) -> Option<ElementId> {
        self[id].children.iter().copied().find(|&child| self[child].local_name() == name)
    }

    /// The elements at a path of local names, such as `submission/number`. `*` is any name.
    pub fn select(&self, from: ElementId, path: &str) -> Vec<ElementId> {
        path.split('/').fold(vec![from], |level, name| {
            let children = level.iter().flat_map(|&parent| &self[parent].children).copied();
            children.filter(|&child| name == "*" || self[child].local_name() == name).collect()
        })
    }

    pub fn first(&self, from: ElementId, path: &str) -> Option<ElementId> {
        let (name, rest) = path.split_once('/').map_or((path, None), |(name, rest)| (name, Some(rest)));
        let mut named = self[from].children.iter().filter(|&&child| name == "*" || self[child].local_name() == name);
        named.find_map(|&child| rest.map_or(Some(child), |rest| self.first(child, rest)))
    }

    /// An element, then its ancestors.
    pub(in crate::formats) fn lineage(&self, id: ElementId) -> impl Iterator<Item = ElementId> {
        std::iter::successors(Some(id), |&id| self[id].parent)
    }

    /// The `xmlns` attribute in force for a prefix, which is empty for the default namespace.
    pub(in crate::formats) fn binding(&self, id: ElementId, prefix: &str) -> Option<(ElementId, &Attribute)> {
        self.lineage(id).find_map(|id| {
            let binding = self[id].attributes.iter().find(|attribute| attribute.declared_prefix() == Some(prefix));
            Some((id, binding?))
        })
    }
}

impl Index<ElementId> for Tree {
    type Output = Element;

    fn index(&self, id: ElementId) -> &Element {
        &self.elements[id.0 as usize]
    }
}

impl Element {
    fn build(node: roxmltree::Node, parent: Option<ElementId>, source: &str) -> Element {
        let name_at = |start: usize| leading_name(source.get(start..).unwrap_or_default());
        let name = name_at(node.range().start + 1);
        let attributes = node.attributes().map(|attribute| Attribute {
            name: name_at(attribute.range().start).into(),
            value: attribute.value().into(),
            span: Span::at(attribute.range().start, attribute.range().len()),
        });
        let pieces = || node.children().filter(|child| child.is_text()).filter_map(|child| child.text());
        let is_layout = node.first_element_child().is_some() && pieces().all(|piece| piece.chars().all(is_space));
        Element {
            name: name.into(),
            parent,
            children: Vec::new(),
            attributes: attributes.collect(),
            text: if is_layout { Box::default() } else { pieces().collect() },
            span: Span::at(node.range().start, name.len() + 1),
        }
    }

    pub fn local_name(&self) -> &str {
        self.name.split_once(':').map_or(&self.name, |(_, local)| local)
    }

    pub fn attribute(&self, qualified_name: &str) -> Option<&Attribute> {
        self.attributes.iter().find(|attribute| &*attribute.name == qualified_name)
    }

    pub fn value(&self, qualified_name: &str) -> Option<&str> {
        self.attribute(qualified_name).map(|attribute| &*attribute.value)
    }
}

impl Attribute {
    /// The prefix that a namespace declaration binds; empty for the default namespace.
    pub(in crate::formats) fn declared_prefix(&self) -> Option<&str> {
        let rest = self.name.strip_prefix("xmlns")?;
        if rest.is_empty() { Some(rest) } else { rest.strip_prefix(':') }
    }
}
