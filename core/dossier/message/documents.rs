//! Documents and keyword definitions, which are sent once and then known by their identifiers.

use super::{elements_named, stated, unversioned, vocabulary};
use crate::dossier::reference::Reference;
use crate::dossier::{DefinitionId, DocumentId, Dossier, FileId, LeafId, SequenceId};
use crate::formats::xml::{ElementId, Span};

/// A `document` element: a new document, or an update to one.
pub struct Document {
    pub message: FileId,
    pub element: ElementId,
    pub sequence: SequenceId,
    pub is_update: bool,
    pub reference: Reference,
    /// The first element with the same identifier, if this is not it.
    pub earlier: Option<DocumentId>,
    /// The element that gives its title: itself, or its latest update.
    pub titled_by: DocumentId,
    pub leaves: Vec<LeafId>,
}

/// A `keywordDefinition` element.
pub struct Definition {
    pub message: FileId,
    pub element: ElementId,
    pub sequence: SequenceId,
    pub is_update: bool,
    /// The definition of the same keyword that was in effect before it.
    pub earlier: Option<DefinitionId>,
}

/// A keyword on a context of use.
pub struct Keyword<'a> {
    /// Its `code` element.
    pub element: ElementId,
    pub code: &'a str,
    pub system: &'a str,
    pub definition: Option<DefinitionId>,
    /// The type of its definition, or the prefix of a listed code. Empty if it has neither.
    pub kind: &'a str,
    pub name: &'a str,
}

impl Dossier {
    pub(in crate::dossier) fn register_message(&mut self, message: FileId) {
        let Ok(tree) = &self.xml(message).tree else { return };
        let documents: Vec<ElementId> = elements_named(tree, "document").collect();
        let definitions: Vec<ElementId> = elements_named(tree, "keywordDefinition").collect();
        let (sequence, first) = (self[message].sequence, (self.documents.len(), self.definitions.len()));
        documents.into_iter().for_each(|element| self.add_document(message, element));
        definitions.into_iter().for_each(|element| self.add_definition(message, element));
        self[sequence].documents = first.0 as u32..self.documents.len() as u32;
        self[sequence].definitions = first.1 as u32..self.definitions.len() as u32;
    }

    fn is_in_effect(&self, sequence: SequenceId) -> bool {
        self.sequences[sequence.0 as usize..].iter().any(|sequence| sequence.checked)
    }

    fn add_document(&mut self, message: FileId, element: ElementId) {
        let (id, tree, sequence) =
            (DocumentId(self.documents.len() as u32), self.tree_of(message), self[message].sequence);
        let updates = |path| !stated(tree, element, path, "updateMode").is_empty();
        let (is_update, is_retitled) = (updates("title") || updates("text"), updates("title"));
        let key = stated(tree, element, "id", "root").to_lowercase();
        let href = tree.first(element, "text/reference").and_then(|reference| tree[reference].value("value"));
        let reference = self.follow(message, href.unwrap_or_default());
        let earlier = self.register.documents.get(&key).copied();
        match earlier {
            Some(first) if is_retitled && self.is_in_effect(sequence) => self[first].titled_by = id,
            // An update that brings a file, to a document that nobody knows, still names that file.
            None if !key.is_empty() && (!is_update || !reference.path.is_empty()) => {
                self.register.documents.insert(key, id);
            }
            _ => {}
        }
        if let Some(file) = reference.file {
            self[file].documents.push(id);
        }
        let leaves = Vec::new();
        self.documents.push(Document {
            message,
            element,
            sequence,
            is_update,
            reference,
            earlier,
            titled_by: id,
            leaves,
        });
    }

    fn add_definition(&mut self, message: FileId, element: ElementId) {
        let (id, tree) = (DefinitionId(self.definitions.len() as u32), self.tree_of(message));
        let is_update = !stated(tree, element, "value/item/displayName", "updateMode").is_empty();
        let item = |attribute| stated(tree, element, "value/item", attribute);
        let key = (item("code").to_owned(), unversioned(item("codeSystem")).to_owned());
        let in_effect = self.register.definitions.entry(key).or_default();
        let earlier = in_effect.last().copied();
        if earlier.is_none() || is_update {
            in_effect.push(id);
        }
        self.definitions.push(Definition { message, element, sequence: self[message].sequence, is_update, earlier });
    }

    pub fn document_with_id(&self, id: &str) -> Option<DocumentId> {
        self.register.documents.get(&id.to_lowercase()).copied()
    }

    /// A document's value and its place, by the name that a 3.2.2 leaf gives it.
    pub fn document_field(&self, id: DocumentId, name: &str) -> Option<(&str, FileId, Span)> {
        let (document, tree) = (&self[id], self.tree_of(self[id].message));
        let (path, attribute) = match name {
            "ID" => ("id", "root"),
            "title" => ("title", "value"),
            "xlink:href" => ("text/reference", "value"),
            "checksum-type" => ("text", "integrityCheckAlgorithm"),
            "xml:lang" => ("text", "language"),
            "checksum" => {
                let check = &tree[tree.first(document.element, "text/integrityCheck")?];
                return Some((check.text.trim(), document.message, check.span));
            }
            _ => return None,
        };
        let attribute = tree[tree.first(document.element, path)?].attribute(attribute)?;
        Some((&attribute.value, document.message, attribute.span))
    }

    /// An attribute of the first element at a path below a definition.
    pub fn definition_text(&self, id: DefinitionId, path: &str, attribute: &str) -> &str {
        stated(self.tree_of(self[id].message), self[id].element, path, attribute)
    }

    /// The definition of a keyword that a sequence can use, with the corrections that are in effect.
    pub fn definition_of(&self, code: &str, system: &str, sequence: SequenceId) -> Option<DefinitionId> {
        let all = self.register.definitions.get(&(code.to_owned(), unversioned(system).to_owned()))?;
        let first = *all.first().filter(|&&first| self[first].sequence <= sequence)?;
        Some(all.iter().copied().rfind(|&later| self.is_in_effect(self[later].sequence)).unwrap_or(first))
    }

    /// The keywords of a `contextOfUse` element.
    pub fn keywords(&self, message: FileId, context: ElementId) -> Vec<Keyword<'_>> {
        let tree = self.tree_of(message);
        let keyword = |element: ElementId| {
            let text = |attribute| tree[element].value(attribute).unwrap_or_default().trim();
            let (code, system) = (text("code"), text("codeSystem"));
            let definition = self.definition_of(code, system, self[message].sequence);
            let (kind, name) = match definition {
                Some(id) => (
                    self.definition_text(id, "code", "code"),
                    self.definition_text(id, "value/item/displayName", "value"),
                ),
                None => (vocabulary::list_prefix(code), vocabulary::name_of(code).unwrap_or(code)),
            };
            Keyword { element, code, system, definition, kind, name }
        };
        tree.select(context, "referencedBy/keyword/code").into_iter().map(keyword).collect()
    }
}

impl Keyword<'_> {
    /// The name of the 3.2.2 attribute that it stands for, or one like it.
    pub fn attribute(&self) -> &str {
        vocabulary::attribute_of(self.kind).unwrap_or(if self.kind.is_empty() { "keyword" } else { self.kind })
    }
}
