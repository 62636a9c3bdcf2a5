//! Where a node is, for findings to point at.

use super::Node;
use crate::dossier::{Dossier, FileId, FolderId, LeafId, SequenceId};
use crate::formats::xml::Span;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Location {
    Application,
    Folder(FolderId),
    File(FileId),
    /// A stretch of a file's decoded text.
    Text(FileId, Span),
    /// A page of a PDF, from 1.
    Page(FileId, u32),
}

impl Location {
    pub fn page(self) -> Option<u32> {
        if let Self::Page(_, page) = self { Some(page) } else { None }
    }

    /// The file or folder, without the place in it.
    pub fn whole(self) -> Self {
        match self {
            Self::Text(id, _) | Self::Page(id, _) => Self::File(id),
            whole => whole,
        }
    }
}

impl Dossier {
    pub fn location(&self, node: Node) -> Location {
        let of_element = |file, element| Location::Text(file, self.tree_of(file)[element].span);
        match node {
            Node::Application => Location::Application,
            Node::Sequence(id) => Location::Folder(self[id].folder()),
            Node::Folder(id) => Location::Folder(id),
            Node::File(id) | Node::Pdf(id) => Location::File(id),
            Node::Page(id, page) => Location::Page(id, page),
            Node::Font(id, index) => Location::Page(id, self.opened_pdf(id).fonts[index as usize].page),
            Node::Link(id, index) => self.opened_pdf(id).links[index as usize]
                .page
                .map_or(Location::File(id), |page| Location::Page(id, page)),
            Node::Backbone(id) => Location::File(self[id].file),
            Node::Heading(id) => of_element(self[self[id].backbone].file, self[id].element),
            Node::Leaf(id) => of_element(self[self[id].backbone].file, self[id].element),
            Node::Violation(id, index) => {
                Location::Text(self[id].file, self.validation(id).violations[index as usize].span)
            }
            Node::Stf(id) => Location::File(self[self[id].backbone].file),
            Node::Study(id, sequence) => self.location(self.study_anchor(id, sequence)),
            Node::Context(id) => of_element(self[self[id].backbone].file, self[id].element),
            Node::Document(id) => of_element(self[id].message, self[id].element),
            Node::Definition(id) => of_element(self[id].message, self[id].element),
            Node::Element(file, element) => of_element(file, element),
        }
    }

    /// The leaf that a node is, or stands for.
    pub fn leaf_of(&self, node: Node) -> Option<LeafId> {
        match node {
            Node::Leaf(leaf) => Some(leaf),
            Node::Context(id) => self[id].leaf,
            Node::Document(id) => self[id].leaves.first().copied(),
            _ => None,
        }
    }

    /// The path below the application folder, which itself is `.`.
    pub fn path_of(&self, location: Location) -> &str {
        match location {
            Location::Application => ".",
            Location::Folder(id) => &self[id].path,
            Location::File(id) | Location::Text(id, _) | Location::Page(id, _) => &self[id].path,
        }
    }

    pub fn sequence_of(&self, location: Location) -> Option<SequenceId> {
        match location {
            Location::Application => None,
            Location::Folder(id) => Some(self[id].sequence),
            Location::File(id) | Location::Text(id, _) | Location::Page(id, _) => Some(self[id].sequence),
        }
    }

    pub fn line_and_column(&self, location: Location) -> Option<(u32, u32)> {
        let Location::Text(file, span) = location else { return None };
        Some(self.xml(file).text.position(span.start))
    }

    /// A location as people write it: `0001/index.xml:12`.
    pub fn describe(&self, location: Location) -> String {
        match self.line_and_column(location) {
            Some((line, _)) => format!("{}:{line}", self.path_of(location)),
            None => self.path_of(location).to_owned(),
        }
    }
}
