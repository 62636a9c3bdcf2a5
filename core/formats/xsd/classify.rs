//! Turns uppsala's sentences into violations.

use std::collections::HashSet;

use uppsala::ValidationError;

use crate::formats::violation::{Violation, ViolationKind::*};
use crate::formats::xml::{ElementId, Tree, excerpt};

pub fn violations(errors: &[ValidationError], text: &str, tree: &Tree) -> Vec<Violation> {
    if errors.is_empty() {
        return Vec::new();
    }
    // uppsala ends lines at LF alone, and counts columns in bytes.
    let line_starts: Vec<usize> = std::iter::once(0).chain(text.match_indices('\n').map(|(at, _)| at + 1)).collect();
    let ids: Vec<ElementId> = tree.ids().collect();
    let locate = |error: &ValidationError| {
        let offset = line_starts.get(error.line?.checked_sub(1)?)? + error.column?.checked_sub(1)?;
        ids.get(ids.partition_point(|&id| tree[id].span.start as usize <= offset).checked_sub(1)?).copied()
    };
    // Once the children of an element go wrong, uppsala rejects all that follow.
    let mut derailed = HashSet::new();
    let classified =
        errors.iter().filter_map(|error| classify(&error.message, tree, locate(error).unwrap_or(tree.root())));
    classified
        .filter(|violation| match violation.kind {
            MissingElement => derailed.insert(violation.element),
            UnexpectedElement => derailed.insert(violation.element.and_then(|id| tree[id].parent)),
            _ => true,
        })
        .collect()
}

fn classify(message: &str, tree: &Tree, id: ElementId) -> Option<Violation> {
    let element = &tree[id];
    let quoted = message.split('\'').nth(1).unwrap_or_default();
    let starts = |openings: &[&str]| openings.iter().any(|opening| message.starts_with(opening));
    let other = || Violation::of_element(Other, tree, id).found(message);
    Some(if let Some((value, complaint)) = message.strip_prefix('\'').and_then(|rest| rest.rsplit_once("' is not ")) {
        return bad_value(value, complaint, tree, id);
    } else if starts(&["No element declaration"]) {
        Violation::of_element(if id == tree.root() { WrongRoot } else { UnknownElement }, tree, id)
    } else if starts(&["Unexpected element"]) || message.ends_with("any choice alternative") {
        Violation::of_element(UnexpectedElement, tree, id)
    } else if starts(&["Duplicate element"]) {
        Violation::of_element(RepeatedElement, tree, id)
    } else if starts(&["Expected ", "Required element", "Sequence must occur"]) {
        Violation::of_holder(MissingElement, tree, id, quoted).expected((!quoted.is_empty()).then_some(quoted))
    } else if starts(&["Required attribute"]) {
        Violation::of_holder(MissingAttribute, tree, id, quoted)
    } else if starts(&["Non-whitespace text"]) || message.ends_with("contains text") {
        Violation::of_holder(UnexpectedText, tree, id, &element.name).found(&excerpt(&element.text))
    } else if starts(&["Attribute '"]) {
        let attribute = element.attributes.iter().find(|attribute| attribute.name.rsplit(':').next() == Some(quoted));
        attribute.map_or_else(other, |attribute| {
            Violation::of_attribute(UnknownAttribute, tree, id, attribute).found(&attribute.name)
        })
    } else {
        other()
    })
}

fn bad_value(value: &str, complaint: &str, tree: &Tree, id: ElementId) -> Option<Violation> {
    let (kind, expected): (_, Vec<&str>) = match complaint.strip_prefix("one of the allowed values") {
        Some(list) => (ValueNotListed, list.split('"').skip(1).step_by(2).collect()),
        // uppsala objects only to spaces, which the type allows.
        None if complaint.ends_with("anyURI") => return None,
        None => (InvalidValue, vec![complaint.trim_start_matches("a ").trim_start_matches("valid ")]),
    };
    let violation = match tree[id].attributes.iter().find(|attribute| attribute.value.trim() == value.trim()) {
        Some(attribute) => Violation::of_attribute(kind, tree, id, attribute),
        None => Violation::of_element(kind, tree, id).found(value),
    };
    Some(violation.expected(expected))
}
