//! Files and folders, as the listing gives them.

use super::content::Facts;
use super::{BackboneId, Dossier, FileId, FolderId, LeafId, SequenceId};
use crate::source::{Entry, EntryKind, path};

pub struct Folder {
    pub path: String,
    pub sequence: SequenceId,
    pub parent: Option<FolderId>,
    pub folders: Vec<FolderId>,
    pub files: Vec<FileId>,
    /// Why the folder could not be listed.
    pub error: Option<String>,
}

pub struct File {
    /// From below the application folder, as the listing spells it.
    pub path: String,
    pub sequence: SequenceId,
    pub folder: FolderId,
    pub size: u64,
    pub(super) modified: Option<std::time::SystemTime>,
    /// A pipe, a device or a link that leaves the application. It is never opened.
    pub special: bool,
    pub leaves: Vec<LeafId>,
    pub documents: Vec<super::DocumentId>,
    pub backbone: Option<BackboneId>,
    pub stf: Option<super::StfId>,
    pub(super) facts: Facts,
}

/// A path without its first folder, which is the sequence.
pub(super) fn below_sequence(path: &str) -> &str {
    path.split_once('/').map_or("", |(_, rest)| rest)
}

/// The module whose folder a path below the sequence lies in.
fn module_of(path: &str) -> Option<u8> {
    match path.split('/').next()?.as_bytes() {
        [b'm' | b'M', digit @ b'1'..=b'5'] => Some(digit - b'0'),
        _ => None,
    }
}

impl Folder {
    pub fn path_in_sequence(&self) -> &str {
        below_sequence(&self.path)
    }

    pub fn module(&self) -> Option<u8> {
        module_of(self.path_in_sequence())
    }
}

impl File {
    pub(super) fn new(path: String, sequence: SequenceId, folder: FolderId, entry: &Entry) -> Self {
        Self {
            path,
            sequence,
            folder,
            size: entry.size,
            modified: entry.modified,
            special: entry.kind == EntryKind::Special,
            leaves: Vec::new(),
            documents: Vec::new(),
            backbone: None,
            stf: None,
            facts: Facts::default(),
        }
    }

    pub fn name(&self) -> &str {
        path::name(&self.path)
    }

    /// In lower case, without the dot.
    pub fn extension(&self) -> String {
        path::extension(&self.path).to_lowercase()
    }

    pub fn path_in_sequence(&self) -> &str {
        below_sequence(&self.path)
    }

    pub fn module(&self) -> Option<u8> {
        module_of(path::parent(self.path_in_sequence()))
    }
}

impl Dossier {
    /// Whether a leaf or a document of its own sequence names the file.
    pub fn is_referenced(&self, id: FileId) -> bool {
        let file = &self[id];
        file.leaves.iter().any(|&leaf| self[leaf].sequence == file.sequence)
            || file.documents.iter().any(|&document| self[document].sequence == file.sequence)
    }
}
