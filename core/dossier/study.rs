//! Studies: the chains of study tagging files (STFs), and the contexts of use with one study keyword.

use std::collections::HashMap;

use super::message::Content;
use super::reference::Reach;
use super::{BackboneId, BackboneKind, Dossier, FileId, Format, LeafId, Operation, SequenceId, StfId, StudyId};
use crate::formats::xml::{ElementId, decode_text};

pub struct Stf {
    pub backbone: BackboneId,
    /// The first leaf that names its file.
    pub leaf: LeafId,
    pub study: StudyId,
    pub study_id: String,
    pub title: String,
    pub entries: Vec<Entry>,
}

/// A `doc-content`, which tags one leaf.
pub struct Entry {
    pub element: ElementId,
    pub reach: Reach,
    pub leaf: Option<LeafId>,
    pub tags: Vec<String>,
}

#[derive(Default)]
pub struct Study {
    pub stfs: Vec<StfId>,
    /// Its leaves of eCTD 4.0.
    pub leaves: Vec<LeafId>,
}

impl Dossier {
    pub(super) fn read_studies(&mut self) {
        // The latest STF of each study id at each position.
        let mut latest: HashMap<(String, String), StfId> = HashMap::new();
        for leaf in (0..self.leaves.len() as u32).map(LeafId) {
            let Some(file) = self[leaf].reference.file.filter(|&file| self.is_new_stf(leaf, file)) else { continue };
            let id = StfId(self.stfs.len() as u32);
            let backbone = self.add_backbone(file, BackboneKind::Stf);
            let text = |name| {
                let tree = self.xml(file).tree.as_ref().ok()?;
                Some(tree[tree.child(tree.child(tree.root(), "study-identifier")?, name)?].text.trim().to_owned())
            };
            let (study_id, title) = (text("study-id").unwrap_or_default(), text("title").unwrap_or_default());
            let modified = self[leaf].history.target.and_then(|target| self[self[target].reference.file?].stf);
            // An STF that should have appended, and is `new`, still belongs to its study.
            let namesake = latest.insert((study_id.clone(), self.position(leaf).to_owned()), id);
            let earlier = modified.or(namesake.filter(|&other| self.stf_sequence(other) < self[leaf].sequence));
            let study = earlier.map_or(StudyId(self.studies.len() as u32), |earlier| self[earlier].study);
            if earlier.is_none() {
                self.studies.push(Study::default());
            }
            let entries = self.read_entries(file);
            for tagged in entries.iter().filter_map(|entry| entry.leaf) {
                self.taggers.entry(tagged).or_default().push(id);
            }
            self[study].stfs.push(id);
            self[file].stf = Some(id);
            self.stfs.push(Stf { backbone, leaf, study, study_id, title, entries });
        }
        self.group_contexts();
    }

    /// A study of eCTD 4.0 carries on that of 3.2.2 with the same id in the same section.
    fn group_contexts(&mut self) {
        let key = |id: &str, leaf: LeafId| (id.to_owned(), self.section(leaf).to_owned());
        let mut studies: HashMap<_, StudyId> =
            self.stfs.iter().map(|stf| (key(&stf.study_id, stf.leaf), stf.study)).collect();
        let adding = self
            .contexts
            .iter()
            .filter_map(|context| context.leaf)
            .filter(|&leaf| self[leaf].operation != Some(Operation::Delete));
        let members: Vec<_> = adding.filter_map(|leaf| Some((key(self.study_keyword(leaf)?.0, leaf), leaf))).collect();
        for (key, leaf) in members {
            let study = *studies.entry(key).or_insert_with(|| {
                self.studies.push(Study::default());
                StudyId(self.studies.len() as u32 - 1)
            });
            self[study].leaves.push(leaf);
            self.study_of.insert(leaf, study);
        }
    }

    fn keyword_value(&self, leaf: LeafId, attribute: &str) -> Option<&str> {
        let attributes = &self[self[leaf].context.and(self[leaf].heading)?].attributes;
        attributes.iter().find(|(name, _)| name == attribute).map(|(_, value)| value.as_str())
    }

    /// The id and the title in the study keyword of an eCTD 4.0 leaf.
    pub fn study_keyword(&self, leaf: LeafId) -> Option<(&str, &str)> {
        let name = self.keyword_value(leaf, "study")?;
        Some(name.split_once("_$").unwrap_or((name, "")))
    }

    /// A leaf's file-tags. The document type of eCTD 4.0 is spelt like one.
    pub fn tags(&self, leaf: LeafId) -> Vec<String> {
        let entries = self.taggers(leaf).iter().flat_map(|&stf| &self[stf].entries);
        let of_stfs = entries.filter(|entry| entry.leaf == Some(leaf)).flat_map(|entry| entry.tags.clone());
        of_stfs.chain(self.keyword_value(leaf, "document-type").map(|name| name.replace(' ', "-"))).collect()
    }

    /// A study's leaves of eCTD 4.0 up to a sequence, ended ones included.
    pub fn study_contexts(&self, id: StudyId, sequence: SequenceId) -> &[LeafId] {
        let leaves = &self[id].leaves;
        &leaves[..leaves.partition_point(|&leaf| self[leaf].sequence <= sequence)]
    }

    /// Only the start of a file is read to tell, since other XML beside it can be large.
    fn is_new_stf(&self, leaf: LeafId, file: FileId) -> bool {
        let could_be = self[file].extension() == "xml" && self[file].backbone.is_none() && self[file].stf.is_none();
        let has_root = || {
            self[file].name() != "define.xml"
                && self.head(file, 4096).is_ok_and(|head| decode_text(&head).contains("ectd:study"))
        };
        could_be
            && self[leaf].context.is_none()
            && self.section(leaf).starts_with(['3', '4', '5'])
            && (self[file].name().to_lowercase().starts_with("stf-") || has_root())
    }

    fn read_entries(&self, file: FileId) -> Vec<Entry> {
        let Ok(tree) = &self.xml(file).tree else { return Vec::new() };
        let entry = |element: ElementId| {
            let href = tree[element].value("xlink:href").unwrap_or_default().trim();
            let (place, id) = href.split_once('#').unwrap_or((href, ""));
            let reference = self.follow(file, place);
            let backbone = reference.file.and_then(|file| self[file].backbone);
            let leaf = backbone.and_then(|backbone| self[backbone].leaf_by_id.get(id).copied());
            let reach = match backbone {
                Some(backbone) if !self.is_well_formed(backbone) => Reach::Unreadable,
                _ if reference.file.is_some() && leaf.is_none() => Reach::NoLeaf,
                _ => reference.reach,
            };
            let tags = tree[element].children.iter().filter(|&&child| &*tree[child].name == "file-tag");
            Entry {
                element,
                reach,
                leaf,
                tags: tags.filter_map(|&tag| Some(tree[tag].value("name")?.to_owned())).collect(),
            }
        };
        tree.ids().filter(|&id| &*tree[id].name == "doc-content").map(entry).collect()
    }

    pub fn stf_sequence(&self, id: StfId) -> SequenceId {
        self[self[id].leaf].sequence
    }

    pub fn stfs_in(&self, sequence: SequenceId) -> impl Iterator<Item = StfId> + use<> {
        let before = |limit: u32| self.stfs.partition_point(|stf| self[stf.leaf].sequence.0 < limit) as u32;
        (before(sequence.0)..before(sequence.0 + 1)).map(StfId)
    }

    /// The STFs that name a leaf.
    pub fn taggers(&self, leaf: LeafId) -> &[StfId] {
        self.taggers.get(&leaf).map_or(&[], Vec::as_slice)
    }

    /// The studies that a sequence adds an STF or a context to, or deletes a document of.
    pub fn studies_in(&self, sequence: SequenceId) -> Vec<StudyId> {
        let deleted = self[sequence]
            .leaves()
            .filter(|&leaf| self[leaf].operation == Some(Operation::Delete))
            .filter_map(|leaf| self[leaf].history.target);
        let earlier =
            deleted.flat_map(|target| self.taggers(target)).copied().filter(|&stf| self.stf_sequence(stf) <= sequence);
        let mut studies: Vec<StudyId> = self.stfs_in(sequence).chain(earlier).map(|stf| self[stf].study).collect();
        let changed = self[sequence].leaves().flat_map(|leaf| [Some(leaf), self[leaf].history.target]).flatten();
        if self[sequence].format == Format::V4 {
            studies.extend(changed.filter_map(|leaf| self.study_of.get(&leaf)));
        }
        studies.sort();
        studies.dedup();
        studies
    }

    pub fn stfs_as_of(&self, id: StudyId, sequence: SequenceId) -> &[StfId] {
        let stfs = &self[id].stfs;
        &stfs[..stfs.partition_point(|&stf| self.stf_sequence(stf) <= sequence)]
    }

    /// The entries of a study whose leaves are in effect as of a sequence.
    pub fn study_entries(&self, id: StudyId, sequence: SequenceId) -> impl Iterator<Item = (StfId, &Entry)> {
        let entries = self
            .stfs_as_of(id, sequence)
            .iter()
            .flat_map(|&stf| self[stf].entries.iter().map(move |entry| (stf, entry)));
        entries.filter(move |(_, entry)| entry.leaf.is_some_and(|leaf| self.state_as_of(leaf, sequence).is_current()))
    }

    /// Whether each earlier part of a study could be read.
    pub fn is_study_complete(&self, id: StudyId, sequence: SequenceId) -> bool {
        let is_hidden = |reach| matches!(reach, Reach::AbsentSequence | Reach::OtherApplication | Reach::Unreadable);
        let knows_contexts =
            self.study_contexts(id, sequence).iter().all(|&leaf| self[leaf].content != Content::Unknown)
                && (self[sequence].format == Format::V3 || self[sequence].has_whole_history);
        knows_contexts
            && self.stfs_as_of(id, sequence).iter().map(|&stf| &self[stf]).all(|stf| {
                self.is_well_formed(stf.backbone)
                    && !is_hidden(self[stf.leaf].history.reference.reach)
                    && !stf.entries.iter().any(|entry| is_hidden(entry.reach))
            })
    }
}
