//! For a leaf whose file is not found: the file that it most likely means.

use std::collections::{HashMap, HashSet};

use unicode_normalization::UnicodeNormalization;

use super::message::Content;
use super::{Dossier, FileId, LeafId, Operation, Reach};
use crate::source::path;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Likeness {
    Backslashes,
    /// The paths differ only in letter case.
    Case,
    /// The paths differ in Unicode normalisation or surrounding white space.
    Spelling,
    /// The file has the checksum that the leaf states.
    Content,
    /// An unreferenced file of the same name lies in another folder.
    Name,
}

impl Likeness {
    pub fn name(self) -> &'static str {
        match self {
            Self::Backslashes => "backslashes",
            Self::Case => "case",
            Self::Spelling => "spelling",
            Self::Content => "content",
            Self::Name => "name",
        }
    }
}

#[derive(Default)]
pub(super) struct NearMisses {
    by_leaf: HashMap<LeafId, (FileId, Likeness)>,
    by_file: HashMap<FileId, Vec<LeafId>>,
    /// The paths that those leaves name in vain.
    awaited: HashSet<String>,
}

fn folded(path: &str) -> String {
    path.to_lowercase().nfc().collect()
}

impl Dossier {
    pub fn meant_file(&self, leaf: LeafId) -> Option<(FileId, Likeness)> {
        self.near_misses.get_or_init(|| self.find_near_misses()).by_leaf.get(&leaf).copied()
    }

    pub fn meant_by(&self, file: FileId) -> &[LeafId] {
        self.near_misses.get_or_init(|| self.find_near_misses()).by_file.get(&file).map_or(&[], Vec::as_slice)
    }

    /// Whether a leaf of a checked sequence names this path, where no file is.
    pub fn is_awaited(&self, path: &str) -> bool {
        self.near_misses.get_or_init(|| self.find_near_misses()).awaited.contains(path)
    }

    /// The file whose path differs from this one at most in case or Unicode form.
    pub fn file_spelt_like(&self, path: &str) -> Option<FileId> {
        let index = || self.files.iter().zip(0..).map(|(file, id)| (folded(&file.path), FileId(id))).collect();
        self.folded_paths.get_or_init(index).get(&folded(path)).copied()
    }

    fn find_near_misses(&self) -> NearMisses {
        let leaves = || (0..self.leaves.len() as u32).map(LeafId);
        let is_lost = |&id: &LeafId| {
            let (leaf, reach) = (&self[id], self[id].reference.reach);
            leaf.operation != Some(Operation::Delete)
                && leaf.content != Content::Unknown
                && self[leaf.sequence].checked
                && !matches!(reach, Reach::Found | Reach::Unreadable)
        };
        let lost: Vec<LeafId> = leaves().filter(is_lost).collect();
        let mut found = NearMisses::default();
        if lost.is_empty() {
            return found;
        }
        let by_stated_checksum: HashMap<String, FileId> = leaves()
            .filter_map(|leaf| Some((self.leaf_text(leaf, "checksum").to_lowercase(), self[leaf].reference.file?)))
            .collect();
        let is_unreferenced = |&file: &FileId| !self.is_referenced(file);
        let unreferenced: Vec<FileId> =
            self.checked_sequences().flat_map(|id| self[id].files()).filter(is_unreferenced).collect();
        let by_checksum: HashMap<_, FileId> = unreferenced
            .iter()
            .filter_map(|&file| Some(((self[file].sequence, self.own_checksum(file).ok()?), file)))
            .collect();
        let by_name: HashMap<_, FileId> =
            unreferenced.iter().map(|&file| ((self[file].sequence, self[file].name()), file)).collect();

        for leaf in lost {
            found.awaited.insert(self[leaf].reference.path.clone());
            let (href, sequence) = (self.href(leaf), self[leaf].sequence);
            let with_slashes = href.trim().replace('\\', "/");
            let intended = self.resolve(self.href_holder(leaf), &with_slashes);
            let by_path = self.file_spelt_like(&intended).map(|file| match &self[file].path {
                _ if href.contains('\\') => (file, Likeness::Backslashes),
                actual if *actual != intended && actual.to_lowercase() == intended.to_lowercase() => {
                    (file, Likeness::Case)
                }
                _ => (file, Likeness::Spelling),
            });
            let checksum = self.leaf_text(leaf, "checksum").trim().to_lowercase();
            let by_content = by_checksum
                .get(&(sequence, checksum.as_str()))
                .or_else(|| by_stated_checksum.get(&checksum).filter(|_| !checksum.is_empty()));
            let meant = by_path
                .or_else(|| by_content.map(|&file| (file, Likeness::Content)))
                .or_else(|| by_name.get(&(sequence, path::name(&with_slashes))).map(|&file| (file, Likeness::Name)));
            if let Some(meant) = meant {
                found.by_leaf.insert(leaf, meant);
                found.by_file.entry(meant.0).or_default().push(leaf);
            }
        }
        found
    }
}
