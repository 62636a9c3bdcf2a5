//! The dossier graph: an application with its sequences, backbones, headings, leaves and files.
//!
//! It holds facts and passes no judgement. Nodes live in arenas, in sequence order, and refer to
//! each other by id. Costly facts are computed on first use.

mod backbone;
mod content;
mod cumulative;
mod digest;
mod discover;
mod file;
mod format;
pub mod grammars;
pub mod graph;
mod lifecycle;
mod load;
pub mod message;
mod near_miss;
mod neighbours;
mod pdf;
mod reference;
pub mod section;
mod study;
mod sweep;
mod validation;
mod zipped;

use std::collections::HashMap;
use std::ops::Range;
use std::sync::atomic::AtomicU64;
use std::sync::{Arc, OnceLock};

pub use backbone::{Backbone, BackboneKind, Heading, Leaf, Operation};
pub use discover::Submission;
pub use file::{File, Folder};
pub use format::Format;
pub use lifecycle::State;
pub use load::Selection;
pub use reference::Reach;
pub use sweep::Wanted;

use crate::formats::xsd::Schema;
use crate::source::Source;

/// Declares the id of one kind of node, and lets it index the dossier.
macro_rules! arena_id {
    ($id:ident, $arena:ident, $node:ty) => {
        #[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $id(pub u32);

        impl std::ops::Index<$id> for Dossier {
            type Output = $node;
            fn index(&self, id: $id) -> &$node {
                &self.$arena[id.0 as usize]
            }
        }

        impl std::ops::IndexMut<$id> for Dossier {
            fn index_mut(&mut self, id: $id) -> &mut $node {
                &mut self.$arena[id.0 as usize]
            }
        }
    };
}

arena_id!(SequenceId, sequences, Sequence);
arena_id!(FolderId, folders, Folder);
arena_id!(FileId, files, File);
arena_id!(BackboneId, backbones, Backbone);
arena_id!(HeadingId, headings, Heading);
arena_id!(LeafId, leaves, Leaf);
arena_id!(StfId, stfs, study::Stf);
arena_id!(StudyId, studies, study::Study);
arena_id!(ContextId, contexts, message::Context);
arena_id!(DocumentId, documents, message::Document);
arena_id!(DefinitionId, definitions, message::Definition);

pub struct Dossier {
    source: Box<dyn Source>,
    /// The name of the application folder.
    pub name: String,
    /// False where there is no such folder, and `name` is that of a zip file.
    pub is_named: bool,
    pub sequences: Vec<Sequence>,
    pub folders: Vec<Folder>,
    pub files: Vec<File>,
    pub backbones: Vec<Backbone>,
    pub headings: Vec<Heading>,
    pub leaves: Vec<Leaf>,
    stfs: Vec<study::Stf>,
    studies: Vec<study::Study>,
    contexts: Vec<message::Context>,
    documents: Vec<message::Document>,
    definitions: Vec<message::Definition>,
    register: message::Register,
    /// The schema of eCTD 4.0, if the user has supplied it.
    pub message_schema: OnceLock<Arc<Schema>>,
    study_of: HashMap<LeafId, StudyId>,
    taggers: HashMap<LeafId, Vec<StfId>>,
    elsewhere: neighbours::Elsewhere,
    /// Whether each backbone restates the whole dossier, as in Japan.
    pub cumulative: bool,
    file_by_path: HashMap<String, FileId>,
    folder_by_path: HashMap<String, FolderId>,
    near_misses: OnceLock<near_miss::NearMisses>,
    copies: OnceLock<content::Copies>,
    /// How many bytes of small files are kept in memory.
    kept: AtomicU64,
    folded_paths: OnceLock<HashMap<String, FileId>>,
    backlinks: OnceLock<pdf::Backlinks>,
}

pub struct Sequence {
    pub name: String,
    /// The number that the folder's name spells, if it is all digits.
    pub number: Option<u32>,
    /// False for a sequence that is read only as history.
    pub checked: bool,
    pub format: Format,
    /// Whether every sequence before this one was supplied and could be read.
    has_whole_history: bool,
    /// `index.xml`, or the message of eCTD 4.0.
    pub index: Option<BackboneId>,
    pub regional: Option<BackboneId>,
    /// The documents that the previous cumulative backbone listed and this one silently leaves out.
    pub dropped: Vec<LeafId>,
    copies: OnceLock<content::Copies>,
    folders: Range<u32>,
    files: Range<u32>,
    backbones: Range<u32>,
    headings: Range<u32>,
    leaves: Range<u32>,
    contexts: Range<u32>,
    documents: Range<u32>,
    definitions: Range<u32>,
}

impl Sequence {
    pub fn folder(&self) -> FolderId {
        FolderId(self.folders.start)
    }

    /// The sequence folder and all folders below it.
    pub fn folders(&self) -> impl Iterator<Item = FolderId> + use<> {
        self.folders.clone().map(FolderId)
    }

    pub fn files(&self) -> impl Iterator<Item = FileId> + use<> {
        self.files.clone().map(FileId)
    }

    pub fn backbones(&self) -> impl Iterator<Item = BackboneId> + use<> {
        self.backbones.clone().map(BackboneId)
    }

    pub fn headings(&self) -> impl Iterator<Item = HeadingId> + use<> {
        self.headings.clone().map(HeadingId)
    }

    pub fn leaves(&self) -> impl Iterator<Item = LeafId> + use<> {
        self.leaves.clone().map(LeafId)
    }

    pub fn contexts(&self) -> impl Iterator<Item = ContextId> + use<> {
        self.contexts.clone().map(ContextId)
    }

    pub fn documents(&self) -> impl Iterator<Item = DocumentId> + use<> {
        self.documents.clone().map(DocumentId)
    }

    pub fn definitions(&self) -> impl Iterator<Item = DefinitionId> + use<> {
        self.definitions.clone().map(DefinitionId)
    }
}

impl Dossier {
    pub fn sequence_ids(&self) -> impl DoubleEndedIterator<Item = SequenceId> + use<> {
        (0..self.sequences.len() as u32).map(SequenceId)
    }

    pub fn checked_sequences(&self) -> impl Iterator<Item = SequenceId> {
        self.sequence_ids().filter(|&id| self[id].checked)
    }

    pub fn sequence_named(&self, name: &str) -> Option<SequenceId> {
        Some(self[self.folder_at(name)?].sequence)
    }

    pub fn previous(&self, id: SequenceId) -> Option<SequenceId> {
        id.0.checked_sub(1).map(SequenceId)
    }

    pub fn file_at(&self, path: &str) -> Option<FileId> {
        self.file_by_path.get(path).copied()
    }

    pub fn folder_at(&self, path: &str) -> Option<FolderId> {
        self.folder_by_path.get(path).copied()
    }

    /// The region of the newest sequence that shows one.
    pub fn region(&self) -> Option<&str> {
        self.sequence_ids().rev().find_map(|id| self.region_in(id))
    }

    pub fn region_in(&self, id: SequenceId) -> Option<&str> {
        self[self[id].regional.or(self[id].index)?].region.as_deref()
    }
}
