//! Reads eCTD 4.0's `submissionunit.xml` into the graph.
//!
//! A context of use with its document becomes a leaf, and its code and keywords become headings.
//! Titles and display names are corrected in retrospect, so they are those of the last checked sequence.

mod contexts;
mod documents;
mod headings;
mod vocabulary;

use std::collections::HashMap;

pub use contexts::{Action, Context, Mention};
pub use documents::{Definition, Document, Keyword};

use super::format::MESSAGE;
use super::{BackboneId, ContextId, DefinitionId, DocumentId, Dossier, FileId, LeafId, SequenceId};
use crate::formats::xml::{ElementId, Span, Tree};

/// Where a leaf's title, path and checksum are written.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Content {
    /// In the leaf itself, as in 3.2.2.
    Own,
    Document(DocumentId),
    /// In a 3.2.2 leaf that is reused, or in the leaf that this one suspends.
    Leaf(LeafId),
    Unknown,
}

/// What the messages of an application have introduced, by identifier.
#[derive(Default)]
pub(super) struct Register {
    documents: HashMap<String, DocumentId>,
    definitions: HashMap<(String, String), Vec<DefinitionId>>,
    contexts: HashMap<String, ContextId>,
    /// The contexts that hold or held each priority number of each context group.
    places: HashMap<(String, u32), Vec<LeafId>>,
}

/// An attribute of the first element at a path, trimmed.
fn stated<'a>(tree: &'a Tree, from: ElementId, path: &str, attribute: &str) -> &'a str {
    tree.first(from, path).and_then(|element| tree[element].value(attribute)).unwrap_or_default().trim()
}

fn elements_named<'a>(tree: &'a Tree, name: &'a str) -> impl Iterator<Item = ElementId> {
    tree.ids().filter(move |&id| tree[id].local_name() == name)
}

/// A code system without its last number, which is the version of the list.
fn unversioned(system: &str) -> &str {
    system.rsplit_once('.').filter(|(_, version)| super::discover::is_number(version)).map_or(system, |split| split.0)
}

impl Dossier {
    /// Finds the message of a sequence, also where it is misnamed or misplaced.
    pub(super) fn find_message(&self, id: SequenceId) -> Option<FileId> {
        let top = || self[self[id].folder()].files.iter().copied();
        let is_named = |file: &FileId| self[*file].name().eq_ignore_ascii_case(MESSAGE);
        let has_root = |file: &FileId| self.root_name(*file).is_some_and(|name| name.ends_with("PORP_IN000001UV"));
        (top().find(|&file| self[file].name() == MESSAGE))
            .or_else(|| top().find(is_named))
            .or_else(|| top().filter(|&file| self[file].name().to_lowercase().contains(".xml")).find(has_root))
            .or_else(|| self[id].files().find(is_named))
    }

    /// The `submissionUnit` element of a sequence.
    pub fn unit(&self, id: SequenceId) -> Option<(FileId, ElementId)> {
        let file = self[self[id].index.filter(|_| self[id].format == super::Format::V4)?].file;
        Some((file, elements_named(self.xml(file).tree.as_ref().ok()?, "submissionUnit").next()?))
    }

    /// By the regional guide in its header, or else by the prefix of its unit's code.
    pub(super) fn message_region(&self, file: FileId) -> Option<String> {
        let tree = self.xml(file).tree.as_ref().ok()?;
        let guides = tree.select(tree.root(), "receiver/device/id/item");
        let by_guide = guides.iter().find_map(|&item| vocabulary::region_of(tree[item].value("root")?));
        let unit = elements_named(tree, "submissionUnit").next();
        let by_system = || vocabulary::region_of(stated(tree, unit?, "code", "codeSystem"));
        let by_code = || Some(stated(tree, unit?, "code", "code").split_once('_')?.0).filter(|name| name.len() == 2);
        by_guide.or_else(by_system).or_else(by_code).map(str::to_owned)
    }

    /// A value of a 4.0 leaf and its place, by the name that 3.2.2 gives it.
    pub(super) fn context_field(&self, id: LeafId, context: ContextId, name: &str) -> Option<(&str, FileId, Span)> {
        let (leaf, context) = (&self[id], &self[context]);
        let file = self[leaf.backbone].file;
        let at_context = |text| Some((text, file, self.tree_of(file)[context.element].span));
        let of_mention = |mention: &'_ Mention| (file, self.tree_of(file)[mention.element].span);
        match (name, leaf.content) {
            ("ID", _) => at_context(context.id.as_str()),
            ("operation", _) => at_context(leaf.operation?.name()),
            ("modified-file", _) => context.targets.first().map(|target| {
                let (file, span) = of_mention(target);
                (target.id.as_str(), file, span)
            }),
            (_, _) if context.action == Action::Suspend && name != "title" => None,
            (_, Content::Document(document)) if name == "title" => self.document_field(self[document].titled_by, name),
            (_, Content::Document(document)) => self.document_field(document, name),
            (_, Content::Leaf(other)) => self.leaf_field(other, name),
            (_, Content::Own | Content::Unknown) => None,
        }
    }

    pub(super) fn note_history(&mut self, id: SequenceId) {
        let is_readable = |backbone: Option<BackboneId>| backbone.is_some_and(|backbone| self.is_well_formed(backbone));
        let number = self[id].number.unwrap_or(u32::MAX);
        self[id].has_whole_history = match self.previous(id).map(|previous| &self[previous]) {
            None => number <= 1,
            Some(previous) => {
                previous.has_whole_history
                    && is_readable(previous.index)
                    && previous.number.is_some_and(|before| number <= before.saturating_add(1))
            }
        };
    }
}
