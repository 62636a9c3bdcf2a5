//! Reads many files in parallel, each once, for both its checksum and its facts.

use std::cmp::Reverse;
use std::io::{self, Read};
use std::sync::atomic::{AtomicUsize, Ordering};

use rayon::prelude::*;

use super::{Dossier, FileId};
use crate::formats::digest::{Algorithm, Digested, fill};
use crate::formats::lanes;
use crate::formats::pdf::Sample;
use crate::source::{Bytes, MAPPED_FROM, Opened};

/// How much of a streamed file is looked at for its type and its dataset headers.
const START: usize = 64 << 10;
/// The most that one thread holds in memory of files that wait for their checksum.
const HELD_LIMIT: u64 = 16 << 20;

/// What to learn of each file besides its checksum.
#[derive(Clone, Copy)]
pub struct Wanted<'a> {
    /// The pages to read of the PDFs of checked sequences, if any rule looks at PDFs.
    pub pdfs: Option<Sample>,
    /// Told each number of bytes that has been read.
    pub advance: &'a (dyn Fn(u64) + Sync),
}

/// A file on its way through the hash: what is in memory already, then the rest.
struct Job<'a> {
    file: FileId,
    held: Bytes,
    position: usize,
    rest: Option<Box<dyn Opened + 'a>>,
    advance: &'a (dyn Fn(u64) + Sync),
}

impl Read for Job<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let mut length = (&(*self.held).as_ref()[self.position..]).read(buffer)?;
        self.position += length;
        if let (0, Some(rest)) = (length, &mut self.rest) {
            length = rest.read(buffer)?;
        }
        (self.advance)(length as u64);
        Ok(length)
    }
}

impl Dossier {
    pub fn sweep(&self, mut files: Vec<FileId>, wanted: Wanted) {
        // The largest go first, so that no thread or lane is left alone with one at the end.
        files.sort_by_key(|&file| (Reverse(self[file].size), file));
        files.dedup();
        let (md5, sha256): (Vec<FileId>, Vec<FileId>) =
            files.into_iter().partition(|&file| self.algorithm_of(self[file].sequence) == Algorithm::Md5);
        let (next_md5, next_sha256) = (AtomicUsize::new(0), AtomicUsize::new(0));
        let next = |files: &[FileId], cursor: &AtomicUsize| {
            let taken = std::iter::from_fn(|| files.get(cursor.fetch_add(1, Ordering::Relaxed)));
            taken.copied().find_map(|file| self.begin(file, wanted))
        };
        let threads = rayon::current_num_threads();
        let width = lanes::width().min(md5.len().div_ceil(threads));
        let work = || {
            let has_room =
                |jobs: &[Job]| jobs.iter().map(|job| (*job.held).as_ref().len() as u64).sum::<u64>() < HELD_LIMIT;
            let admit = |jobs: &[Job]| has_room(jobs).then(|| next(&md5, &next_md5)).flatten();
            lanes::md5_each(width, admit, |job, digested| self.finish(job, digested, wanted));
            while let Some(mut job) = next(&sha256, &next_sha256) {
                let size = self[job.file].size;
                let digested = Algorithm::Sha256.of_stream(&mut job, size);
                self.finish(job, digested, wanted);
            }
        };
        rayon::scope(|scope| (0..threads).for_each(|_| scope.spawn(|_| work())));
        let folders: Vec<_> = self.checked_sequences().flat_map(|id| self[id].folders()).collect();
        folders.into_par_iter().filter(|&id| !self[id].files.is_empty()).for_each(|id| self.note_changes_in(id));
    }

    fn needs_whole(&self, id: FileId, wanted: Wanted) -> bool {
        let is_office = || self[id].extension().starts_with(['d', 'x', 'p']) && self.is_container(id);
        self[self[id].sequence].checked && (self.is_pdf(id) && wanted.pdfs.is_some() || is_office())
    }

    fn learn_from_whole(&self, id: FileId, bytes: &Bytes, wanted: Wanted) {
        match wanted.pdfs.filter(|_| self.is_pdf(id)) {
            Some(sample) => self.learn_pdf(id, bytes, sample),
            None => self.learn_office(id, bytes),
        }
    }

    /// Opens a file and takes the facts that its first bytes give. `None` if nothing is left to do.
    fn begin<'a>(&'a self, id: FileId, wanted: Wanted<'a>) -> Option<Job<'a>> {
        if self.has_checksum(id) {
            (wanted.advance)(self[id].size);
            return None;
        }
        let open = || -> io::Result<Job<'a>> {
            let mut opened = self.open(id)?;
            let is_whole = self[id].size < MAPPED_FROM || self.is_pdf(id) && !opened.can_map();
            let (held, rest) = if is_whole {
                (opened.whole()?, None)
            } else {
                let mut start = vec![0; START];
                let length = fill(&mut opened, &mut start)?;
                start.truncate(length);
                (std::sync::Arc::new(start) as Bytes, Some(opened))
            };
            self.learn_from_start(id, &held);
            if is_whole && self.needs_whole(id, wanted) {
                self.learn_from_whole(id, &held, wanted);
            }
            Ok(Job { file: id, held, position: 0, rest, advance: wanted.advance })
        };
        open().map_err(|error| self.learn_checksum(id, Err(error))).ok()
    }

    fn finish(&self, job: Job, digested: Digested, wanted: Wanted) {
        let id = job.file;
        // Mapped only now, when its pages are in the system's cache.
        if let Some(mut rest) = job.rest.filter(|rest| rest.can_map() && self.needs_whole(id, wanted))
            && let Ok(bytes) = rest.whole()
        {
            self.learn_from_whole(id, &bytes, wanted);
        }
        // A wrong MD5 costs a publisher hours, so the lanes' word alone is not taken for one.
        let is_disputed = |md5: &str| {
            let mut stated = self[id].leaves.iter().map(|&leaf| self.leaf_text(leaf, "checksum").trim());
            self.algorithm_of(self[id].sequence) == Algorithm::Md5
                && stated.any(|stated| stated.len() == md5.len() && !stated.eq_ignore_ascii_case(md5))
        };
        let held = (*job.held).as_ref();
        match digested {
            Ok((md5, length)) if is_disputed(&md5) && length == held.len() as u64 => {
                self.learn_checksum(id, Ok((Algorithm::Md5.of(held), length)))
            }
            Ok((md5, _)) if is_disputed(&md5) => _ = self.md5(id),
            digested => self.learn_checksum(id, digested),
        }
    }
}
