//! A read-only tree of files. Paths use `/` and start below the tree's root.

pub mod assets;
mod folder;
mod memory;
pub mod path;
pub mod suggest;

use std::io::{self, Read};
use std::sync::Arc;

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
}

/// The content of a file, in memory or mapped.
pub type Bytes = Arc<dyn AsRef<[u8]> + Send + Sync>;

pub trait Source: Send + Sync {
    /// The entries of a folder, sorted by name. The root is `""`.
    fn list(&self, folder: &str) -> io::Result<Vec<Entry>>;

    fn open(&self, file: &str) -> io::Result<Box<dyn Read + Send + '_>>;

    /// The whole file, for readers that jump about in it. A large one takes no heap.
    fn bytes(&self, file: &str) -> io::Result<Bytes>;

    /// The whole file, or an error if it has more than `limit` bytes.
    fn read(&self, file: &str, limit: u64) -> io::Result<Vec<u8>> {
        let mut bytes = Vec::new();
        self.open(file)?.take(limit + 1).read_to_end(&mut bytes)?;
        if bytes.len() as u64 > limit {
            let reason = format!("larger than the limit of {limit} bytes");
            return Err(io::Error::new(io::ErrorKind::FileTooLarge, reason));
        }
        Ok(bytes)
    }
}
