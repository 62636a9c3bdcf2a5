//! The members of headings and leaves.

use super::value::record;
use super::{Location, Node, Value, members};
use crate::dossier::{Dossier, HeadingId, LeafId, SequenceId};
use crate::formats::xml::Element;

members! { HEADING |d, Node::Heading(id)|
    /// The element's name, or the `param` of a Japanese block.
    name -> "text" = &d[id].name;
    /// The CTD number, such as `3.2.S.1`: its own, or that of the nearest heading above.
    section -> "text" = &d[id].section;
    /// The title of a node extension or a Japanese block, trimmed. Otherwise the words of its name.
    title -> "text" = &d[id].title;
    /// Equal for two headings exactly when they are the same place in the CTD, with the same attributes and node-extension titles.
    position -> "text" = &d[id].position;
    /// The attributes that tell one repetition from another, without the empty ones.
    attributes -> "map" = Value::map(d[id].attributes.iter().cloned());
    /// Whether it is a `node-extension`.
    is_extension -> "bool" = d[id].is_extension();
    /// Whether the DTD gives it no subheadings. Without a DTD: whether it has none.
    is_lowest -> "bool" = is_lowest(d, id);
    /// The attributes that the DTD requires of it.
    required_attributes -> "[text]" = d.validation(d[id].backbone).dtd().map(|dtd| dtd.required_attributes(&d[id].name)).unwrap_or_default();
    /// Whether the previous cumulative backbone had it too.
    restated -> "bool" = d[id].origin != id;
    /// The heading above.
    parent -> "heading?" = d[id].parent;
    /// The headings directly below, node extensions included.
    headings -> "[heading]" = &d[id].headings;
    /// The leaves directly below.
    leaves -> "[leaf]" = &d[id].leaves;
    /// The backbone that holds it.
    backbone -> "backbone" = d[id].backbone;
    /// The sequence that holds it.
    sequence -> "sequence" = d[d[id].backbone].sequence;
    /// Its XML element.
    element -> "element" = Node::Element(d[d[id].backbone].file, d[id].element);
    /// An attribute as written.
    attribute(name: &str) -> "text?" = element(d, id).value(name).or_else(|| d[id].attributes.iter().find(|(own, _)| own == name).map(|(_, value)| value.as_str()));
    /// The place of an attribute, or else of the heading.
    at(name: &str) -> "location" = super::backbones::attribute_location(d, d[d[id].backbone].file, d[id].element, name);
}

fn element(dossier: &Dossier, id: HeadingId) -> &Element {
    &dossier.tree(dossier[id].backbone)[dossier[id].element]
}

fn is_lowest(dossier: &Dossier, id: HeadingId) -> bool {
    let heading = &dossier[id];
    match dossier.validation(heading.backbone).dtd().and_then(|dtd| dtd.child_names(&heading.name)) {
        Some(names) => names.iter().all(|name| matches!(*name, "leaf" | "node-extension" | "title")),
        None => heading.headings.iter().all(|&below| dossier[below].is_extension()),
    }
}

members! { LEAF |d, Node::Leaf(id)|
    /// Its `ID`. Empty in Japan's Module 1. In eCTD 4.0 this and the next six come from its context of use and its document.
    id -> "text" = d.leaf_text(id, "ID");
    /// Its title as written. Like the next five, it is empty where it is absent.
    title -> "text" = d.leaf_text(id, "title");
    /// `new`, `append`, `replace` or `delete`, or whatever else is written. A suspension is a `delete`.
    operation -> "text" = d.leaf_text(id, "operation").trim();
    /// Its `xlink:href` as written.
    href -> "text" = d.href(id);
    /// Its `checksum` as written.
    checksum -> "text" = d.leaf_text(id, "checksum");
    /// Its `checksum-type` as written.
    checksum_type -> "text" = d.leaf_text(id, "checksum-type");
    /// Its `modified-file` as written, or Japan's property `modified`.
    modified_file -> "text" = d.modified_file(id);
    /// Any attribute as written, or `title`. In Japan's Module 1, the property of that name.
    attribute(name: &str) -> "text?" = d.leaf_field(id, name).map(|(text, ..)| text);
    /// The place of what `attribute` returns, or else of the leaf.
    at(name: &str) -> "location" = d.leaf_field(id, name).map_or(d.location(Node::Leaf(id)), |(_, file, span)| Location::Text(file, span));
    /// Where `href` leads, from below the application folder. Empty if `href` is empty or absolute.
    path -> "text" = &d[id].reference.path;
    /// The file at `path`.
    file -> "file?" = d[id].reference.file;
    /// How far `href` could be followed: `found`, `none`, `missing`, `absolute`, `outside`, `absent-sequence`, `other-application` or `unreadable`.
    reach -> "text" = d[id].reference.reach.name();
    /// Where `file` is not found: the file that the leaf most likely means.
    meant_file -> "file?" = d.meant_file(id).map(|(file, _)| file);
    /// What `meant_file` rests on: `backslashes`, `case`, `spelling` (Unicode form or white space), `content` (the stated checksum) or `name`.
    likeness -> "text?" = d.meant_file(id).map(|(_, likeness)| likeness.name());
    /// Whether it is the leaf of `index.xml` that stands for a regional backbone, found or not.
    names_backbone -> "bool" = d.names_backbone(id);
    /// The leaf that `modified_file` names, by backbone and ID or by the path of its file, in whatever sequence.
    target -> "leaf?" = d[id].history.target;
    /// All leaves that it modifies. Only a context of use can have several.
    targets -> "[leaf]" = d.targets(id);
    /// Its context of use, in eCTD 4.0.
    context -> "context?" = d[id].context;
    /// The attributes of all headings above it. In eCTD 4.0, the display names of its keywords.
    attributes -> "map" = Value::map(d.headings_above(d[id].heading).into_iter().flat_map(|heading| d[heading].attributes.clone()));
    /// Its file-tags, or its document type spelt like one.
    tags -> "[text]" = d.tags(id);
    /// Where `modified_file` leads, without its `#` part.
    target_path -> "text" = &d[id].history.reference.path;
    /// How far `modified_file` could be followed: as `reach`, and `no-leaf` where the file exists and the leaf does not. `unreadable` covers a malformed or absent backbone.
    target_reach -> "text" = d[id].history.reference.reach.name();
    /// Where `href` leads into another application that was supplied too: the `checksum` of the file there, absent if there is no file.
    elsewhere -> "map?" = d.elsewhere.files.get(&id).map(|checksum| record! { checksum: checksum.as_ref() });
    /// Where `modified_file` leads into such an application: whether the leaf is there.
    target_elsewhere -> "bool?" = d.elsewhere.targets.get(&id).copied();
    /// The study tagging files that name it.
    tagged_by -> "[stf]" = d.taggers(id);
    /// Whether it restates a leaf of an earlier cumulative backbone, and so is no document of its own.
    restated -> "bool" = d.is_restated(id);
    /// The first statement of its document: itself, unless it is restated.
    origin -> "leaf" = d.origin(id);
    /// The later leaves that restate its document.
    restatements -> "[leaf]" = &d.history(id).restatements;
    /// The leaves that append to, replace or delete its document, in order.
    modified_by -> "[leaf]" = &d.history(id).modified_by;
    /// The first leaf that replaced or deleted its document.
    ended_by -> "leaf?" = d.history(id).ended_by;
    /// Its state as of the last sequence: `current`, `appended`, `replaced`, `deleted`, or `deletion` for a delete leaf.
    state -> "text" = d.sequence_ids().next_back().map(|last| d.state_as_of(id, last).name());
    /// Its state as of a sequence.
    state_in(sequence: SequenceId) -> "text" = d.state_as_of(id, sequence).name();
    /// The CTD number of its heading.
    section -> "text" = d.section(id);
    /// 1 to 5, by its heading.
    module_number -> "int?" = module(d, id);
    /// The `position` of its heading.
    position -> "text" = d.position(id);
    /// The heading or node extension that holds it.
    heading -> "heading?" = d[id].heading;
    /// All headings above it, from the top down.
    headings -> "[heading]" = d.headings_above(d[id].heading);
    /// The backbone that holds it.
    backbone -> "backbone" = d[id].backbone;
    /// The sequence that holds it.
    sequence -> "sequence" = d[id].sequence;
    /// Its XML element.
    element -> "element" = Node::Element(d[d[id].backbone].file, d[id].element);
}

fn module(dossier: &Dossier, id: LeafId) -> Option<u8> {
    dossier.section(id).split('.').next()?.parse().ok()
}
