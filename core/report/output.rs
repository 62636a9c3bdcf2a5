//! Report files: the format that a name asks for, where one may lie, and how it is written.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};

use super::{Report, excel, html, json, junit, sarif, terminal, text};

#[derive(Clone, Copy)]
enum Format {
    Text,
    Json,
    Html,
    Excel,
    Sarif,
    Junit,
}

pub struct OutputFile {
    path: PathBuf,
    format: Format,
}

impl OutputFile {
    /// Fails before a long check would be wasted.
    pub fn new(path: &Path) -> Result<Self> {
        let shown = path.display();
        let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
        let format = match name.rsplit_once('.').map(|(_, extension)| extension) {
            _ if name.ends_with(".sarif.json") => Format::Sarif,
            Some("txt") => Format::Text,
            Some("json") => Format::Json,
            Some("html" | "htm") => Format::Html,
            Some("xlsx") => Format::Excel,
            Some("sarif") => Format::Sarif,
            Some("xml") => Format::Junit,
            _ => bail!("{shown}: a report's name ends in .html, .xlsx, .txt, .json, .sarif or .xml (JUnit)"),
        };
        let given = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
        let folder = given.canonicalize().with_context(|| format!("{shown}: its folder does not exist"))?;
        if let Some(sequence) = folder.ancestors().find(|folder| has_backbone(folder)) {
            bail!("{shown} would lie inside the sequence {}, which must not change", sequence.display());
        }
        Ok(Self { path: folder.join(path.file_name().unwrap_or_default()), format })
    }

    /// Refuses a place inside a sequence of a submission, even one that lacks its backbone.
    pub fn keep_out_of(&self, submission: &Path, report: &Report) -> Result<()> {
        let given = submission.canonicalize()?;
        for folder in given.ancestors().take(3) {
            for sequence in &report.dossier.sequences {
                let Ok(sequence) = folder.join(&sequence.name).canonicalize() else { continue };
                ensure!(!self.path.starts_with(&sequence), "{} would lie inside a sequence", self.path.display());
            }
        }
        Ok(())
    }

    /// A reader sees the old file or the whole new one.
    pub fn write(&self, reports: &[Report], layout: text::Layout) -> Result<()> {
        let bytes = match self.format {
            Format::Text => terminal::plain(&text::render(reports, text::Layout { folds: false, ..layout })).into(),
            Format::Json => json::render(reports).into(),
            Format::Html => html::render(reports).into(),
            Format::Excel => excel::render(reports)?,
            Format::Sarif => sarif::render(reports).into(),
            Format::Junit => junit::render(reports).into(),
        };
        let draft = self.path.with_added_extension(format!("{}.tmp", std::process::id()));
        let written = fs::write(&draft, bytes).and_then(|()| fs::rename(&draft, &self.path));
        written
            .inspect_err(|_| drop(fs::remove_file(&draft)))
            .with_context(|| format!("cannot write {}", self.path.display()))
    }
}

fn has_backbone(folder: &Path) -> bool {
    let pairs = [["index.xml", "index-md5.txt"], ["submissionunit.xml", "sha256.txt"]];
    pairs.iter().any(|pair| pair.iter().all(|name| folder.join(name).is_file()))
}
