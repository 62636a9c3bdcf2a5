//! The graph as rules see it: nodes, and one table of their properties and methods.
//!
//! Scripts, `where` filters, plugins, queries and the generated reference all read this table.

mod backbones;
mod datasets;
mod files;
mod leaves;
mod links;
mod location;
mod messages;
mod pdfs;
mod studies;
mod value;

use std::collections::HashMap;
use std::sync::LazyLock;

use serde::{Deserialize, Serialize};

pub use location::Location;
pub use value::Value;

use super::message::Content;
use super::{
    BackboneId, ContextId, DefinitionId, DocumentId, Dossier, FileId, FolderId, Format, HeadingId, LeafId, SequenceId,
    StfId, StudyId,
};
use crate::formats::pdf::Problem;
use crate::formats::xml::ElementId;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Node {
    Application,
    Sequence(SequenceId),
    Folder(FolderId),
    File(FileId),
    Backbone(BackboneId),
    Heading(HeadingId),
    Leaf(LeafId),
    Violation(BackboneId, u32),
    Element(FileId, ElementId),
    Pdf(FileId),
    /// By its number, from 1.
    Page(FileId, u32),
    Font(FileId, u32),
    Link(FileId, u32),
    Stf(StfId),
    /// As of a sequence.
    Study(StudyId, SequenceId),
    Context(ContextId),
    Document(DocumentId),
    Definition(DefinitionId),
}

/// Declares the kinds of node, each with its name in rules and its table of members.
macro_rules! kinds {
    ($($kind:ident $name:literal $members:expr,)+) => {
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
        pub enum Kind { $(#[serde(rename = $name)] $kind,)+ }

        impl Kind {
            pub const ALL: &[Kind] = &[$(Kind::$kind,)+];

            pub fn name(self) -> &'static str {
                match self { $(Kind::$kind => $name,)+ }
            }

            pub fn members(self) -> &'static [Member] {
                match self { $(Kind::$kind => $members,)+ }
            }
        }

        impl Node {
            pub fn kind(self) -> Kind {
                match self { $(Node::$kind { .. } => Kind::$kind,)+ }
            }
        }
    };
}

kinds! {
    Application "application" files::APPLICATION,
    Sequence "sequence" files::SEQUENCE,
    Folder "folder" files::FOLDER,
    File "file" files::FILE,
    Backbone "backbone" backbones::BACKBONE,
    Heading "heading" leaves::HEADING,
    Leaf "leaf" leaves::LEAF,
    Violation "violation" backbones::VIOLATION,
    Element "element" backbones::ELEMENT,
    Pdf "pdf" pdfs::PDF,
    Page "page" pdfs::PAGE,
    Font "font" pdfs::FONT,
    Link "link" links::LINK,
    Stf "stf" studies::STF,
    Study "study" studies::STUDY,
    Context "context" messages::CONTEXT,
    Document "document" messages::DOCUMENT,
    Definition "definition" messages::DEFINITION,
}

/// A property, or a method if it has parameters.
#[derive(Debug)]
pub struct Member {
    pub name: &'static str,
    pub parameters: &'static [&'static str],
    pub returns: &'static str,
    pub doc: &'static str,
    pub get: fn(&Dossier, Node, &[Value]) -> Result<Value, String>,
}

/// Writes a table of members. `|d, PATTERN|` names the dossier and takes the node apart.
macro_rules! members {
    ($table:ident |$d:ident, $node:pat_param| $(
        $(#[doc = $doc:literal])+
        $name:ident $(($($parameter:ident: $type:ty),+))? -> $returns:literal = $body:expr;
    )+) => {
        #[allow(unused_variables, unused_mut, reason = "not every member needs the dossier or arguments")]
        pub(super) static $table: &[super::Member] = &[$(super::Member {
            name: stringify!($name),
            parameters: &[$($(stringify!($parameter)),+)?],
            returns: $returns,
            doc: concat!($($doc),+),
            get: |$d, node, arguments| {
                let $node = node else { return Err(format!("`{}` is not for this kind of node", stringify!($name))) };
                let mut arguments = arguments.iter();
                $($(let $parameter: $type = super::value::argument(arguments.next(), stringify!($parameter))?;)+)?
                Ok(super::Value::from($body))
            },
        },)+];
    };
}
use members;

impl Kind {
    pub fn is_in_pdf(self) -> bool {
        matches!(self, Self::Pdf | Self::Page | Self::Font | Self::Link)
    }

    pub fn member(self, name: &str) -> Option<&'static Member> {
        static INDEX: LazyLock<Vec<HashMap<&str, &Member>>> = LazyLock::new(|| {
            Kind::ALL.iter().map(|kind| kind.members().iter().map(|member| (member.name, member)).collect()).collect()
        });
        INDEX[self as usize].get(name).copied()
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|kind| kind.name() == name)
    }

    /// The error for a name that this kind of node does not have.
    pub fn no_member(self, name: &str) -> String {
        let hint = crate::source::suggest::nearest(name, self.members().iter().map(|member| member.name));
        format!("{} nodes have no `{name}`{hint}", self.name())
    }
}

impl Member {
    /// The kind of node that it returns, alone or in a list.
    pub fn returned_kind(&self) -> Option<Kind> {
        Kind::named(self.returns.trim_matches(['[', ']', '?']))
    }
}

/// Why some nodes of a kind are not in the graph, so that rules cannot have judged them.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Gap {
    NoIndex,
    NoMessage,
    NoRegional,
    UnknownDocument,
    MalformedBackbone,
    UnreadableFolder,
    LockedPdf,
    UnreadablePdf,
}

impl Gap {
    pub fn name(self) -> &'static str {
        match self {
            Self::NoIndex => "no-index",
            Self::NoMessage => "no-message",
            Self::UnknownDocument => "unknown-document",
            Self::NoRegional => "no-regional",
            Self::MalformedBackbone => "malformed-backbone",
            Self::UnreadableFolder => "unreadable-folder",
            Self::LockedPdf => "locked-pdf",
            Self::UnreadablePdf => "unreadable-pdf",
        }
    }
}

impl Dossier {
    pub fn get(&self, node: Node, name: &str, arguments: &[Value]) -> Result<Value, String> {
        let member = node.kind().member(name).ok_or_else(|| node.kind().no_member(name))?;
        (member.get)(self, node, arguments)
    }

    /// The nodes of a kind in the sequences that are being checked.
    pub fn nodes(&self, kind: Kind) -> Vec<Node> {
        if kind == Kind::Application {
            return vec![Node::Application];
        }
        self.checked_sequences().flat_map(|sequence| self.nodes_in(sequence, kind)).collect()
    }

    /// The nodes that rules for some formats judge. A leaf whose document is unknown is a gap.
    pub fn subjects(&self, kind: Kind, formats: &[Format]) -> Vec<Node> {
        if kind == Kind::Application {
            return self.nodes(kind);
        }
        let nodes = self.checked_in(formats).flat_map(|sequence| self.nodes_in(sequence, kind));
        nodes.filter(|node| !matches!(*node, Node::Leaf(id) if self[id].content == Content::Unknown)).collect()
    }

    fn checked_in(&self, formats: &[Format]) -> impl Iterator<Item = SequenceId> {
        self.checked_sequences().filter(|&id| formats.contains(&self[id].format))
    }

    fn nodes_in(&self, id: SequenceId, kind: Kind) -> Vec<Node> {
        let sequence = &self[id];
        let instances = || sequence.backbones().chain(self.stfs_in(id).map(|stf| self[stf].backbone));
        let pdfs = || sequence.files().filter(|&file| self.is_pdf(file) && self.pdf(file).is_ok());
        match kind {
            Kind::Application => Vec::new(),
            Kind::Sequence => vec![Node::Sequence(id)],
            Kind::Folder => sequence.folders().map(Node::Folder).collect(),
            Kind::File => sequence.files().map(Node::File).collect(),
            Kind::Backbone => instances().map(Node::Backbone).collect(),
            Kind::Heading => sequence.headings().map(Node::Heading).collect(),
            Kind::Leaf => sequence.leaves().map(Node::Leaf).collect(),
            Kind::Violation => instances().flat_map(|backbone| self.violations(backbone)).collect(),
            Kind::Stf => {
                self.stfs_in(id).filter(|&stf| self.is_well_formed(self[stf].backbone)).map(Node::Stf).collect()
            }
            Kind::Study => self.studies_in(id).into_iter().map(|study| Node::Study(study, id)).collect(),
            Kind::Context => sequence.contexts().map(Node::Context).collect(),
            Kind::Document => sequence.documents().map(Node::Document).collect(),
            Kind::Definition => sequence.definitions().map(Node::Definition).collect(),
            Kind::Pdf => pdfs().map(Node::Pdf).collect(),
            Kind::Page => pdfs().flat_map(|file| self.pages(file)).collect(),
            Kind::Font => pdfs().flat_map(|file| self.fonts(file)).collect(),
            Kind::Link => pdfs().flat_map(|file| self.links(file)).collect(),
            Kind::Element => sequence.backbones().flat_map(|backbone| self.elements(self[backbone].file)).collect(),
        }
    }

    fn violations(&self, id: BackboneId) -> impl Iterator<Item = Node> + use<> {
        (0..self.validation(id).violations.len() as u32).map(move |index| Node::Violation(id, index))
    }

    fn elements(&self, file: FileId) -> impl Iterator<Item = Node> {
        self.xml(file).tree.iter().flat_map(|tree| tree.ids()).map(move |element| Node::Element(file, element))
    }

    pub fn gaps(&self, kind: Kind, formats: &[Format]) -> Vec<(Node, Gap)> {
        let mut gaps = Vec::new();
        for id in self.checked_in(formats) {
            let is_v3 = self[id].format == Format::V3;
            let no_index = self[id]
                .index
                .is_none()
                .then_some((Node::Sequence(id), if is_v3 { Gap::NoIndex } else { Gap::NoMessage }));
            match kind {
                Kind::Context | Kind::Document | Kind::Definition if is_v3 => {}
                Kind::Stf if !is_v3 => {}
                Kind::Backbone
                | Kind::Heading
                | Kind::Leaf
                | Kind::Violation
                | Kind::Element
                | Kind::Context
                | Kind::Document
                | Kind::Definition => {
                    gaps.extend(no_index);
                    gaps.extend(
                        (is_v3 && self[id].regional.is_none()).then_some((Node::Sequence(id), Gap::NoRegional)),
                    );
                    let unknown =
                        self[id].leaves().filter(|&leaf| kind == Kind::Leaf && self[leaf].content == Content::Unknown);
                    gaps.extend(unknown.map(|leaf| (Node::Leaf(leaf), Gap::UnknownDocument)));
                    let malformed = self[id]
                        .backbones()
                        .filter(|&backbone| kind != Kind::Backbone && !self.is_well_formed(backbone));
                    gaps.extend(malformed.map(|backbone| (Node::Backbone(backbone), Gap::MalformedBackbone)));
                }
                Kind::Stf | Kind::Study => {
                    gaps.extend(no_index);
                    let instances = self[id].index.into_iter().chain(self.stfs_in(id).map(|stf| self[stf].backbone));
                    let malformed = instances.filter(|&backbone| !self.is_well_formed(backbone));
                    gaps.extend(malformed.map(|backbone| (Node::Backbone(backbone), Gap::MalformedBackbone)));
                }
                Kind::File => {
                    let unreadable = self[id].folders().filter(|&folder| self[folder].error.is_some());
                    gaps.extend(unreadable.map(|folder| (Node::Folder(folder), Gap::UnreadableFolder)));
                }
                Kind::Pdf | Kind::Page | Kind::Font | Kind::Link => {
                    let gap = |file| match self.pdf(file).err()? {
                        Problem::Password | Problem::Certificate => Some((Node::File(file), Gap::LockedPdf)),
                        _ => Some((Node::File(file), Gap::UnreadablePdf)),
                    };
                    gaps.extend(self[id].files().filter(|&file| self.is_pdf(file)).filter_map(gap));
                }
                Kind::Application | Kind::Sequence | Kind::Folder => {}
            }
        }
        gaps
    }
}
