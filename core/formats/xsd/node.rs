//! An element of a schema file.

use super::files::File;
use crate::formats::xml::{Element, ElementId};

#[derive(Clone, Copy)]
pub struct Node<'a> {
    pub file: &'a File,
    pub id: ElementId,
}

impl<'a> Node<'a> {
    fn element(self) -> &'a Element {
        &self.file.tree[self.id]
    }

    pub fn kind(self) -> &'a str {
        self.element().local_name()
    }

    pub fn value(self, attribute: &str) -> Option<&'a str> {
        self.element().value(attribute)
    }

    pub fn children(self) -> impl Iterator<Item = Node<'a>> {
        self.element().children.iter().map(move |&id| Node { id, ..self }).filter(|child| child.kind() != "annotation")
    }

    /// The namespace and local name that an attribute such as `type` or `ref` points at.
    pub fn reference(self, attribute: &str) -> Option<(&'a str, &'a str)> {
        let name = self.value(attribute)?;
        let (prefix, local) = name.split_once(':').unwrap_or(("", name));
        Some((self.file.tree.binding(self.id, prefix).map_or("", |(_, binding)| &binding.value), local))
    }
}
