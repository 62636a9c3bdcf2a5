//! A tree on disk.

use std::collections::HashMap;
use std::fs;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::{Arc, PoisonError, RwLock};

use super::{Bytes, Entry, EntryKind, MAPPED_FROM, Opened, Source, mapping, path};

pub struct Folder {
    root: PathBuf,
    /// Where the links lead, and where the entries whose names are not Unicode are.
    real_places: RwLock<HashMap<String, PathBuf>>,
}

impl Folder {
    pub fn new(root: &Path) -> io::Result<Self> {
        Ok(Self { root: root.canonicalize()?, real_places: RwLock::default() })
    }

    fn locate(&self, relative: &str) -> PathBuf {
        let real_places = self.real_places.read().unwrap_or_else(PoisonError::into_inner);
        let ends = relative.match_indices('/').map(|(at, _)| at).chain([relative.len()]);
        let mut known = ends.rev().filter(|_| !real_places.is_empty());
        let (mut place, rest) = known
            .find_map(|end| Some((real_places.get(&relative[..end])?.clone(), &relative[end..])))
            .unwrap_or_else(|| (self.root.clone(), relative));
        place.extend(rest.split('/').filter(|name| !name.is_empty()));
        place
    }

    fn note_real_place(&self, relative: String, place: PathBuf) {
        self.real_places.write().unwrap_or_else(PoisonError::into_inner).insert(relative, place);
    }

    /// Follows a link only to a file in a sequence. A link to a folder could loop, and what lies beside
    /// the sequences may be anything, since the folder above a sequence can be a desktop.
    fn follow_link(&self, link: &Path, relative: String) -> Option<fs::Metadata> {
        let target = link.canonicalize().ok()?;
        let mut steps = target.strip_prefix(&self.root).ok()?.iter();
        let top = steps.next()?.to_str()?;
        let is_sequence = relative.split('/').next() == Some(top) || top.bytes().all(|byte| byte.is_ascii_digit());
        let is_inside = is_sequence && steps.next().is_some();
        let metadata = target.metadata().ok().filter(|metadata| is_inside && metadata.is_file())?;
        self.note_real_place(relative, target);
        Some(metadata)
    }

    fn describe(&self, folder: &str, entry: &fs::DirEntry) -> Entry {
        let name = entry.file_name().into_string().unwrap_or_else(|raw| {
            // Escapes keep two such names apart, where replacement characters would not.
            let name = raw.as_encoded_bytes().escape_ascii().to_string().replace("\\x", "%");
            self.note_real_place(path::join(folder, &name), entry.path());
            name
        });
        let metadata = entry.metadata().ok().and_then(|metadata| match metadata.is_symlink() {
            true => self.follow_link(&entry.path(), path::join(folder, &name)),
            false => Some(metadata),
        });
        match metadata {
            Some(metadata) if metadata.is_dir() => Entry::new(name, EntryKind::Folder, 0),
            Some(metadata) if metadata.is_file() => {
                Entry { modified: metadata.modified().ok(), ..Entry::new(name, EntryKind::File, metadata.len()) }
            }
            _ => Entry::new(name, EntryKind::Special, 0),
        }
    }
}

impl Source for Folder {
    fn list(&self, folder: &str) -> io::Result<Vec<Entry>> {
        let place = self.locate(folder);
        if place.symlink_metadata()?.is_symlink() {
            return Err(io::Error::other("it is a link, which is not followed"));
        }
        let entries = fs::read_dir(place)?.map(|entry| Ok(self.describe(folder, &entry?)));
        let mut entries = entries.collect::<io::Result<Vec<Entry>>>()?;
        entries.sort_by(|a, b| a.name.cmp(&b.name));
        Ok(entries)
    }

    fn open(&self, file: &str) -> io::Result<Box<dyn Opened + '_>> {
        Ok(Box::new(open_regular(&self.locate(file))?))
    }
}

/// A file may have become a link or a pipe since it was listed.
pub(super) fn open_regular(path: &Path) -> io::Result<fs::File> {
    let mut options = fs::File::options();
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::custom_flags(&mut options, libc::O_NOFOLLOW | libc::O_NONBLOCK);
    let file = options.read(true).open(path)?;
    if file.metadata()?.is_file() { Ok(file) } else { Err(io::Error::other("not a regular file")) }
}

impl Opened for fs::File {
    fn whole(&mut self) -> io::Result<Bytes> {
        let size = self.metadata()?.len();
        if size >= MAPPED_FROM {
            return mapping::map(self);
        }
        let mut bytes = Vec::with_capacity(size as usize + 1);
        self.take(MAPPED_FROM).read_to_end(&mut bytes)?;
        Ok(Arc::new(bytes))
    }

    fn can_map(&self) -> bool {
        true
    }
}
