//! A tree held in memory, for fixtures.

use std::collections::{BTreeMap, BTreeSet};
use std::io::{self, Read};

use super::{Bytes, Entry, EntryKind, MAPPED_FROM, Opened, Source};

#[derive(Debug, Clone, Default)]
pub struct Memory {
    pub files: BTreeMap<String, Vec<u8>>,
    /// Folders that exist even when they hold no file.
    pub folders: BTreeSet<String>,
    /// Zero bytes that follow a file's content, so that a huge file costs no memory.
    pub padding: BTreeMap<String, u64>,
    /// Files and folders that are listed but fail to open.
    pub unreadable: BTreeSet<String>,
    /// Files that are listed as a link, pipe or device.
    pub special: BTreeSet<String>,
}

impl Memory {
    fn padding_of(&self, file: &str) -> u64 {
        self.padding.get(file).copied().unwrap_or(0)
    }
}

impl Source for Memory {
    fn list(&self, folder: &str) -> io::Result<Vec<Entry>> {
        if self.unreadable.contains(folder) {
            return Err(io::ErrorKind::PermissionDenied.into());
        }
        let prefix = if folder.is_empty() { String::new() } else { format!("{folder}/") };
        let files = self.files.iter().map(|(path, bytes)| (path, Some(bytes.len() as u64 + self.padding_of(path))));
        let folders = self.folders.iter().map(|path| (path, None));
        let mut entries = BTreeMap::new();
        for (path, size) in files.chain(folders) {
            let Some(rest) = path.strip_prefix(&prefix) else { continue };
            let (name, kind, size) = match (rest.split_once('/'), size) {
                (Some((name, _)), _) => (name, EntryKind::Folder, 0),
                (None, None) => (rest, EntryKind::Folder, 0),
                (None, Some(_)) if self.special.contains(path) => (rest, EntryKind::Special, 0),
                (None, Some(size)) => (rest, EntryKind::File, size),
            };
            entries.insert(name, Entry::new(name.to_owned(), kind, size));
        }
        Ok(entries.into_values().collect())
    }

    fn open(&self, file: &str) -> io::Result<Box<dyn Opened + '_>> {
        if self.unreadable.contains(file) {
            return Err(io::ErrorKind::PermissionDenied.into());
        }
        let content = self.files.get(file).ok_or(io::ErrorKind::NotFound)?;
        let stream = content.as_slice().chain(io::repeat(0).take(self.padding_of(file)));
        Ok(Box::new(Padded { content, stream }))
    }
}

struct Padded<'a> {
    content: &'a [u8],
    stream: io::Chain<&'a [u8], io::Take<io::Repeat>>,
}

impl Read for Padded<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.stream.read(buffer)
    }
}

impl Opened for Padded<'_> {
    /// Leaves out a long padding, which only stands for a size.
    fn whole(&mut self) -> io::Result<Bytes> {
        let mut bytes = self.content.to_vec();
        let size = bytes.len() as u64 + self.stream.get_ref().1.limit();
        if size < MAPPED_FROM {
            bytes.resize(size as usize, 0);
        }
        Ok(std::sync::Arc::new(bytes))
    }

    fn can_map(&self) -> bool {
        true
    }
}
