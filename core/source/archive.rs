//! A tree in a zip file, read in place.

use std::collections::{BTreeMap, HashMap};
use std::io::{self, BufReader, Read, Seek, SeekFrom};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::{Context, Result, bail, ensure};
use zip::{CompressionMethod, ZipArchive};

use super::folder::open_regular;
use super::limits::Limit;
use super::{Bytes, Entry, EntryKind, Opened, Source, mapping, path};

/// What any zip may unpack to, however small it is.
const ALWAYS_UNPACKED: u64 = 256 << 20;
/// A larger entry that must be had whole is unpacked into a temporary file.
const IN_MEMORY: u64 = 64 << 20;

pub struct Archive {
    file: PathBuf,
    items: BTreeMap<String, Item>,
    /// The names in each folder.
    folders: HashMap<String, BTreeMap<String, EntryKind>>,
}

/// Where the bytes of an entry are.
#[derive(Clone, Copy)]
struct Item {
    kind: EntryKind,
    method: CompressionMethod,
    start: u64,
    packed_size: u64,
    size: u64,
    crc: u32,
}

/// UTF-8, or else what Japanese Windows writes. Backslashes are turned only after that, since
/// Shift_JIS has their byte within characters.
fn decode_name(raw: &[u8], as_dos: impl FnOnce() -> Option<String>) -> String {
    let as_japanese = || Some(encoding_rs::SHIFT_JIS.decode_without_bom_handling_and_without_replacement(raw)?.into());
    let name = str::from_utf8(raw).ok().map(str::to_owned).or_else(as_japanese).or_else(as_dos);
    name.unwrap_or_else(|| String::from_utf8_lossy(raw).into()).replace('\\', "/")
}

impl Archive {
    pub fn open(file: &Path) -> Result<Self> {
        let opened = open_regular(file)?;
        let allowed = opened.metadata()?.len().saturating_mul(Limit::ZipRatio.get()).saturating_add(ALWAYS_UNPACKED);
        let mut zip = ZipArchive::new(BufReader::new(opened)).context("it is no whole zip file")?;
        Limit::ZipEntries.admit(zip.len() as u64)?;
        ensure!(!zip.has_duplicate_names(), "it has two entries of one name");
        let (mut items, mut total) = (BTreeMap::new(), 0u64);
        for index in 0..zip.len() {
            let entry = zip.by_index_raw(index).context("it is damaged")?;
            let written = decode_name(entry.name_raw(), || Some(entry.name().ok()?.into()));
            let leaves_root = path::is_absolute(&written) || written.split('/').any(|part| part == "..");
            ensure!(!leaves_root, "its entry {written} leads out of it");
            ensure!(!entry.encrypted(), "its entry {written} needs a password");
            let name = path::resolve("", &written);
            if name.is_empty() || name.split('/').any(|part| part == "__MACOSX") {
                continue;
            }
            Limit::ZipDepth.admit(name.split('/').count() as u64)?;
            total = total.saturating_add(entry.size());
            ensure!(total <= allowed, "it unpacks beyond the limit {}, which --limit can raise", Limit::ZipRatio);
            let kind = match () {
                _ if written.ends_with('/') => EntryKind::Folder,
                _ if entry.is_symlink() => EntryKind::Special,
                _ => EntryKind::File,
            };
            let (method, packed_size, size, crc) =
                (entry.compression(), entry.compressed_size(), entry.size(), entry.crc32());
            let item =
                Item { kind, method, start: entry.data_start().context("it is damaged")?, packed_size, size, crc };
            let twin = items.insert(name, item);
            ensure!(
                twin.is_none_or(|twin| [twin.kind, kind] == [EntryKind::Folder; 2]),
                "it has two entries for {written}"
            );
        }
        Self::of(file.to_owned(), items)
    }

    fn of(file: PathBuf, items: BTreeMap<String, Item>) -> Result<Self> {
        let mut folders: HashMap<String, BTreeMap<String, EntryKind>> = HashMap::new();
        for (name, item) in &items {
            let (mut name, mut kind) = (name.as_str(), item.kind);
            while !name.is_empty() {
                match folders
                    .entry(path::parent(name).to_owned())
                    .or_default()
                    .insert(path::name(name).to_owned(), kind)
                {
                    None => (name, kind) = (path::parent(name), EntryKind::Folder),
                    Some(known) if known == kind => break,
                    Some(_) => bail!("it has {name} both as a file and as a folder"),
                }
            }
        }
        Ok(Self { file, items, folders })
    }

    pub fn paths(&self) -> impl Iterator<Item = &str> {
        self.items.keys().map(String::as_str)
    }

    /// What lies in the folder `from`, moved into the folder `to`. Either may be the root.
    pub fn moved(self, from: &str, to: &str) -> Result<Self> {
        let prefix = path::join(from, "");
        let moved = |(name, item): (String, Item)| Some((path::join(to, name.strip_prefix(&prefix)?), item));
        Self::of(self.file, self.items.into_iter().filter_map(moved).collect())
    }
}

impl Source for Archive {
    fn list(&self, folder: &str) -> io::Result<Vec<Entry>> {
        if self.items.get(folder).is_some_and(|item| item.kind != EntryKind::Folder) {
            return Err(io::Error::other("it is a link, which is not followed"));
        }
        let entry = |(name, &kind): (&String, &EntryKind)| {
            let item = self.items.get(&path::join(folder, name)).filter(|_| kind == EntryKind::File);
            Entry::new(name.clone(), kind, item.map_or(0, |item| item.size))
        };
        Ok(self.folders.get(folder).into_iter().flatten().map(entry).collect())
    }

    fn open(&self, file: &str) -> io::Result<Box<dyn Opened + '_>> {
        let item = *self.items.get(file).ok_or(io::ErrorKind::NotFound)?;
        let mut zip = open_regular(&self.file)?;
        zip.seek(SeekFrom::Start(item.start))?;
        let packed = zip.take(item.packed_size);
        let stream: Box<dyn Read + Send> = match item.method {
            CompressionMethod::STORE => Box::new(packed),
            CompressionMethod::DEFLATE => Box::new(flate2::read::DeflateDecoder::new(packed)),
            // Windows uses it for large files.
            CompressionMethod::DEFLATE64 => Box::new(deflate64::Deflate64Decoder::new(packed)),
            _ => return Err(io::Error::other("its method of compression is not supported; zip it with Deflate")),
        };
        Ok(Box::new(Unpacking { stream: stream.take(item.size.saturating_add(1)), item, crc: flate2::Crc::new() }))
    }
}

/// An entry that is being read. It fails where it is not what the zip's directory says.
struct Unpacking {
    stream: io::Take<Box<dyn Read + Send>>,
    item: Item,
    crc: flate2::Crc,
}

impl Read for Unpacking {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = self.stream.read(buffer)?;
        self.crc.update(&buffer[..length]);
        let has_ended = length == 0 && !buffer.is_empty();
        if has_ended && (self.stream.limit() != 1 || self.crc.sum() != self.item.crc) {
            return Err(io::Error::new(io::ErrorKind::InvalidData, "it is damaged in the zip file"));
        }
        Ok(length)
    }
}

impl Opened for Unpacking {
    fn whole(&mut self) -> io::Result<Bytes> {
        if self.item.size > IN_MEMORY {
            let mut unpacked = tempfile::tempfile()?;
            io::copy(self, &mut unpacked)?;
            return mapping::map(&unpacked);
        }
        let mut bytes = Vec::with_capacity(self.item.size as usize + 1);
        self.read_to_end(&mut bytes)?;
        Ok(Arc::new(bytes))
    }
}
