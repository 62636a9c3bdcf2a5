//! Maps a file into memory, so that a reader can jump about in a huge one without copying it.

#![allow(unsafe_code, reason = "this is the mapping boundary")]

use std::fs::File;
use std::io;
use std::sync::Arc;

use memmap2::Mmap;

use super::Bytes;

struct Mapped {
    // Declared first, so that it is given up before the addresses are.
    #[cfg(unix)]
    _guard: guard::Guard,
    map: Mmap,
}

impl AsRef<[u8]> for Mapped {
    fn as_ref(&self) -> &[u8] {
        &self.map
    }
}

pub(super) fn map(file: &File) -> io::Result<Bytes> {
    // SAFETY: the map is read-only. Another program may still change the file. The readers index the bytes with
    // bounds checks, so they then see wrong bytes, and the change is reported once the files have been read.
    // Windows refuses to shorten a mapped file, and elsewhere the guard stands in for the lost pages.
    let map = unsafe { Mmap::map(file)? };
    Ok(Arc::new(Mapped {
        #[cfg(unix)]
        _guard: guard::Guard::over(&map)?,
        map,
    }))
}

/// Touching a page of a file that has been cut short raises SIGBUS. This puts zeros in its place.
#[cfg(unix)]
mod guard {
    use std::io;
    use std::sync::OnceLock;
    use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};

    /// The start and end of each live map. A signal handler can take no lock, so they are atomics.
    static MAPS: [[AtomicUsize; 2]; 4096] = [const { [const { AtomicUsize::new(0) }; 2] }; 4096];
    static FORMER_HANDLER: OnceLock<libc::sigaction> = OnceLock::new();

    pub struct Guard(&'static [AtomicUsize; 2]);

    impl Guard {
        pub fn over(map: &[u8]) -> io::Result<Self> {
            FORMER_HANDLER.get_or_init(install);
            let range = map.as_ptr_range();
            let claim =
                |[start, _]: &&[AtomicUsize; 2]| start.compare_exchange(0, range.start.addr(), SeqCst, SeqCst).is_ok();
            let slot = MAPS.iter().find(claim).ok_or_else(|| io::Error::other("too many files are mapped"))?;
            slot[1].store(range.end.addr(), SeqCst);
            Ok(Self(slot))
        }
    }

    impl Drop for Guard {
        fn drop(&mut self) {
            self.0[1].store(0, SeqCst);
            self.0[0].store(0, SeqCst);
        }
    }

    fn install() -> libc::sigaction {
        // SAFETY: all zeros is a valid `sigaction`, and the handler has the signature that SA_SIGINFO calls for.
        unsafe {
            let (mut action, mut former): (libc::sigaction, libc::sigaction) = std::mem::zeroed();
            action.sa_sigaction = on_bus_error as *const () as usize;
            action.sa_flags = libc::SA_SIGINFO | libc::SA_ONSTACK;
            libc::sigaction(libc::SIGBUS, &action, &mut former);
            former
        }
    }

    extern "C" fn on_bus_error(_: libc::c_int, info: *mut libc::siginfo_t, _: *mut libc::c_void) {
        // SAFETY: the system passes a valid `info`. The only memory that is replaced is a map that the faulting
        // thread is reading, and so cannot have been unmapped. Both calls are plain system calls.
        unsafe {
            let address = (*info).si_addr().addr();
            let mut ranges = MAPS.iter().map(|[start, end]| start.load(SeqCst)..end.load(SeqCst));
            let flags = libc::MAP_FIXED | libc::MAP_PRIVATE | libc::MAP_ANON;
            let is_mended = ranges.find(|range| range.start != 0 && range.contains(&address)).is_some_and(|range| {
                libc::mmap(range.start as *mut _, range.len(), libc::PROT_READ, flags, -1, 0) != libc::MAP_FAILED
            });
            if !is_mended {
                // Not ours: the access is tried again, and faults as it would have without this handler.
                libc::sigaction(
                    libc::SIGBUS,
                    &FORMER_HANDLER.get().copied().unwrap_or(std::mem::zeroed()),
                    std::ptr::null_mut(),
                );
            }
        }
    }
}

#[cfg(all(test, unix))]
mod tests {
    use std::io::Write;

    #[test]
    fn a_file_that_is_cut_short_while_mapped_reads_as_zeros() {
        let mut file = tempfile::tempfile().unwrap();
        file.write_all(&vec![7; 1 << 20]).unwrap();
        let bytes = super::map(&file).unwrap();
        assert_eq!((*bytes).as_ref()[5], 7);
        file.set_len(0).unwrap();
        assert_eq!(std::hint::black_box((*bytes).as_ref())[900_000], 0);
    }
}
