//! The digest of the files that a check rests on.

use rayon::prelude::*;

use super::Dossier;
use crate::formats::digest::sha256_of;

impl Dossier {
    /// Covers each file's path, size and checksum, which a check computes anyway. Of the history only the backbones are
    /// hashed, so that checking one sequence does not read the whole application.
    pub fn digest(&self) -> String {
        let files: Vec<_> = self.sequences.iter().flat_map(|sequence| sequence.files()).collect();
        let describe = |&id| {
            let file: &super::File = &self[id];
            let is_hashed =
                !file.special && (self[file.sequence].checked || file.backbone.is_some() || file.stf.is_some());
            let content = if is_hashed { self.own_checksum(id).unwrap_or("unreadable") } else { "-" };
            format!("{}\t{}\t{content}\n", file.path, file.size)
        };
        let mut lines: Vec<String> = files.par_iter().map(describe).collect();
        lines.sort();
        format!("sha256:{}", sha256_of(lines.concat().as_bytes()))
    }
}
