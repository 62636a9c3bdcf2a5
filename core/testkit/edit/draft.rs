//! An application whose checksums are not final yet, and what each edit does to it.

use std::collections::BTreeMap;

use anyhow::{Context, Result, ensure};
use memchr::memmem;

use super::{Action, Edit, Encoding};
use crate::dossier::grammars::Grammar;
use crate::source::{Memory, path};
use crate::testkit::documents;

#[derive(Debug, Clone, Default)]
pub struct Draft {
    pub name: String,
    pub tree: Memory,
    /// Encodings wait until a file's placeholders are filled, since these are found as ASCII.
    pub encodings: BTreeMap<String, Encoding>,
}

impl Draft {
    /// `list` is the key that holds the edits, for messages.
    pub fn apply_all(&mut self, edits: &[Edit], list: &str) -> Result<()> {
        for (position, edit) in edits.iter().enumerate() {
            for path in &edit.paths {
                self.apply(&edit.action, path).with_context(|| format!("`{list}` item {}, on {path}", position + 1))?;
            }
        }
        Ok(())
    }

    fn apply(&mut self, action: &Action, path: &str) -> Result<()> {
        let changed = match action {
            Action::Replace { text, with, all } => {
                let bytes = replace(self.file(path)?, text, with, *all);
                self.write(path, bytes.with_context(|| format!("nothing matches `{text}`"))?)?
            }
            Action::ReplacePattern { pattern, with, all } => {
                let bytes = self.file(path)?;
                ensure!(pattern.is_match(bytes), "nothing matches `{pattern}`");
                let limit = if *all { 0 } else { 1 };
                self.write(path, pattern.replacen(bytes, limit, with.as_bytes()).into_owned())?
            }
            Action::Write(content) => self.write(path, documents::render(content, path)?)?,
            Action::Append(text) => self.write(path, [self.file(path)?, text.as_bytes()].concat())?,
            Action::Remove => self.remove(path).map(|()| true)?,
            Action::MoveTo(target) => {
                let original = self.clone();
                self.remove(path)?;
                self.copy_from(&original, path, target)?;
                path != target
            }
            Action::CopyTo(target) => {
                self.copy_from(&self.clone(), path, target)?;
                path != target
            }
            Action::MakeFolder => !self.exists(path) && self.tree.folders.insert(path.to_owned()),
            Action::Encode(encoding) => {
                self.file(path)?;
                self.encodings.insert(path.to_owned(), *encoding);
                true
            }
            Action::LineEnds(line_end) => {
                let bytes = self.file(path)?;
                let with_lf = replace(bytes, "\r\n", "\n", true).unwrap_or_else(|| bytes.to_vec());
                self.write(path, replace(&with_lf, "\n", line_end, true).unwrap_or(with_lf))?
            }
            Action::PadTo(size) => {
                let length = self.file(path)?.len() as u64;
                ensure!(*size > length, "the file already has {length} bytes");
                self.tree.padding.insert(path.to_owned(), size - length) != Some(size - length)
            }
            Action::TruncateTo(size) => {
                let kept = self.file(path)?.get(..usize::try_from(*size)?).context("the file is shorter than that")?;
                self.write(path, kept.to_vec())? | self.tree.padding.remove(path).is_some()
            }
            Action::MakeSpecial => {
                self.write(path, Vec::new())?;
                self.tree.special.insert(path.to_owned())
            }
            Action::MakeUnreadable => {
                ensure!(self.exists(path), "there is no such file or folder");
                self.tree.unreadable.insert(path.to_owned())
            }
            Action::RenameApplication => std::mem::replace(&mut self.name, path.to_owned()) != path,
            Action::Grammar(name) => {
                let mut changed = false;
                for file in grammar(name)?.files() {
                    changed |= self.write(&path::join(path, &file.name), file.text.clone().into_bytes())?;
                }
                changed
            }
            Action::Stylesheet(name) => {
                let stylesheet =
                    grammar(name)?.stylesheet.as_ref().with_context(|| format!("{name} has no stylesheet"))?;
                self.write(&path::join(path, &stylesheet.name), documents::stylesheet(name))?
            }
        };
        ensure!(changed, "the edit changes nothing");
        Ok(())
    }

    fn file(&self, path: &str) -> Result<&[u8]> {
        self.tree.files.get(path).map(Vec::as_slice).context("there is no such file")
    }

    fn exists(&self, path: &str) -> bool {
        self.tree.files.keys().chain(&self.tree.folders).any(|other| is_within(other, path))
    }

    /// Returns whether the content changed.
    fn write(&mut self, path: &str, bytes: Vec<u8>) -> Result<bool> {
        let old = self.tree.files.get(path);
        ensure!(old.is_some() || !self.exists(path), "{path} is a folder");
        let changed = old != Some(&bytes);
        self.tree.files.insert(path.to_owned(), bytes);
        Ok(changed)
    }

    fn remove(&mut self, path: &str) -> Result<()> {
        ensure!(self.exists(path), "there is no such file or folder");
        self.tree.files.retain(|file, _| !is_within(file, path));
        self.tree.folders.retain(|folder| !is_within(folder, path) && !is_within(path, folder));
        self.tree.padding.retain(|file, _| !is_within(file, path));
        self.tree.unreadable.retain(|file| !is_within(file, path));
        self.tree.special.retain(|file| !is_within(file, path));
        self.encodings.retain(|file, _| !is_within(file, path));
        Ok(())
    }

    fn copy_from(&mut self, original: &Self, path: &str, target: &str) -> Result<()> {
        ensure!(original.exists(path), "there is no such file or folder");
        let relocate = |old: &String| is_within(old, path).then(|| format!("{target}{}", &old[path.len()..]));
        for (old, bytes) in &original.tree.files {
            let Some(new) = relocate(old) else { continue };
            self.write(&new, bytes.clone())?;
            self.tree.padding.extend(original.tree.padding.get(old).map(|&padding| (new.clone(), padding)));
            self.encodings.extend(original.encodings.get(old).map(|&encoding| (new.clone(), encoding)));
        }
        self.tree.folders.extend(original.tree.folders.iter().filter_map(relocate));
        self.tree.special.extend(original.tree.special.iter().filter_map(relocate));
        self.tree.unreadable.extend(original.tree.unreadable.iter().filter_map(relocate));
        Ok(())
    }
}

fn grammar(name: &str) -> Result<&'static Grammar> {
    Grammar::named(name).with_context(|| {
        let names: Vec<&str> = Grammar::all().iter().map(|grammar| grammar.name.as_str()).collect();
        format!("`{name}` is none of the built-in grammars: {}", names.join(", "))
    })
}

fn is_within(path: &str, file_or_folder: &str) -> bool {
    path.strip_prefix(file_or_folder).is_some_and(|rest| rest.is_empty() || rest.starts_with('/'))
}

/// `None` if the text does not occur.
fn replace(bytes: &[u8], text: &str, with: &str, all: bool) -> Option<Vec<u8>> {
    let (mut result, mut done) = (Vec::new(), 0);
    for start in memmem::find_iter(bytes, text).take(if all { usize::MAX } else { 1 }) {
        result.extend_from_slice(&bytes[done..start]);
        result.extend_from_slice(with.as_bytes());
        done = start + text.len();
    }
    (done > 0).then(|| [&result, &bytes[done..]].concat())
}
