//! Walks a document against a grammar, and checks what each element holds.

use std::borrow::Cow;
use std::collections::{HashMap, HashSet};

use super::attributes::Identifiers;
use super::repair::Fault;
use super::{Content, Grammar, Model, spelling_distance};
use crate::formats::violation::{Violation, ViolationKind, ViolationKind::*};
use crate::formats::xml::{Attribute, Document, ElementId, Span, Tree, excerpt, is_space};

pub(super) struct Check<'a> {
    pub grammar: &'a Grammar,
    pub document: &'a Document,
    pub tree: &'a Tree,
    pub violations: Vec<Violation>,
    pub identifiers: Identifiers,
    /// A namespace fault shows in every use of its prefix, but is reported once.
    pub faulty_prefixes: HashSet<&'a str>,
    /// Each element's name as the grammar spells it.
    names: Vec<Cow<'a, str>>,
    /// Elements in a parent that may not hold them at all, counted by name.
    strays: HashMap<String, usize>,
}

impl Grammar {
    /// The violations in document order; none if the document is malformed.
    pub fn validate(&self, document: &Document) -> Vec<Violation> {
        let Ok(tree) = &document.tree else { return Vec::new() };
        let mut check = Check {
            grammar: self,
            document,
            tree,
            violations: Vec::new(),
            identifiers: Identifiers::default(),
            faulty_prefixes: HashSet::new(),
            names: Vec::new(),
            strays: HashMap::new(),
        };
        check.names = tree.ids().map(|id| check.resolve(id, None)).collect();
        check.root();
        for id in tree.ids() {
            check.element(id);
        }
        check.finish()
    }
}

impl Violation {
    pub(in crate::formats) fn of_element(kind: ViolationKind, tree: &Tree, id: ElementId) -> Self {
        let element = &tree[id];
        let parent = element.parent.map_or("", |parent| &tree[parent].name);
        Self::new(kind, element.span, id, &element.name, parent).found(&element.name)
    }

    pub(in crate::formats) fn of_attribute(
        kind: ViolationKind,
        tree: &Tree,
        id: ElementId,
        attribute: &Attribute,
    ) -> Self {
        Self::new(kind, attribute.span, id, &attribute.name, &tree[id].name).found(&attribute.value)
    }

    pub(in crate::formats) fn of_holder(kind: ViolationKind, tree: &Tree, id: ElementId, name: &str) -> Self {
        Self::new(kind, tree[id].span, id, name, &tree[id].name)
    }

    fn new(kind: ViolationKind, span: Span, id: ElementId, name: &str, parent: &str) -> Self {
        let (name, parent) = (name.to_owned(), parent.to_owned());
        Self { kind, span, element: Some(id), name, parent, found: String::new(), expected: Vec::new() }
    }
}

impl<'a> Check<'a> {
    pub fn name(&self, id: ElementId) -> &str {
        &self.names[id.0 as usize]
    }

    pub fn content(&self, id: ElementId) -> Option<&'a Content> {
        self.grammar.elements.get(self.name(id))
    }

    fn root(&mut self) {
        let root = self.tree.root();
        let doctype = self.document.prolog.doctype.as_ref().filter(|_| self.grammar.namespaces.is_none());
        let wrong = Violation::of_element(WrongRoot, self.tree, root);
        if let Some(doctype) = doctype.filter(|doctype| doctype.name != self.name(root)) {
            self.violations.push(wrong.expected([&doctype.name]));
        } else if self.content(root).is_none() {
            self.violations.push(wrong.expected(self.grammar.roots()));
        }
    }

    fn element(&mut self, id: ElementId) {
        let element = &self.tree[id];
        let content = self.content(id);
        self.undeclared_children(id);
        let Some(content) = content else {
            self.identifiers.excuse(&element.attributes);
            return;
        };
        self.attributes(id);
        let has_stray_text = match content {
            Content::Empty => !element.text.is_empty(),
            Content::Elements(_) => !element.text.chars().all(is_space),
            _ => false,
        };
        if has_stray_text {
            let violation = Violation::of_holder(UnexpectedText, self.tree, id, &element.name);
            self.violations.push(violation.found(&excerpt(&element.text)));
        }
        match content {
            Content::Any | Content::Lax => {}
            Content::Elements(model) => self.ordered_children(id, model),
            Content::Empty | Content::Mixed(_) => {
                for &child in &element.children {
                    let is_listed = matches!(content, Content::Mixed(names) if names.contains(self.name(child)));
                    if !is_listed && self.content(child).is_some() {
                        self.misplaced(UnexpectedElement, id, child);
                    }
                }
            }
        }
    }

    fn undeclared_children(&mut self, id: ElementId) {
        for &child in &self.tree[id].children {
            if self.content(child).is_some() {
                continue;
            }
            let nearest_rule = self.tree.lineage(id).find_map(|holder| self.content(holder));
            if nearest_rule != Some(&Content::Lax) {
                let mut permitted = self.grammar.child_names(self.name(id)).unwrap_or_default();
                permitted.sort_by_cached_key(|name| spelling_distance(name, &self.tree[child].name));
                self.violations.push(Violation::of_element(UnknownElement, self.tree, child).expected(permitted));
            }
        }
    }

    fn ordered_children(&mut self, id: ElementId, model: &Model) {
        let children = &self.tree[id].children;
        if model.accepts(children.iter().map(|&child| self.name(child))) {
            return;
        }
        let names: Vec<_> = children.iter().map(|&child| self.content(child).map(|_| self.name(child))).collect();
        for fault in model.faults(&names) {
            match fault {
                Fault::Unexpected(index) => self.misplaced(UnexpectedElement, id, children[index]),
                Fault::Repeated(index) => self.misplaced(RepeatedElement, id, children[index]),
                Fault::Missing(names) => {
                    let violation = Violation::of_holder(MissingElement, self.tree, id, names.first().unwrap_or(&""));
                    self.violations.push(violation.expected(names));
                }
            }
        }
    }

    fn misplaced(&mut self, kind: ViolationKind, parent: ElementId, child: ElementId) {
        let permitted = self.grammar.child_names(self.name(parent)).unwrap_or_default();
        if !permitted.contains(&self.name(child)) {
            *self.strays.entry(self.name(child).to_owned()).or_default() += 1;
        }
        let expected = if kind == RepeatedElement { Vec::new() } else { permitted };
        self.violations.push(Violation::of_element(kind, self.tree, child).expected(expected));
    }

    fn finish(mut self) -> Vec<Violation> {
        // An element that strayed into another parent is not also missing from its own.
        self.violations.retain(|violation| {
            let strays = self.strays.get_mut(&violation.name).filter(|count| **count > 0);
            let Some(count) = strays.filter(|_| violation.kind == MissingElement) else {
                return true;
            };
            *count -= 1;
            false
        });
        self.violations.extend(self.identifiers.dangling());
        self.violations.sort_by_key(|violation| violation.span);
        self.violations
    }
}
