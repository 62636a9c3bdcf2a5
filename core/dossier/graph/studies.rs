//! The members of study tagging files and studies.

use super::value::record;
use super::{Node, Value, members};
use crate::dossier::study::Entry;
use crate::dossier::{Dossier, LeafId, SequenceId, StfId, StudyId};

members! { STF |d, Node::Stf(id)|
    /// The STF as an XML instance, with its root element and its violations.
    backbone -> "backbone" = d[id].backbone;
    /// Its file.
    file -> "file" = d[d[id].backbone].file;
    /// The first leaf that names its file.
    leaf -> "leaf" = d[id].leaf;
    /// The sequence of that leaf.
    sequence -> "sequence" = d.stf_sequence(id);
    /// Its `study-id`, trimmed.
    study_id -> "text" = &d[id].study_id;
    /// The title of its study, trimmed.
    title -> "text" = &d[id].title;
    /// Its study, as of its sequence.
    study -> "study" = Node::Study(d[id].study, d.stf_sequence(id));
    /// The STF before it in its study.
    previous -> "stf?" = d[d[id].study].stfs.iter().copied().rfind(|&other| other < id);
    /// The earlier STFs of other studies that have the same `study-id` and have not been deleted or replaced.
    namesakes -> "[stf]" = Value::list((0..id.0).map(StfId).filter(|&other| {
        d[other].study_id == d[id].study_id && d[other].study != d[id].study && d.state_as_of(d[other].leaf, d.stf_sequence(id)).is_current()
    }));
    /// Each `doc-content`: its `element`, the `leaf` that it names, `reach` as a leaf's `target_reach`, the names of its `tags`, and the `stf`.
    documents -> "[map]" = Value::list(d[id].entries.iter().map(|entry| document(d, id, entry)));
}

fn document(dossier: &Dossier, stf: StfId, entry: &Entry) -> Value {
    let element = Node::Element(dossier[dossier[stf].backbone].file, entry.element);
    record! { element: element, leaf: entry.leaf, reach: entry.reach.name(), tags: &entry.tags, stf: stf }
}

members! { STUDY |d, Node::Study(id, sequence)|
    /// The `study-id` of its latest STF, or the id in its latest study keyword.
    id -> "text" = identity(d, id, sequence).0;
    /// The title that goes with that.
    title -> "text" = identity(d, id, sequence).1;
    /// The CTD number of its heading.
    section -> "text" = d.section(d.latest_leaf(id, sequence));
    /// The sequence as of which it is seen. `each: study` visits a study once for each sequence that changes it.
    sequence -> "sequence" = sequence;
    /// Its latest STF. A study that began in eCTD 4.0 has none.
    stf -> "stf?" = d.latest_stf(id, sequence);
    /// Its chain of STFs.
    stfs -> "[stf]" = d.stfs_as_of(id, sequence);
    /// False if a part of it lies in a sequence that was not supplied, or cannot be read.
    complete -> "bool" = d.is_study_complete(id, sequence);
    /// Its leaves that are in effect.
    leaves -> "[leaf]" = Value::list(d.study_entries(id, sequence).filter_map(|(_, entry)| entry.leaf).chain(current_contexts(d, id, sequence)));
    /// The `documents` of its STFs whose leaves are in effect, and the like for its contexts of use.
    documents -> "[map]" = Value::list(d.study_entries(id, sequence).map(|(stf, entry)| document(d, stf, entry)).chain(
        current_contexts(d, id, sequence).map(|leaf| record! {
            element: Node::Element(d[d[leaf].backbone].file, d[leaf].element), leaf: leaf, reach: "found", tags: d.tags(leaf), stf: Value::None,
        })
    ));
}

fn current_contexts(dossier: &Dossier, id: StudyId, sequence: SequenceId) -> impl Iterator<Item = LeafId> {
    let leaves = dossier.study_contexts(id, sequence).iter().copied();
    leaves.filter(move |&leaf| dossier.state_as_of(leaf, sequence).is_current())
}

fn identity(dossier: &Dossier, id: StudyId, sequence: SequenceId) -> (&str, &str) {
    let of_stf = || dossier.latest_stf(id, sequence).map(|stf| (&*dossier[stf].study_id, &*dossier[stf].title));
    dossier.study_keyword(dossier.latest_leaf(id, sequence)).or_else(of_stf).unwrap_or_default()
}

impl Dossier {
    fn latest_stf(&self, id: StudyId, sequence: SequenceId) -> Option<StfId> {
        self.stfs_as_of(id, sequence).last().or(self[id].stfs.first()).copied()
    }

    /// The first context of its latest sequence, or else the leaf of its latest STF.
    fn latest_leaf(&self, id: StudyId, sequence: SequenceId) -> LeafId {
        let contexts = self.study_contexts(id, sequence);
        let of_contexts =
            contexts.chunk_by(|&a, &b| self[a].sequence == self[b].sequence).next_back().map(|run| run[0]);
        let of_stf = || self.latest_stf(id, sequence).map(|stf| self[stf].leaf);
        of_contexts.or_else(of_stf).unwrap_or_else(|| self[id].leaves[0])
    }

    /// The node that findings on a study point at.
    pub(super) fn study_anchor(&self, id: StudyId, sequence: SequenceId) -> Node {
        let leaf = self.latest_leaf(id, sequence);
        self.latest_stf(id, sequence).filter(|_| self[leaf].context.is_none()).map_or(Node::Leaf(leaf), Node::Stf)
    }
}
