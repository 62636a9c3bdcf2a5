//! References into other applications, where the user has supplied those too.

use std::collections::HashMap;

use super::{Dossier, LeafId, Reach};

/// What was found in the other applications, for the leaves that lead there.
#[derive(Default)]
pub struct Elsewhere {
    /// The MD5 of the file that `xlink:href` names, or `None` if there is none.
    pub files: HashMap<LeafId, Option<String>>,
    /// Whether `modified-file` names a leaf.
    pub targets: HashMap<LeafId, bool>,
}

impl Dossier {
    /// `load` gives the supplied application of a name. It is asked only for those that leaves name.
    pub fn look_elsewhere(&mut self, mut load: impl FnMut(&str) -> Option<Dossier>) {
        let mut loaded: HashMap<String, Option<Dossier>> = HashMap::new();
        let mut found = Elsewhere::default();
        for leaf in (0..self.leaves.len() as u32).map(LeafId) {
            for (reference, is_target) in [(&self[leaf].reference, false), (&self[leaf].history.reference, true)] {
                let place = reference.path.strip_prefix("../").filter(|_| reference.reach == Reach::OtherApplication);
                let Some((name, path)) = place.and_then(|place| place.split_once('/')) else { continue };
                let Some(other) = loaded.entry(name.to_owned()).or_insert_with(|| load(name)) else { continue };
                if path.split('/').next().and_then(|sequence| other.sequence_named(sequence)).is_none() {
                    continue;
                }
                let file = other.file_at(path);
                if is_target {
                    let id = self.modified_file(leaf).trim().split_once('#').map_or("", |(_, id)| id);
                    let backbone = file.and_then(|file| other[file].backbone);
                    found
                        .targets
                        .insert(leaf, backbone.is_some_and(|backbone| other[backbone].leaf_by_id.contains_key(id)));
                } else {
                    found.files.insert(leaf, file.and_then(|file| Some(other.md5(file).ok()?.to_owned())));
                }
            }
        }
        self.elsewhere = found;
    }
}
