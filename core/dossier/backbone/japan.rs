//! Reads Japan's Module 1, where a `content-block` is a heading and a `doc-content` is a leaf.

use super::{Item, Outline};
use crate::formats::xml::{ElementId, Span, Tree};

pub(super) fn outline(tree: &Tree) -> Outline {
    let mut outline = Outline { envelope: None, items: Vec::new() };
    let mut pending = vec![tree.root()];
    while let Some(id) = pending.pop() {
        let element = &tree[id];
        match element.local_name() {
            "doc-content" => outline.items.push(Item::Leaf(id)),
            "content-block" if outline.envelope.is_none() && is_admin(tree, id) => outline.envelope = Some(id),
            name => {
                if name == "content-block" {
                    let title = tree.child(id, "block-title").map_or("", |title| tree[title].text.trim()).to_owned();
                    let name = element.value("param").unwrap_or_default().to_owned();
                    outline.items.push(Item::Heading { element: id, name, title, attributes: Vec::new() });
                }
                pending.extend(element.children.iter().rev());
            }
        }
    }
    outline
}

/// The block `admin`, or a misnamed one that is known by its receipt number.
fn is_admin(tree: &Tree, block: ElementId) -> bool {
    tree[block].value("param") == Some("admin")
        || tree[block].children.iter().any(|&child| field(tree, child, "submission-number").is_some())
}

/// The `property` of a `doc-content` that stands for an attribute of an ICH leaf.
pub(super) fn field<'a>(tree: &'a Tree, content: ElementId, name: &str) -> Option<(&'a str, Span)> {
    let name = if name == "modified-file" { "modified" } else { name };
    let mut children = tree[content].children.iter().map(|&child| &tree[child]);
    let property = children.find(|child| child.local_name() == "property" && child.value("name") == Some(name))?;
    Some((property.text.trim(), property.span))
}
