//! The members of eCTD 4.0's contexts of use, documents and keyword definitions.

use super::value::record;
use super::{Location, Node, Value, members};
use crate::dossier::message::{Content, Mention};
use crate::dossier::{ContextId, DocumentId, Dossier, FileId, LeafId};

members! { CONTEXT |d, Node::Context(id)|
    /// Its identifier: a UUID as written, or the reference to a 3.2.2 leaf.
    id -> "text" = &d[id].id;
    /// `add`, `replace`, `suspend` or `reorder`.
    action -> "text" = d[id].action.name();
    /// Its heading code, such as `ich_3.2.s.1`. Empty where it has none.
    code -> "text" = code(d, id);
    /// Its priority number, if that is a whole number.
    priority -> "int?" = d[id].priority;
    /// Each keyword: `code`, `system`, `type` (that of its `definition`, or the prefix of a listed code), `name`, the `attribute` that it becomes on a heading, and its `element`.
    keywords -> "[map]" = Value::list(d.keywords(message(d, id), d[id].element).iter().map(|keyword| record! {
        code: keyword.code, system: keyword.system, type: keyword.kind, name: keyword.name, attribute: keyword.attribute(),
        definition: keyword.definition, element: Node::Element(message(d, id), keyword.element),
    }));
    /// Equal for two contexts exactly when they have the same code and keywords, whatever the versions of the lists.
    group -> "text" = d.group(id);
    /// What it replaces, suspends or reorders: the `id`, its `element`, the `leaf`, whether it is a `leaf_reference` to 3.2.2, and `reach`: `found`, `none`, `missing`, `absent-sequence`, `other-application` or `unreadable`.
    targets -> "[map]" = Value::list(d[id].targets.iter().map(|target| mention(d, id, target)));
    /// The document that it uses, like one of `targets`, with the `document`. `reach` is also `later`, or `elsewhere` where another supplied application has it.
    uses -> "map?" = d[id].document.as_ref().map(|document| mention(d, id, document));
    /// The leaf that it makes. A reordering makes none.
    leaf -> "leaf?" = d[id].leaf;
    /// An earlier context that was added with the same identifier.
    namesake -> "context?" = d[id].namesake;
    /// Another active leaf of its group that has its priority number.
    rival -> "leaf?" = d[id].rival;
    /// The message that holds it.
    backbone -> "backbone" = d[id].backbone;
    /// The sequence that holds it.
    sequence -> "sequence" = d[d[id].backbone].sequence;
    /// Its `contextOfUse` element.
    element -> "element" = Node::Element(message(d, id), d[id].element);
}

fn message(dossier: &Dossier, id: ContextId) -> FileId {
    dossier[dossier[id].backbone].file
}

fn code(dossier: &Dossier, id: ContextId) -> &str {
    let tree = dossier.tree(dossier[id].backbone);
    tree.child(dossier[id].element, "code").and_then(|code| tree[code].value("code")).unwrap_or_default().trim()
}

fn mention(dossier: &Dossier, id: ContextId, mention: &Mention) -> Value {
    let document = if let Content::Document(document) = mention.found { Some(document) } else { None };
    record! {
        id: &mention.id, element: Node::Element(message(dossier, id), mention.element), reach: mention.reach.name(),
        leaf_reference: mention.is_leaf_reference, leaf: mention.leaf(), document: document,
    }
}

members! { DOCUMENT |d, Node::Document(id)|
    /// Its identifier as written. Like the next four, it is empty where it is absent.
    id -> "text" = text(d, id, "ID");
    /// The title that this element gives.
    title -> "text" = text(d, id, "title");
    /// Its `reference` as written.
    href -> "text" = text(d, id, "xlink:href");
    /// Its `integrityCheck`, trimmed.
    checksum -> "text" = text(d, id, "checksum");
    /// Its `integrityCheckAlgorithm`.
    checksum_type -> "text" = text(d, id, "checksum-type");
    /// The place of `ID`, `title`, `xlink:href`, `checksum` or `checksum-type`, or else of the document.
    at(name: &str) -> "location" = d.document_field(id, name).map_or(d.location(Node::Document(id)), |(_, file, span)| Location::Text(file, span));
    /// Whether it has an `updateMode`, and so corrects an earlier document.
    is_update -> "bool" = d[id].is_update;
    /// The first `document` element with the same identifier, if this is not it.
    earlier -> "document?" = d[id].earlier;
    /// Where `href` leads, from below the application folder.
    path -> "text" = &d[id].reference.path;
    /// The file at `path`.
    file -> "file?" = d[id].reference.file;
    /// How far `href` could be followed, as on a leaf.
    reach -> "text" = d[id].reference.reach.name();
    /// The leaves that use it, in all sequences.
    leaves -> "[leaf]" = &d[id].leaves;
    /// The first of them, if that is in its own sequence.
    leaf -> "leaf?" = own_leaf(d, id);
    /// The sequence that holds it.
    sequence -> "sequence" = d[id].sequence;
    /// Its XML element.
    element -> "element" = Node::Element(d[id].message, d[id].element);
}

fn text<'a>(dossier: &'a Dossier, id: DocumentId, name: &str) -> &'a str {
    dossier.document_field(id, name).map_or("", |(text, ..)| text)
}

fn own_leaf(dossier: &Dossier, id: DocumentId) -> Option<LeafId> {
    dossier[id].leaves.first().copied().filter(|&leaf| dossier[leaf].sequence == dossier[id].sequence)
}

members! { DEFINITION |d, Node::Definition(id)|
    /// The code of its keyword type, such as `ich_keyword_type_8`. Like the next three, it is trimmed, and empty where it is absent.
    keyword_type -> "text" = d.definition_text(id, "code", "code");
    /// The code that it defines.
    code -> "text" = d.definition_text(id, "value/item", "code");
    /// The code system of that code.
    system -> "text" = d.definition_text(id, "value/item", "codeSystem");
    /// Its display name.
    name -> "text" = d.definition_text(id, "value/item/displayName", "value");
    /// Whether its display name has an `updateMode`.
    is_update -> "bool" = d[id].is_update;
    /// The definition of the same keyword that was in effect before it.
    earlier -> "definition?" = d[id].earlier;
    /// The sequence that holds it.
    sequence -> "sequence" = d[id].sequence;
    /// Its XML element.
    element -> "element" = Node::Element(d[id].message, d[id].element);
}
