//! Reads `index.xml`, and any regional backbone that has ICH's `leaf` elements under headings.

use super::{BackboneKind, Item, Outline};
use crate::dossier::section;
use crate::formats::xml::{ElementId, Tree};

pub(super) fn outline(tree: &Tree, kind: BackboneKind) -> Outline {
    let top = &tree[tree.root()].children;
    let is_envelope = |id: &ElementId| kind == BackboneKind::Regional && section::split_name(&tree[*id].name).is_none();
    let envelope = top.iter().copied().find(is_envelope).filter(|&id| top.len() > 1 || !holds_leaves(tree, id));
    let mut items = Vec::new();
    let mut pending: Vec<(ElementId, bool)> = top.iter().rev().map(|&id| (id, Some(id) == envelope)).collect();
    while let Some((id, in_envelope)) = pending.pop() {
        match &*tree[id].name {
            "leaf" => items.push(Item::Leaf(id)),
            "title" => {}
            _ => {
                // Inside an envelope, only what holds leaves is a heading: the US `form`.
                if !in_envelope || holds_leaves(tree, id) {
                    items.push(heading(tree, id));
                }
                pending.extend(tree[id].children.iter().rev().map(|&child| (child, in_envelope)));
            }
        }
    }
    Outline { envelope, items }
}

fn holds_leaves(tree: &Tree, id: ElementId) -> bool {
    tree[id].children.iter().any(|&child| matches!(&*tree[child].name, "leaf" | "node-extension"))
}

fn heading(tree: &Tree, id: ElementId) -> Item {
    let element = &tree[id];
    let words = section::split_name(&element.name).map(|(_, words)| words);
    let is_extension = &*element.name == "node-extension";
    // The language tells repetitions apart only on a wrapper such as the EU's `pi-doc`.
    let language_counts = words.is_none() && !is_extension;
    let mut attributes: Vec<(String, String)> = element
        .attributes
        .iter()
        .filter(|attribute| match &*attribute.name {
            "xml:lang" => language_counts,
            name => name != "ID" && !name.starts_with("xmlns") && !attribute.value.is_empty(),
        })
        .map(|attribute| (attribute.name.to_string(), attribute.value.to_string()))
        .collect();
    attributes.sort();
    let title = match tree.child(id, "title") {
        Some(title) if is_extension => tree[title].text.trim().to_owned(),
        _ if is_extension => String::new(),
        _ => words.unwrap_or_else(|| element.name.to_string()),
    };
    Item::Heading { element: id, name: element.name.to_string(), title, attributes }
}
