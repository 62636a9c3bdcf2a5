//! The members of backbones, their grammar violations, and XML elements.

use super::value::record;
use super::{Location, Node, Value, members};
use crate::dossier::{BackboneId, BackboneKind, Dossier, FileId};
use crate::formats::violation::Violation;
use crate::formats::xml::{Element, ElementId};

members! { BACKBONE |d, Node::Backbone(id)|
    /// `index`, `regional`, `message` for `submissionunit.xml`, or `stf` for a study tagging file, which `each: backbone` visits too.
    kind -> "text" = match d[id].kind { BackboneKind::Index => "index", BackboneKind::Regional => "regional", BackboneKind::Stf => "stf", BackboneKind::Message => "message" };
    /// The region of a regional backbone or a message, such as `eu`.
    region -> "text?" = d[id].region.as_ref();
    /// Its file.
    file -> "file" = d[id].file;
    /// The sequence that holds it.
    sequence -> "sequence" = d[id].sequence;
    /// Whether it is well-formed XML. If not, it has no headings, leaves or violations.
    well_formed -> "bool" = d.is_well_formed(id);
    /// Why it is malformed: `kind`, `found`, `expected` and the location `at`.
    syntax_error -> "map?" = d.document(id).tree.as_ref().err().map(|error| record! {
        kind: error.kind.name(), found: &error.found, expected: &error.expected, at: Location::Text(d[id].file, error.span),
    });
    /// Its encoding: `declared` (if any), `actual`, `bom`, `mismatch` (the bytes are not what is declared) and `at`.
    encoding -> "map" = encoding(d, id);
    /// The place of its XML declaration, if it has one.
    declaration -> "location?" = d.document(id).prolog.declaration.map(|span| Location::Text(d[id].file, span));
    /// The DTD (by DOCTYPE) or schema (by `schemaLocation`) that it names: `href` as written, `path`, `reach` and `file` as on a leaf, and `at`.
    grammar_reference -> "map?" = grammar_reference(d, id);
    /// The stylesheets that it names, each like `grammar_reference`.
    stylesheets -> "[map]" = Value::list(d.document(id).prolog.stylesheets.iter().map(|sheet| reference(d, id, &sheet.href, Location::Text(d[id].file, sheet.span))));
    /// The version of its grammar: what its own DTD fixes, or else what it states.
    version -> "text" = &d.validation(id).version;
    /// What it was validated against: `own`, `built-in` (where its own grammar is absent or not the published one), `supplied` (the schemas of eCTD 4.0) or `none`.
    validated_by -> "text" = validated_by(d, id);
    /// The name of the built-in grammar for its version, such as `eu-3.1`.
    grammar -> "text?" = d.validation(id).built_in.map(|grammar| &grammar.name);
    /// The sequence's own DTD or schema, with the modules that it pulls in.
    grammar_files -> "[file]" = &d.validation(id).own_files;
    /// Why its own grammar cannot be read: `path`, `missing` and `detail`.
    grammar_error -> "map?" = d.validation(id).own_error.as_ref().map(|error| record! { path: &error.path, missing: error.missing, detail: &error.detail });
    /// Where it breaks its DTD or schema.
    violations -> "[violation]" = Value::list(d.violations(id));
    /// Its root element, if it is well formed.
    root -> "element?" = d.document(id).tree.as_ref().ok().map(|tree| Node::Element(d[id].file, tree.root()));
    /// Its outermost headings.
    headings -> "[heading]" = &d[id].top_headings;
    /// All its leaves.
    leaves -> "[leaf]" = &d[id].leaves;
    /// Its first leaf with this `ID`.
    leaf_with_id(name: &str) -> "leaf?" = d[id].leaf_by_id.get(name).copied();
}

fn encoding(dossier: &Dossier, id: BackboneId) -> Value {
    let encoding = &dossier.document(id).encoding;
    let at = Location::Text(dossier[id].file, encoding.span);
    record! { declared: encoding.declared.as_ref(), actual: encoding.actual, bom: encoding.bom, mismatch: encoding.mismatch, at: at }
}

fn reference(dossier: &Dossier, id: BackboneId, href: &str, at: Location) -> Value {
    let reference = dossier.follow(dossier[id].file, href);
    record! { href: href, path: reference.path, reach: reference.reach.name(), file: reference.file, at: at }
}

fn grammar_reference(dossier: &Dossier, id: BackboneId) -> Option<Value> {
    let (href, span) = dossier.grammar_reference(id)?;
    Some(reference(dossier, id, href, Location::Text(dossier[id].file, span)))
}

fn validated_by(dossier: &Dossier, id: BackboneId) -> &'static str {
    let validation = dossier.validation(id);
    match (validation.was_possible(), validation.used_built_in) {
        (false, _) => "none",
        (true, _) if dossier[id].kind == BackboneKind::Message => "supplied",
        (true, true) => "built-in",
        (true, false) => "own",
    }
}

members! { VIOLATION |d, Node::Violation(id, index)|
    /// The kind of fault, such as `unknown-element`, `missing-attribute` or `duplicate-id`.
    kind -> "text" = violation(d, id, index).kind.name();
    /// The element or attribute at fault.
    name -> "text" = &violation(d, id, index).name;
    /// The element that holds it.
    parent -> "text" = &violation(d, id, index).parent;
    /// The value or name that is there.
    found -> "text" = &violation(d, id, index).found;
    /// What the grammar allows there.
    expected -> "[text]" = &violation(d, id, index).expected;
    /// The element at fault, or the one whose attribute is.
    element -> "element?" = violation(d, id, index).element.map(|element| Node::Element(d[id].file, element));
    /// The backbone that holds it.
    backbone -> "backbone" = id;
    /// The sequence that holds it.
    sequence -> "sequence" = d[id].sequence;
}

fn violation(dossier: &Dossier, id: BackboneId, index: u32) -> &Violation {
    &dossier.validation(id).violations[index as usize]
}

members! { ELEMENT |d, Node::Element(file, id)|
    /// Its name, without a prefix.
    name -> "text" = element(d, file, id).local_name();
    /// Its name as written.
    qualified_name -> "text" = &*element(d, file, id).name;
    /// The text directly in it, trimmed.
    text -> "text" = element(d, file, id).text.trim();
    /// Its attributes as written.
    attributes -> "map" = Value::map(element(d, file, id).attributes.iter().map(|attribute| (&*attribute.name, &*attribute.value)));
    /// The element above.
    parent -> "element?" = element(d, file, id).parent.map(|parent| Node::Element(file, parent));
    /// The elements directly in it.
    children -> "[element]" = Value::list(element(d, file, id).children.iter().map(|&child| Node::Element(file, child)));
    /// The file that holds it.
    file -> "file" = file;
    /// The backbone that holds it, if its file is one.
    backbone -> "backbone?" = d[file].backbone;
    /// The sequence that holds it.
    sequence -> "sequence" = d[file].sequence;
    /// Where it or one of its attributes breaks the DTD or schema of its backbone.
    violations -> "[violation]" = Value::list(d[file].backbone.into_iter().flat_map(|backbone| d.validation(backbone).violations_of(id).iter().map(move |&index| Node::Violation(backbone, index))));
    /// An attribute, by its name as written.
    attribute(name: &str) -> "text?" = element(d, file, id).value(name);
    /// The place of an attribute, or else of the element.
    at(name: &str) -> "location" = attribute_location(d, file, id, name);
    /// The elements at a path of names below it, such as `submission/number`. `*` is any name.
    select(path: &str) -> "[element]" = Value::list(d.tree_of(file).select(id, path).into_iter().map(|found| Node::Element(file, found)));
    /// The first element at such a path.
    first(path: &str) -> "element?" = d.tree_of(file).first(id, path).map(|found| Node::Element(file, found));
    /// The elements with a name, at any depth below it.
    descendants(name: &str) -> "[element]" = Value::list(d.tree_of(file).descendants(id).filter(|&below| is_named(element(d, file, below), name)).map(|below| Node::Element(file, below)));
}

fn element(dossier: &Dossier, file: FileId, id: ElementId) -> &Element {
    &dossier.tree_of(file)[id]
}

fn is_named(element: &Element, name: &str) -> bool {
    name == "*" || element.local_name() == name
}

pub(super) fn attribute_location(dossier: &Dossier, file: FileId, id: ElementId, name: &str) -> Location {
    let element = element(dossier, file, id);
    Location::Text(file, element.attribute(name).map_or(element.span, |attribute| attribute.span))
}
