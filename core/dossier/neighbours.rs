//! References into other applications, where the user has supplied those too.

use std::collections::HashMap;

use super::{ContextId, Dossier, LeafId, Reach};

/// What was found in the other applications, for the leaves that lead there.
#[derive(Default)]
pub struct Elsewhere {
    /// The checksum of the file that the leaf names, or `None` if there is no file.
    pub files: HashMap<LeafId, Option<String>>,
    /// Whether `modified-file` names a leaf.
    pub targets: HashMap<LeafId, bool>,
}

impl Dossier {
    /// `load` gives the supplied application at a place in `names`. It is asked only where leaves may lead.
    pub fn look_elsewhere(&mut self, names: &[&str], load: impl Fn(usize) -> Option<Dossier>) {
        let mut reused: Vec<ContextId> = (0..self.contexts.len() as u32).map(ContextId).collect();
        reused.retain(|&id| self.may_be_elsewhere(id));
        let mut leading_to: HashMap<String, Vec<(LeafId, bool, String)>> = HashMap::new();
        for leaf in (0..self.leaves.len() as u32).map(LeafId) {
            for (reference, is_target) in [(&self[leaf].reference, false), (&self[leaf].history.reference, true)] {
                let place = reference.path.strip_prefix("../").filter(|_| reference.reach == Reach::OtherApplication);
                if let Some((name, path)) = place.and_then(|place| place.split_once('/')) {
                    leading_to.entry(name.to_owned()).or_default().push((leaf, is_target, path.to_owned()));
                }
            }
        }
        for (index, &name) in names.iter().enumerate() {
            let references = leading_to.remove(name).unwrap_or_default();
            if name == self.name || references.is_empty() && reused.is_empty() {
                continue;
            }
            let Some(other) = load(index) else { continue };
            references.into_iter().for_each(|(leaf, is_target, path)| self.follow_into(&other, leaf, is_target, &path));
            reused.retain(|&id| !self.find_reused(&other, id));
        }
    }

    fn follow_into(&mut self, other: &Dossier, leaf: LeafId, is_target: bool, path: &str) {
        if path.split('/').next().and_then(|sequence| other.sequence_named(sequence)).is_none() {
            return;
        }
        let file = other.file_at(path);
        if is_target {
            let id = self.modified_file(leaf).trim().split_once('#').map_or("", |(_, id)| id);
            let backbone = file.and_then(|file| other[file].backbone);
            let is_there = backbone.is_some_and(|backbone| other[backbone].leaf_by_id.contains_key(id));
            self.elsewhere.targets.insert(leaf, is_there);
        } else {
            let algorithm = self.algorithm_of(self[leaf].sequence);
            let checksum = file.and_then(|file| Some(other.checksum(file, algorithm).ok()?.to_owned()));
            self.elsewhere.files.insert(leaf, checksum);
        }
    }

    /// A UUID does not say which application its document is in.
    fn may_be_elsewhere(&self, id: ContextId) -> bool {
        self[id].document.as_ref().is_some_and(|document| match document.reach {
            Reach::Missing | Reach::AbsentSequence => !document.is_leaf_reference,
            reach => reach == Reach::OtherApplication,
        })
    }

    fn find_reused(&mut self, other: &Dossier, id: ContextId) -> bool {
        let Some(document) = &mut self[id].document else { return false };
        document.reach = match document.is_leaf_reference.then(|| other.follow_leaf_reference(&document.id)) {
            None if other.document_with_id(&document.id).is_some() => Reach::Elsewhere,
            Some(Ok(_)) => Reach::Elsewhere,
            Some(Err(Reach::Missing)) => Reach::Missing,
            _ => return false,
        };
        true
    }
}
