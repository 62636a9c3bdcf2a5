//! A tree on disk.

use std::collections::HashMap;
use std::fs;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::{Arc, PoisonError, RwLock};

use super::{Bytes, Entry, EntryKind, MAPPED_FROM, Opened, Source, path};

pub struct Folder {
    root: PathBuf,
    /// Where the entries whose names are not Unicode really are.
    respelled: RwLock<HashMap<String, PathBuf>>,
}

impl Folder {
    pub fn new(root: &Path) -> io::Result<Self> {
        Ok(Self { root: root.canonicalize()?, respelled: RwLock::default() })
    }

    fn locate(&self, relative: &str) -> PathBuf {
        let respelled = self.respelled.read().unwrap_or_else(PoisonError::into_inner);
        if let Some(real) = respelled.get(relative) {
            return real.clone();
        }
        drop(respelled);
        match relative {
            "" => self.root.clone(),
            _ => self.locate(path::parent(relative)).join(path::name(relative)),
        }
    }

    /// Follows a link only to a file inside the tree: a link to a folder could loop.
    fn describe(&self, entry: &fs::DirEntry) -> io::Result<(EntryKind, u64)> {
        let mut metadata = entry.metadata()?;
        if metadata.is_dir() {
            return Ok((EntryKind::Folder, 0));
        }
        if metadata.is_symlink() {
            let target = entry.path().canonicalize()?;
            if target.starts_with(&self.root) {
                metadata = target.metadata()?;
            }
        }
        Ok(if metadata.is_file() { (EntryKind::File, metadata.len()) } else { (EntryKind::Special, 0) })
    }
}

impl Source for Folder {
    fn list(&self, folder: &str) -> io::Result<Vec<Entry>> {
        let mut entries = Vec::new();
        for entry in fs::read_dir(self.locate(folder))? {
            let entry = entry?;
            let name = entry.file_name().into_string().unwrap_or_else(|raw| {
                // Escapes keep two such names apart, where replacement characters would not.
                let name = raw.as_encoded_bytes().escape_ascii().to_string().replace("\\x", "%");
                let mut respelled = self.respelled.write().unwrap_or_else(PoisonError::into_inner);
                respelled.insert(path::join(folder, &name), entry.path());
                name
            });
            let (kind, size) = self.describe(&entry).unwrap_or((EntryKind::Special, 0));
            entries.push(Entry { name, kind, size });
        }
        entries.sort_by(|a, b| a.name.cmp(&b.name));
        Ok(entries)
    }

    fn open(&self, file: &str) -> io::Result<Box<dyn Opened + '_>> {
        Ok(Box::new(fs::File::open(self.locate(file))?))
    }
}

impl Opened for fs::File {
    #[allow(unsafe_code, reason = "mapping is the only way to give a PDF reader a huge file without copying it")]
    fn whole(&mut self) -> io::Result<Bytes> {
        let size = self.metadata()?.len();
        if size < MAPPED_FROM {
            let mut bytes = Vec::with_capacity(size as usize + 1);
            self.take(MAPPED_FROM).read_to_end(&mut bytes)?;
            return Ok(Arc::new(bytes));
        }
        // SAFETY: the map is read-only and lives only while one file's facts are read. It is sound
        // as long as no other program changes the file meanwhile, which this one cannot enforce.
        Ok(Arc::new(unsafe { memmap2::Mmap::map(&*self)? }))
    }

    fn can_map(&self) -> bool {
        true
    }
}
