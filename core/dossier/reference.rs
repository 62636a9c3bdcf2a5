//! Follows the references that backbones make: to a file, and to the leaf that another modifies.

use percent_encoding::percent_decode_str;

use super::discover::is_number;
use super::{Dossier, FileId, Format, LeafId};
use crate::source::path;

/// How far a reference could be followed.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Reach {
    /// There is no reference.
    #[default]
    None,
    Found,
    /// The place is within the supplied sequences, and no file is there.
    Missing,
    Absolute,
    /// It leads into a sequence folder that was not supplied.
    AbsentSequence,
    OtherApplication,
    /// It leaves the sequences, and not for another application.
    Outside,
    /// The backbone or folder that would hold the target cannot be read.
    Unreadable,
    /// The file exists, and the reference names no leaf of it.
    NoLeaf,
    /// The PDF exists, and has no such page.
    NoPage,
    /// The PDF exists, and has no such named destination.
    NoDestination,
    /// A web or e-mail address.
    Web,
    /// The document is sent only in a later sequence.
    Later,
    /// The document is in another application that was supplied.
    Elsewhere,
}

impl Reach {
    pub fn name(self) -> &'static str {
        match self {
            Self::None => "none",
            Self::Found => "found",
            Self::Missing => "missing",
            Self::Absolute => "absolute",
            Self::AbsentSequence => "absent-sequence",
            Self::OtherApplication => "other-application",
            Self::Outside => "outside",
            Self::Unreadable => "unreadable",
            Self::NoLeaf => "no-leaf",
            Self::NoPage => "no-page",
            Self::NoDestination => "no-destination",
            Self::Web => "web",
            Self::Later => "later",
            Self::Elsewhere => "elsewhere",
        }
    }
}

#[derive(Debug, Clone, Default)]
pub struct Reference {
    pub reach: Reach,
    /// From below the application folder. Empty if there is no reference, or an absolute one.
    pub path: String,
    pub file: Option<FileId>,
}

impl Dossier {
    /// Follows a URI reference that stands in the file `from`.
    pub fn follow(&self, from: FileId, reference: &str) -> Reference {
        let whole = self.follow_path(from, reference);
        if whole.file.is_some() || !reference.contains(['#', '%']) {
            return whole;
        }
        let without_fragment = reference.split_once('#').map_or(reference, |(path, _)| path);
        let decoded = self.follow_path(from, &percent_decode_str(without_fragment).decode_utf8_lossy());
        if decoded.reach == Reach::None { whole } else { decoded }
    }

    fn follow_path(&self, from: FileId, reference: &str) -> Reference {
        if reference.trim().is_empty() {
            return Reference::default();
        }
        if path::is_absolute(reference.trim_start()) {
            return Reference { reach: Reach::Absolute, ..Reference::default() };
        }
        let path = self.resolve(from, reference);
        let file = self.file_at(&path);
        let reach =
            if file.is_some() { Reach::Found } else { self.reach_of_absent(&path, self[self[from].sequence].format) };
        Reference { reach, path, file }
    }

    pub(super) fn resolve(&self, from: FileId, reference: &str) -> String {
        let path = path::resolve(path::parent(&self[from].path), reference);
        // A reference may climb out of the application folder and come back in by its name.
        let back_inside = path.strip_prefix("../").and_then(|rest| rest.strip_prefix(&self.name)?.strip_prefix('/'));
        back_inside.map(str::to_owned).unwrap_or(path)
    }

    fn reach_of_absent(&self, path: &str, format: Format) -> Reach {
        let parts: Vec<&str> = path.split('/').collect();
        match parts.as_slice() {
            ["..", application, sequence, _, ..] if *application != ".." && is_number(sequence) => {
                Reach::OtherApplication
            }
            [sequence, ..] if self.folder_at(sequence).is_some() => {
                let mut ancestors =
                    std::iter::successors(Some(path), |path| path.rsplit_once('/').map(|split| split.0));
                let nearest = ancestors.find_map(|folder| self.folder_at(folder));
                if nearest.is_some_and(|folder| self[folder].error.is_some()) {
                    Reach::Unreadable
                } else {
                    Reach::Missing
                }
            }
            [sequence, _, ..] if (sequence.len() == 4 || format == Format::V4) && is_number(sequence) => {
                Reach::AbsentSequence
            }
            _ => Reach::Outside,
        }
    }

    pub(super) fn link_files(&mut self) {
        for id in (0..self.leaves.len() as u32).map(LeafId) {
            let reference = self.follow(self.href_holder(id), self.href(id));
            if let Some(file) = reference.file {
                self[file].leaves.push(id);
            }
            self[id].reference = reference;
        }
    }

    /// The leaf that a leaf's `modified-file` names: by backbone and ID, or, as in DTD 3.0 and
    /// Japan's Module 1, by the path of its file.
    pub(super) fn find_target(&self, id: LeafId) -> (Reference, Option<LeafId>) {
        let leaf = &self[id];
        let from = self[leaf.backbone].file;
        let written = self.modified_file(id).trim();
        let (place, target_id) = written.split_once('#').unwrap_or((written, ""));
        let place = if place.is_empty() && !target_id.is_empty() { self[from].name() } else { place };
        let mut reference = self.follow(from, place);
        let Some(file) = reference.file else {
            if reference.reach == Reach::Missing && self.names_absent_backbone(&reference.path) {
                reference.reach = Reach::Unreadable;
            }
            return (reference, None);
        };
        let target = match self[file].backbone {
            Some(backbone) if !self.is_well_formed(backbone) => {
                reference.reach = Reach::Unreadable;
                return (reference, None);
            }
            Some(backbone) => self[backbone].leaf_by_id.get(target_id).copied(),
            None => {
                let earlier =
                    || self[file].leaves.iter().copied().filter(|&other| self[other].sequence < leaf.sequence);
                earlier().rfind(|&other| self.position(other) == self.position(id)).or_else(|| earlier().next_back())
            }
        };
        if target.is_none() {
            reference.reach = Reach::NoLeaf;
        }
        (reference, target)
    }

    /// Whether a path is where a sequence should have a backbone, and that sequence has a fault of
    /// its own: it has none there.
    fn names_absent_backbone(&self, path: &str) -> bool {
        let Some((sequence, rest)) = path.split_once('/') else { return false };
        let lacks_regional = self.sequence_named(sequence).is_some_and(|id| self[id].regional.is_none());
        rest == "index.xml" || lacks_regional && super::load::region_in_name(path::name(rest)).is_some()
    }
}
