//! The facts that need a file's bytes. Each is computed once, and a read for one yields the others in passing.

use std::collections::HashMap;
use std::io::{self, Cursor};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, OnceLock};

use super::pdf::PdfFacts;
use super::{Dossier, FileId, FolderId, Format, SequenceId};
use crate::formats::digest::{Algorithm, Digested, LineEnds, fill};
use crate::formats::office::{self, Office, Sheet};
use crate::formats::xml::Document;
use crate::formats::{sniff, xpt};
use crate::source::limits::Limit;
use crate::source::{Bytes, Opened};

const CHANGED: &str = "it changed during the check";
/// Small files other than PDFs are kept, up to a total, since several rules may open each.
const KEPT_BELOW: u64 = 64 << 10;
const KEPT_IN_ALL: u64 = 32 << 20;
const SIGNATURE: usize = 8;

#[derive(Default)]
pub(super) struct Facts {
    /// By algorithm.
    checksums: [OnceLock<Result<Box<str>, Box<str>>>; 2],
    /// Its type and its first bytes.
    start: OnceLock<Option<(&'static str, [u8; SIGNATURE])>>,
    kept: OnceLock<Bytes>,
    has_changed: AtomicBool,
    xml: OnceLock<Box<Xml>>,
    pub pdf: OnceLock<Box<PdfFacts>>,
    office: OnceLock<Option<Box<Office>>>,
    dataset: OnceLock<Option<Box<Result<xpt::Header, xpt::Problem>>>>,
}

struct Xml {
    document: Document,
    read_error: Option<String>,
}

/// For each size that several files share, those files and the previous copy of each.
pub(super) type Copies = HashMap<u64, (Vec<FileId>, OnceLock<HashMap<FileId, FileId>>)>;

fn start_of(content: &[u8]) -> (&'static str, [u8; SIGNATURE]) {
    let signature = std::array::from_fn(|at| content.get(at).copied().unwrap_or(0));
    (sniff::content_type(&content[..content.len().min(sniff::HEAD as usize)]), signature)
}

impl Dossier {
    pub fn open(&self, id: FileId) -> io::Result<Box<dyn Opened + '_>> {
        match (&self[id], self[id].facts.kept.get()) {
            (file, _) if file.special => Err(io::Error::other("not a regular file")),
            (_, Some(kept)) => Ok(Box::new(Cursor::new((**kept).as_ref()))),
            (file, None) => Limit::FileMb.admit(file.size).and_then(|()| self.source.open(&file.path)),
        }
    }

    /// The whole of an XML or text file.
    pub fn read(&self, id: FileId) -> io::Result<Bytes> {
        Limit::XmlMb.admit(self[id].size)?;
        self.load_bytes(id)
    }

    pub fn load_bytes(&self, id: FileId) -> io::Result<Bytes> {
        let bytes = self.open(id)?.whole()?;
        let content = (*bytes).as_ref();
        self.learn_from_start(id, &bytes);
        // A PDF of the history is opened for its links, and its checksum may never be asked for.
        let is_needed = self[self[id].sequence].checked || !self.is_pdf(id);
        if is_needed && content.len() as u64 == self[id].size && !self.has_checksum(id) {
            self.learn_checksum(id, Ok((self.algorithm_of(self[id].sequence).of(content), self[id].size)));
        }
        Ok(bytes)
    }

    /// `start` is the beginning of the file, or all of it.
    pub(super) fn learn_from_start(&self, id: FileId, start: &Bytes) {
        let (file, content) = (&self[id], (**start).as_ref());
        let (content_type, _) = file.facts.start.get_or_init(|| Some(start_of(content))).unwrap_or_default();
        let is_small = content.len() as u64 == file.size && file.size < KEPT_BELOW && !self.is_pdf(id);
        if is_small
            && file.facts.kept.get().is_none()
            && self.kept.fetch_add(file.size, Ordering::Relaxed) < KEPT_IN_ALL
        {
            let _ = file.facts.kept.set(start.clone());
        }
        if content_type == "xport"
            && let Ok(dataset) = xpt::Dataset::open(content, file.size)
        {
            let _ = file.facts.dataset.set(Some(Box::new(Ok(dataset.header))));
        }
    }

    fn start(&self, id: FileId) -> Option<(&'static str, [u8; SIGNATURE])> {
        *self[id].facts.start.get_or_init(|| Some(start_of(&self.read_head(id, sniff::HEAD).ok()?)))
    }

    pub fn content_type(&self, id: FileId) -> Option<&'static str> {
        Some(self.start(id)?.0)
    }

    pub(super) fn is_container(&self, id: FileId) -> bool {
        matches!(self.content_type(id), Some("zip" | "ole"))
    }

    pub(super) fn learn_office(&self, id: FileId, bytes: &Bytes) {
        self[id].facts.office.get_or_init(|| office::read((**bytes).as_ref()).map(Box::new));
    }

    pub fn office(&self, id: FileId) -> Option<&Office> {
        let read = || office::read((*self.is_container(id).then(|| self.load_bytes(id).ok())??).as_ref()).map(Box::new);
        self[id].facts.office.get_or_init(read).as_deref()
    }

    pub fn sheets(&self, id: FileId) -> Option<Vec<Sheet>> {
        office::read_sheets((*self.load_bytes(id).ok()?).as_ref())
    }

    /// The headers of a SAS dataset, if the file can be read.
    pub fn dataset(&self, id: FileId) -> Option<&Result<xpt::Header, xpt::Problem>> {
        let read =
            || Some(Box::new(xpt::Dataset::open(self.open(id).ok()?, self[id].size).map(|dataset| dataset.header)));
        self[id].facts.dataset.get_or_init(read).as_deref()
    }

    /// The first `count` bytes.
    pub fn head(&self, id: FileId, count: u64) -> io::Result<Vec<u8>> {
        let count = count.min(self[id].size);
        match self[id].facts.start.get() {
            Some(Some((_, signature))) if count <= SIGNATURE as u64 => Ok(signature[..count as usize].to_vec()),
            // A small file is kept, which spares a second opening.
            _ if self[id].size < KEPT_BELOW => {
                Ok((*self.load_bytes(id)?).as_ref().iter().copied().take(count as usize).collect())
            }
            _ => self.read_head(id, count),
        }
    }

    fn read_head(&self, id: FileId, count: u64) -> io::Result<Vec<u8>> {
        let mut bytes = vec![0; count.min(self[id].size).min(Limit::XmlMb.get()) as usize];
        let length = fill(&mut self.open(id)?, &mut bytes)?;
        bytes.truncate(length);
        Ok(bytes)
    }

    /// The algorithm of a sequence's checksums.
    pub fn algorithm_of(&self, sequence: SequenceId) -> Algorithm {
        match self[sequence].format {
            Format::V3 => Algorithm::Md5,
            Format::V4 => Algorithm::Sha256,
        }
    }

    fn own_slot(&self, id: FileId) -> &OnceLock<Result<Box<str>, Box<str>>> {
        &self[id].facts.checksums[self.algorithm_of(self[id].sequence) as usize]
    }

    pub(super) fn has_checksum(&self, id: FileId) -> bool {
        self.own_slot(id).get().is_some()
    }

    pub(super) fn learn_checksum(&self, id: FileId, digested: Digested) {
        self.own_slot(id).get_or_init(|| self.judge_digest(id, digested));
    }

    fn judge_digest(&self, id: FileId, digested: Digested) -> Result<Box<str>, Box<str>> {
        match digested {
            Ok((checksum, length)) if length == self[id].size => Ok(checksum.into()),
            Ok(_) => Err(CHANGED.into()),
            Err(error) => Err(error.to_string().into()),
        }
    }

    /// The checksum in lower-case hex, or why the file cannot be read.
    pub fn checksum(&self, id: FileId, algorithm: Algorithm) -> Result<&str, &str> {
        let compute =
            || self.judge_digest(id, self.open(id).and_then(|opened| algorithm.of_stream(opened, self[id].size)));
        self[id].facts.checksums[algorithm as usize].get_or_init(compute).as_deref().map_err(|error| &**error)
    }

    /// The checksum that the file's own sequence calls for.
    pub fn own_checksum(&self, id: FileId) -> Result<&str, &str> {
        self.checksum(id, self.algorithm_of(self[id].sequence))
    }

    pub fn md5(&self, id: FileId) -> Result<&str, &str> {
        self.checksum(id, Algorithm::Md5)
    }

    pub fn checksum_with_line_ends(&self, id: FileId, algorithm: Algorithm, line_ends: LineEnds) -> Option<String> {
        algorithm.with_line_ends(self.open(id).ok()?, line_ends).ok()
    }

    /// Why the file cannot be read, if it cannot.
    pub fn read_error(&self, id: FileId) -> Option<&str> {
        let as_xml = self[id].facts.xml.get().and_then(|xml| xml.read_error.as_deref());
        let changed = self[id].facts.has_changed.load(Ordering::Relaxed).then_some(CHANGED);
        as_xml.or_else(|| self.own_checksum(id).err()).or(changed)
    }

    /// Lists a folder again, to find the files that are no longer as they were listed.
    pub(super) fn note_changes_in(&self, folder: FolderId) {
        let now = self.source.list(&self[folder].path).unwrap_or_default();
        for file in self[folder].files.iter().map(|&id| &self[id]) {
            let entry = now.binary_search_by(|entry| entry.name.as_str().cmp(file.name())).ok().map(|at| &now[at]);
            let is_same = entry.is_some_and(|entry| (entry.size, entry.modified) == (file.size, file.modified));
            file.facts.has_changed.store(!is_same, Ordering::Relaxed);
        }
    }

    /// The file as XML. One that cannot be read is an empty, and so malformed, document.
    pub fn xml(&self, id: FileId) -> &Document {
        let parse = || {
            let bytes = self.read(id);
            let read_error = bytes.as_ref().err().map(ToString::to_string);
            let bytes = bytes.unwrap_or_else(|_| Arc::new([]));
            Box::new(Xml { document: Document::parse((*bytes).as_ref()), read_error })
        };
        &self[id].facts.xml.get_or_init(parse).document
    }

    /// The nearest earlier file with the same bytes. Only files of the same size are hashed.
    pub fn previous_copy(&self, id: FileId) -> Option<FileId> {
        self.copy_among(id, self.copies.get_or_init(|| self.by_size((0..self.files.len() as u32).map(FileId))))
    }

    /// The like within the file's own sequence, which opens nothing of the history.
    pub fn previous_copy_in_sequence(&self, id: FileId) -> Option<FileId> {
        let sequence = &self[self[id].sequence];
        self.copy_among(id, sequence.copies.get_or_init(|| self.by_size(sequence.files())))
    }

    fn by_size(&self, files: impl Iterator<Item = FileId>) -> Copies {
        let mut by_size = Copies::new();
        files.for_each(|file| by_size.entry(self[file].size).or_default().0.push(file));
        by_size.retain(|_, (files, _)| files.len() > 1);
        by_size
    }

    fn copy_among(&self, id: FileId, by_size: &Copies) -> Option<FileId> {
        let (files, previous) = by_size.get(&self[id].size)?;
        let link = || {
            let mut latest = HashMap::new();
            files.iter().filter_map(|&file| Some((file, latest.insert(self.own_checksum(file).ok()?, file)?))).collect()
        };
        previous.get_or_init(link).get(&id).copied()
    }

    /// Frees what only rules need, so that the reports of a whole archive fit in memory.
    pub fn forget_contents(&mut self) {
        for file in &mut self.files {
            (file.facts.pdf, file.facts.kept, file.facts.dataset) = Default::default();
        }
    }
}
