//! Builds the graph: lists the files, reads the backbones, then links leaves to files and targets.

use std::collections::HashMap;
use std::sync::OnceLock;

use anyhow::{Result, anyhow};
use rayon::prelude::*;

use super::discover::is_number;
use super::{BackboneKind, Dossier, File, FileId, Folder, FolderId, Format, Sequence, SequenceId, Submission};
use crate::source::{EntryKind, path};

/// Which sequences to check. The others are read as history.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub enum Selection {
    /// The sequence that the path points into, or else all of them.
    #[default]
    AsGiven,
    Latest,
    Named(String),
}

impl From<Option<&str>> for Selection {
    fn from(text: Option<&str>) -> Self {
        match text {
            None => Self::AsGiven,
            Some("latest") => Self::Latest,
            Some(name) => Self::Named(name.to_owned()),
        }
    }
}

impl Selection {
    fn pick(&self, submission: &Submission) -> Result<Option<String>> {
        let names = &submission.sequences;
        match self {
            Self::AsGiven => Ok(submission.named_sequence.clone()),
            Self::Latest => Ok(names.last().cloned()),
            Self::Named(wanted) => {
                let same_number = |name: &&String| is_number(wanted) && name.parse::<u64>().ok() == wanted.parse().ok();
                let found = names.iter().find(|name| *name == wanted).or_else(|| names.iter().find(same_number));
                let missing = || anyhow!("{} has no sequence {wanted}; it has {}", submission.name, names.join(", "));
                found.cloned().map(Some).ok_or_else(missing)
            }
        }
    }
}

impl Dossier {
    pub fn load(submission: Submission, selection: &Selection) -> Result<Self> {
        let only = selection.pick(&submission)?;
        let mut dossier = Self {
            source: submission.source,
            name: submission.name,
            is_named: submission.is_named,
            sequences: Vec::new(),
            folders: Vec::new(),
            files: Vec::new(),
            backbones: Vec::new(),
            headings: Vec::new(),
            leaves: Vec::new(),
            stfs: Vec::new(),
            studies: Vec::new(),
            contexts: Vec::new(),
            documents: Vec::new(),
            definitions: Vec::new(),
            register: Default::default(),
            message_schema: OnceLock::new(),
            study_of: HashMap::new(),
            taggers: HashMap::new(),
            elsewhere: Default::default(),
            cumulative: false,
            file_by_path: HashMap::new(),
            folder_by_path: HashMap::new(),
            near_misses: OnceLock::new(),
            copies: OnceLock::new(),
            kept: Default::default(),
            folded_paths: OnceLock::new(),
            backlinks: OnceLock::new(),
        };
        for name in submission.sequences {
            let checked = only.as_ref().is_none_or(|only| *only == name);
            dossier.list_sequence(name, checked);
        }
        dossier.read_backbones();
        dossier.link_files();
        dossier.resolve_lifecycle();
        dossier.read_studies();
        Ok(dossier)
    }

    fn list_sequence(&mut self, name: String, checked: bool) {
        let sequence = SequenceId(self.sequences.len() as u32);
        let (first_folder, first_file) = (self.folders.len() as u32, self.files.len() as u32);
        let mut pending = vec![(name.clone(), None)];
        while let Some((folder_path, parent)) = pending.pop() {
            let folder = FolderId(self.folders.len() as u32);
            let listing = self.source.list(&folder_path);
            let error = listing.as_ref().err().map(ToString::to_string);
            self.folder_by_path.insert(folder_path.clone(), folder);
            self.folders.push(Folder {
                path: folder_path,
                sequence,
                parent,
                folders: Vec::new(),
                files: Vec::new(),
                error,
            });
            if let Some(parent) = parent {
                self[parent].folders.push(folder);
            }
            let first_child = pending.len();
            for entry in listing.unwrap_or_default() {
                let entry_path = path::join(&self[folder].path, &entry.name);
                if entry.kind == EntryKind::Folder {
                    pending.push((entry_path, Some(folder)));
                    continue;
                }
                let file = FileId(self.files.len() as u32);
                self.file_by_path.insert(entry_path.clone(), file);
                self.files.push(File::new(entry_path, sequence, folder, &entry));
                self[folder].files.push(file);
            }
            pending[first_child..].reverse();
        }
        self.sequences.push(Sequence {
            number: name.parse().ok().filter(|_| is_number(&name)),
            name,
            checked,
            format: Format::V3,
            has_whole_history: false,
            index: None,
            regional: None,
            dropped: Vec::new(),
            copies: OnceLock::new(),
            folders: first_folder..self.folders.len() as u32,
            files: first_file..self.files.len() as u32,
            backbones: 0..0,
            headings: 0..0,
            leaves: 0..0,
            contexts: 0..0,
            documents: 0..0,
            definitions: 0..0,
        });
        self[sequence].format = self.detect_format(sequence);
    }

    fn read_backbones(&mut self) {
        let sequences: Vec<SequenceId> = self.sequence_ids().collect();
        let found: Vec<Vec<(FileId, BackboneKind)>> =
            sequences.par_iter().map(|&id| self.parse_backbones(id)).collect();
        for &(file, _) in found.iter().flatten().filter(|(_, kind)| *kind == BackboneKind::Message) {
            self.register_message(file);
        }
        for (id, files) in sequences.into_iter().zip(found) {
            self.note_history(id);
            let (backbones, headings, leaves) = (self.backbones.len(), self.headings.len(), self.leaves.len());
            for (file, kind) in files {
                let backbone = self.add_backbone(file, kind);
                let sequence = &mut self[id];
                let role = if kind == BackboneKind::Regional { &mut sequence.regional } else { &mut sequence.index };
                role.get_or_insert(backbone);
            }
            self[id].backbones = backbones as u32..self.backbones.len() as u32;
            self[id].headings = headings as u32..self.headings.len() as u32;
            self[id].leaves = leaves as u32..self.leaves.len() as u32;
        }
    }

    /// Finds a sequence's backbones, misnamed and misplaced ones too, so that such a fault is one
    /// finding and not one for each file that the backbone names.
    fn parse_backbones(&self, id: SequenceId) -> Vec<(FileId, BackboneKind)> {
        if self[id].format == Format::V4 {
            let message = self.find_message(id).inspect(|&file| _ = self.xml(file));
            return Vec::from_iter(message.map(|file| (file, BackboneKind::Message)));
        }
        let index = self.find_index(id);
        let mut regionals = index.map(|index| self.regionals_named_by(index)).unwrap_or_default();
        let by_name = self[id].files().filter(|&file| region_in_name(self[file].name()).is_some());
        // Outside Module 1 such a name may be an ordinary document, unless no other backbone is found.
        let (in_m1, elsewhere): (Vec<FileId>, Vec<FileId>) = by_name.partition(|&file| self[file].module() == Some(1));
        for file in in_m1 {
            if !regionals.contains(&file) {
                regionals.push(file);
            }
        }
        if regionals.is_empty() {
            regionals.extend(elsewhere.first());
        }
        let index = index.map(|file| (file, BackboneKind::Index));
        let backbones: Vec<_> =
            index.into_iter().chain(regionals.into_iter().map(|file| (file, BackboneKind::Regional))).collect();
        for &(file, _) in &backbones {
            self.xml(file);
        }
        backbones
    }

    fn find_index(&self, id: SequenceId) -> Option<FileId> {
        let has_ich_root = |file: &FileId| self.root_name(*file) == Some("ectd:ectd");
        let top = || self[self[id].folder()].files.iter().copied();
        let named_index = |file: &FileId| self[*file].name().eq_ignore_ascii_case("index.xml");
        self.file_at(&path::join(&self[id].name, "index.xml"))
            .or_else(|| top().find(named_index))
            .or_else(|| top().filter(|&file| self[file].name().to_lowercase().contains(".xml")).find(has_ich_root))
            .or_else(|| self[id].files().filter(named_index).find(has_ich_root))
    }

    /// The XML files of the same sequence that the leaves of Module 1 in `index.xml` name.
    fn regionals_named_by(&self, index: FileId) -> Vec<FileId> {
        let Ok(tree) = &self.xml(index).tree else { return Vec::new() };
        let modules = tree[tree.root()].children.iter().filter(|&&module| tree[module].name.starts_with("m1-"));
        let mut files: Vec<FileId> = modules
            .flat_map(|&module| tree.descendants(module))
            .filter_map(|leaf| self.follow(index, tree[leaf].value("xlink:href")?).file)
            .filter(|&file| {
                file != index && self[file].sequence == self[index].sequence && self[file].extension() == "xml"
            })
            .collect();
        let mut seen = std::collections::HashSet::new();
        files.retain(|&file| seen.insert(file));
        files
    }

    pub(super) fn root_name(&self, file: FileId) -> Option<&str> {
        let tree = self.xml(file).tree.as_ref().ok()?;
        Some(&tree[tree.root()].name)
    }
}

/// The `xx` of `xx-regional.xml` or `xx-regional-index.xml`.
pub(super) fn region_in_name(name: &str) -> Option<String> {
    let name = name.to_lowercase();
    let region = name.strip_suffix("-regional.xml").or_else(|| name.strip_suffix("-regional-index.xml"))?;
    (2..=3).contains(&region.len()).then(|| region.to_owned())
}
