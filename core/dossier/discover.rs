//! Finds the application and the sequences that a user's path means.

use std::path::Path;

use anyhow::{Context, Result, bail};

use super::Format;
use crate::source::{self, Entry, EntryKind, Source};

/// An application folder, ready to be read.
pub struct Submission {
    pub(super) source: Box<dyn Source>,
    pub(super) name: String,
    /// False where no folder gave the name, as in a zip of bare sequences.
    pub(super) is_named: bool,
    /// The sequence folders, in order.
    pub(super) sequences: Vec<String>,
    /// The sequence that the path pointed into, if it did.
    pub(super) named_sequence: Option<String>,
}

impl Submission {
    /// The name of the application folder.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Opens an application folder, a sequence folder, the main backbone of a sequence, or a zip file.
    pub fn open(path: &Path) -> Result<Self> {
        let shown = path.display();
        let mut folder = path.canonicalize().with_context(|| format!("cannot open {shown}"))?;
        if !folder.is_dir() {
            if path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("zip")) {
                return Self::in_zip(&folder).with_context(|| format!("cannot check {shown}"));
            }
            if !Format::ALL.iter().any(|format| name_of(&folder).eq_ignore_ascii_case(format.main_file())) {
                bail!("{shown} is a file; give the folder of an application or of a sequence, or a .zip of one");
            }
            folder.pop();
        }
        let source = source::Folder::new(&folder)?;
        let entries = source.list("").with_context(|| format!("cannot read {shown}"))?;
        let name = name_of(&folder);
        let sequences = sequence_folders(&source, &entries);
        let has_numbered_sequence = sequences.iter().any(|name| is_number(name));
        if !has_numbered_sequence
            && is_sequence(&name, &entries)
            && let Some(parent) = folder.parent()
        {
            return Self::around_sequence(parent, name);
        }
        if !has_numbered_sequence && sequences.is_empty() {
            bail!(
                "{shown} is not an eCTD: it has no index.xml or submissionunit.xml, and no sequence folder such as 0000 or 1"
            );
        }
        Ok(Self { source: Box::new(source), name, is_named: true, sequences, named_sequence: None })
    }

    /// An application whose folder is the root of `source`.
    pub fn in_source(source: impl Source + 'static, name: &str) -> Result<Self> {
        let sequences = sequence_folders(&source, &source.list("")?);
        if sequences.is_empty() {
            bail!("{name} is not an eCTD: it has no sequence folder such as 0000");
        }
        Ok(Self { source: Box::new(source), name: name.to_owned(), is_named: true, sequences, named_sequence: None })
    }

    fn around_sequence(parent: &Path, sequence: String) -> Result<Self> {
        let source = source::Folder::new(parent)?;
        // The parent may be a desktop or a download folder, so only numbered siblings are history.
        let mut siblings = source.list("").unwrap_or_default();
        siblings.retain(|entry| is_number(&entry.name) && entry.name != sequence);
        let mut sequences = sequence_folders(&source, &siblings);
        sequences.push(sequence.clone());
        sort(&mut sequences);
        Ok(Self {
            source: Box::new(source),
            name: name_of(parent),
            is_named: true,
            sequences,
            named_sequence: Some(sequence),
        })
    }
}

fn name_of(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into_owned()
}

pub(super) fn is_number(name: &str) -> bool {
    !name.is_empty() && name.bytes().all(|byte| byte.is_ascii_digit())
}

fn sequence_folders(source: &dyn Source, entries: &[Entry]) -> Vec<String> {
    let mut names: Vec<String> = entries
        .iter()
        .filter(|entry| entry.kind != EntryKind::File && !entry.name.ends_with("workingdocuments"))
        .filter(|entry| match source.list(&entry.name) {
            Ok(inside) => is_sequence(&entry.name, &inside),
            // Kept, so that it is reported as unreadable and not passed over.
            Err(_) => is_number(&entry.name),
        })
        .map(|entry| entry.name.clone())
        .collect();
    sort(&mut names);
    names
}

/// Whether a file of this name shows that its folder is a sequence.
pub(super) fn marks_sequence(name: &str) -> bool {
    ["index.xml", "index-md5.txt", "submissionunit.xml"].iter().any(|mark| name.eq_ignore_ascii_case(mark))
}

/// A sequence has a backbone, or has a number and is empty or laid out like one.
fn is_sequence(name: &str, entries: &[Entry]) -> bool {
    let has =
        |names: &[&str]| entries.iter().any(|entry| names.iter().any(|name| entry.name.eq_ignore_ascii_case(name)));
    let numbered_like_one = name.len() == 4 && (entries.is_empty() || name.starts_with('0'));
    entries.iter().any(|entry| marks_sequence(&entry.name))
        || is_number(name) && (numbered_like_one || has(&["sha256.txt", "m1", "m2", "m3", "m4", "m5", "util"]))
}

/// Orders by the digits in each name, so that a misnamed `seq2` still follows `0001`.
fn sort(names: &mut [String]) {
    // Where eCTD 4.0 counts from 1 again, as in the EU, all of it follows 3.2.2.
    let restarts = ["1", "0001"].iter().all(|wanted| names.iter().any(|name| name == wanted));
    names.sort_by_cached_key(|name| {
        let digits: String =
            name.chars().skip_while(|c| !c.is_ascii_digit()).take_while(char::is_ascii_digit).collect();
        (restarts && !name.starts_with('0'), digits.parse().unwrap_or(u64::MAX), name.clone())
    });
}
