//! A tree held in memory, for fixtures.

use std::collections::{BTreeMap, BTreeSet};
use std::io::{self, Read};

use super::{Bytes, Entry, EntryKind, Source};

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
            entries.insert(name, Entry { name: name.to_owned(), kind, size });
        }
        Ok(entries.into_values().collect())
    }

    /// Leaves out the padding, which only stands for a size.
    fn bytes(&self, file: &str) -> io::Result<Bytes> {
        self.open(file)?;
        Ok(std::sync::Arc::new(self.files[file].clone()))
    }

    fn open(&self, file: &str) -> io::Result<Box<dyn Read + Send + '_>> {
        if self.unreadable.contains(file) {
            return Err(io::ErrorKind::PermissionDenied.into());
        }
        let bytes = self.files.get(file).ok_or(io::ErrorKind::NotFound)?;
        Ok(Box::new(bytes.as_slice().chain(io::repeat(0).take(self.padding_of(file)))))
    }
}
