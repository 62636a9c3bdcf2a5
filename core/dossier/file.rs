//! Files and folders, and the facts that need a file's bytes.

use std::collections::HashMap;
use std::io::{self, Read};
use std::sync::OnceLock;

use super::pdf::PdfFacts;
use super::{BackboneId, Dossier, FileId, FolderId, Format, LeafId, SequenceId};
use crate::formats::digest::{Algorithm, LineEnds};
use crate::formats::office::{self, Office, Sheet};
use crate::formats::sniff;
use crate::formats::xml::Document;
use crate::source::{Bytes, Entry, EntryKind, path};

/// The most that is read into memory of one XML or text file.
const TEXT_LIMIT: u64 = 256 << 20;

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
    /// A pipe, a device or a link that leaves the application. It is never opened.
    pub special: bool,
    pub leaves: Vec<LeafId>,
    pub documents: Vec<super::DocumentId>,
    pub backbone: Option<BackboneId>,
    pub stf: Option<super::StfId>,
    /// By algorithm.
    checksums: [OnceLock<Result<String, String>>; 2],
    xml: OnceLock<Box<Xml>>,
    content_type: OnceLock<Option<&'static str>>,
    pub(super) pdf: OnceLock<Box<PdfFacts>>,
    office: OnceLock<Option<Box<Office>>>,
}

struct Xml {
    document: Document,
    read_error: Option<String>,
}

/// For each size that several files share, those files and the previous copy of each.
pub(super) type Copies = HashMap<u64, (Vec<FileId>, OnceLock<HashMap<FileId, FileId>>)>;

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
            special: entry.kind == EntryKind::Special,
            leaves: Vec::new(),
            documents: Vec::new(),
            backbone: None,
            stf: None,
            checksums: Default::default(),
            xml: OnceLock::new(),
            content_type: OnceLock::new(),
            pdf: OnceLock::new(),
            office: OnceLock::new(),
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

    fn refuse_special(&self) -> io::Result<()> {
        if self.special { Err(io::Error::other("not a regular file")) } else { Ok(()) }
    }
}

impl Dossier {
    pub fn open(&self, id: FileId) -> io::Result<Box<dyn Read + Send + '_>> {
        self[id].refuse_special()?;
        self.source.open(&self[id].path)
    }

    pub fn read(&self, id: FileId) -> io::Result<Vec<u8>> {
        self[id].refuse_special()?;
        self.source.read(&self[id].path, TEXT_LIMIT)
    }

    /// The whole file. Its digest and type are taken in passing, so that it is read only once.
    pub fn load_bytes(&self, id: FileId) -> io::Result<Bytes> {
        let file = &self[id];
        file.refuse_special()?;
        let bytes = self.source.bytes(&file.path)?;
        let content = (*bytes).as_ref();
        file.content_type
            .get_or_init(|| Some(sniff::content_type(&content[..content.len().min(sniff::HEAD as usize)])));
        if content.len() as u64 == file.size {
            let algorithm = self.algorithm_of(file.sequence);
            file.checksums[algorithm as usize].get_or_init(|| Ok(algorithm.of(content)));
        }
        Ok(bytes)
    }

    pub fn content_type(&self, id: FileId) -> Option<&'static str> {
        *self[id].content_type.get_or_init(|| self.head(id, sniff::HEAD).ok().map(|head| sniff::content_type(&head)))
    }

    pub fn office(&self, id: FileId) -> Option<&Office> {
        let read = || {
            self.content_type(id).filter(|content| matches!(*content, "zip" | "ole"))?;
            office::read((*self.load_bytes(id).ok()?).as_ref()).map(Box::new)
        };
        self[id].office.get_or_init(read).as_deref()
    }

    pub fn sheets(&self, id: FileId) -> Option<Vec<Sheet>> {
        office::read_sheets((*self.load_bytes(id).ok()?).as_ref())
    }

    /// The first `count` bytes.
    pub fn head(&self, id: FileId, count: u64) -> io::Result<Vec<u8>> {
        let mut bytes = Vec::new();
        self.open(id)?.take(count.min(TEXT_LIMIT)).read_to_end(&mut bytes)?;
        Ok(bytes)
    }

    /// The algorithm of a sequence's checksums.
    pub fn algorithm_of(&self, sequence: SequenceId) -> Algorithm {
        match self[sequence].format {
            Format::V3 => Algorithm::Md5,
            Format::V4 => Algorithm::Sha256,
        }
    }

    /// The checksum in lower-case hex, or why the file cannot be read.
    pub fn checksum(&self, id: FileId, algorithm: Algorithm) -> Result<&str, &str> {
        let file = &self[id];
        let compute = || match self.open(id).and_then(|reader| algorithm.of_stream(reader, file.size)) {
            Ok((checksum, length)) if length == file.size => Ok(checksum),
            Ok(_) => Err("it changed while it was being read".to_owned()),
            Err(error) => Err(error.to_string()),
        };
        file.checksums[algorithm as usize].get_or_init(compute).as_ref().map(String::as_str).map_err(String::as_str)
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

    /// Whether a leaf or a document of its own sequence names the file.
    pub fn is_referenced(&self, id: FileId) -> bool {
        let file = &self[id];
        file.leaves.iter().any(|&leaf| self[leaf].sequence == file.sequence)
            || file.documents.iter().any(|&document| self[document].sequence == file.sequence)
    }

    /// Why the file cannot be read, if it cannot.
    pub fn read_error(&self, id: FileId) -> Option<&str> {
        let as_xml = self[id].xml.get().and_then(|xml| xml.read_error.as_deref());
        as_xml.or_else(|| self.own_checksum(id).err())
    }

    /// The file as XML. One that cannot be read is an empty, and so malformed, document.
    pub fn xml(&self, id: FileId) -> &Document {
        let parse = || {
            let bytes = self.read(id);
            let read_error = bytes.as_ref().err().map(ToString::to_string);
            Box::new(Xml { document: Document::parse(&bytes.unwrap_or_default()), read_error })
        };
        &self[id].xml.get_or_init(parse).document
    }

    /// The nearest earlier file with the same bytes. Only files of the same size are hashed.
    pub fn previous_copy(&self, id: FileId) -> Option<FileId> {
        let by_size = self.copies.get_or_init(|| {
            let mut by_size = Copies::new();
            for (index, file) in self.files.iter().enumerate() {
                by_size.entry(file.size).or_default().0.push(FileId(index as u32));
            }
            by_size.retain(|_, (files, _)| files.len() > 1);
            by_size
        });
        let (files, previous) = by_size.get(&self[id].size)?;
        let link = || {
            let mut latest = HashMap::new();
            files.iter().filter_map(|&file| Some((file, latest.insert(self.own_checksum(file).ok()?, file)?))).collect()
        };
        previous.get_or_init(link).get(&id).copied()
    }
}
