//! Finds the application in a zip file, whatever folders wrap it.

use std::collections::BTreeSet;
use std::io::Read;
use std::path::Path;

use anyhow::{Result, bail};
use regex::Regex;

use super::Submission;
use super::discover::{is_number, marks_sequence};
use super::format::MESSAGE;
use crate::formats::xml::decode_text;
use crate::source::{Archive, Source, path};

impl Submission {
    pub(super) fn in_zip(file: &Path) -> Result<Self> {
        let archive = Archive::open(file)?;
        let stem = file.file_stem().unwrap_or_default().to_string_lossy();
        let backbones = archive.paths().filter(|file| marks_sequence(path::name(file)));
        let sequences: BTreeSet<&str> = backbones.map(path::parent).collect();
        if sequences.contains("") {
            let name =
                if is_number(&stem) { None } else { stated_number(&archive) }.unwrap_or_else(|| stem.to_string());
            return Ok(Self { is_named: false, ..Self::in_source(archive.moved("", &name)?, &stem)? });
        }
        // A backbone that lies deeper than the others is a misplaced one, or a document.
        let depth = |folder: &str| folder.matches('/').count();
        let least = sequences.iter().map(|folder| depth(folder)).min();
        let outermost = sequences.iter().filter(|folder| Some(depth(folder)) == least);
        let applications: BTreeSet<String> = outermost.map(|folder| path::parent(folder).to_owned()).collect();
        match Vec::from_iter(applications).as_slice() {
            [] => bail!("it holds no index.xml or submissionunit.xml"),
            [root] if root.is_empty() => Ok(Self { is_named: false, ..Self::in_source(archive, &stem)? }),
            [folder] => Self::in_source(archive.moved(folder, "")?, path::name(folder)),
            several => bail!("it holds several applications ({}); zip each by itself", several.join(", ")),
        }
    }
}

/// The number that a sequence gives itself, for one that was zipped without its folder.
fn stated_number(archive: &Archive) -> Option<String> {
    let pattern = r#"<sequence(?:-number[^>]*)?>\s*(\d+)|-(\d{4})\s*</doc-id>|<sequenceNumber\s+value=["'](\d+)"#;
    let pattern = Regex::new(pattern).expect("the pattern is valid");
    let is_backbone = |file: &&str| *file == MESSAGE || super::load::region_in_name(path::name(file)).is_some();
    let mut bytes = Vec::new();
    archive.open(archive.paths().find(is_backbone)?).ok()?.take(16 << 20).read_to_end(&mut bytes).ok()?;
    let text = decode_text(&bytes);
    Some(pattern.captures(&text)?.iter().skip(1).flatten().next()?.as_str().to_owned())
}
