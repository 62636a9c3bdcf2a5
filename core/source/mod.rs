//! A read-only tree of files. Paths use `/` and start below the tree's root.

mod archive;
pub mod assets;
mod folder;
pub mod limits;
mod mapping;
mod memory;
pub mod path;
pub mod suggest;

use std::io::{self, Read};
use std::sync::Arc;
use std::time::SystemTime;

pub use archive::Archive;
pub use folder::Folder;
pub use memory::Memory;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum EntryKind {
    File,
    Folder,
    /// A pipe, a device, or a link that leads out of the tree. It is never opened.
    Special,
}

#[derive(Debug, Clone)]
pub struct Entry {
    pub name: String,
    pub kind: EntryKind,
    pub size: u64,
    /// When a file on disk was last written.
    pub modified: Option<SystemTime>,
}

impl Entry {
    fn new(name: String, kind: EntryKind, size: u64) -> Self {
        Self { name, kind, size, modified: None }
    }
}

/// The content of a file, in memory or mapped.
pub type Bytes = Arc<dyn AsRef<[u8]> + Send + Sync>;

/// A file on disk of this size or more is mapped, and so takes no heap.
pub const MAPPED_FROM: u64 = 2 << 20;

/// An open file.
pub trait Opened: Read + Send {
    /// The whole file, for readers that jump about in it. Unless it can be mapped, nothing may have been read yet.
    fn whole(&mut self) -> io::Result<Bytes> {
        let mut bytes = Vec::new();
        self.read_to_end(&mut bytes)?;
        Ok(Arc::new(bytes))
    }

    fn can_map(&self) -> bool {
        false
    }
}

impl Opened for io::Cursor<&[u8]> {}

pub trait Source: Send + Sync {
    /// The entries of a folder, sorted by name. The root is `""`.
    fn list(&self, folder: &str) -> io::Result<Vec<Entry>>;

    fn open(&self, file: &str) -> io::Result<Box<dyn Opened + '_>>;
}
