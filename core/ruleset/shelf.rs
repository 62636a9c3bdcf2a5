//! The rules that a profile can choose from: the built-in ones, and those of packs and plugins.

use std::collections::BTreeMap;
use std::path::Path;
use std::sync::LazyLock;

use anyhow::{Context, Result, bail, ensure};

use super::plugin::{self, Native};
use super::{Place, Rule, RuleFailure, Script};
use crate::source::assets::Assets;

#[derive(Clone, Default)]
pub(super) struct Shelf {
    /// Each rule, with whether it is on.
    pub rules: BTreeMap<String, (Rule, bool)>,
    pub libraries: BTreeMap<String, Script>,
    pub failures: Vec<RuleFailure>,
}

/// The files below a folder whose names end so, each with its id: the folder's name, then its path
/// without that ending.
pub fn pack_files(folder: &Path, ending: &str) -> Result<Vec<(String, Place)>> {
    let unreadable = || format!("cannot read the folder of rules {}", folder.display());
    let name = std::path::absolute(folder).ok().and_then(|path| path.file_name().map(ToOwned::to_owned));
    let name =
        name.or(folder.canonicalize().with_context(unreadable)?.file_name().map(ToOwned::to_owned)).unwrap_or_default();
    let mut files = Vec::new();
    let mut pending = vec![(name.to_string_lossy().into_owned(), folder.to_owned())];
    while let Some((prefix, path)) = pending.pop() {
        for entry in path.read_dir().with_context(unreadable)? {
            let entry = entry.with_context(unreadable)?;
            let id = format!("{prefix}/{}", entry.file_name().to_string_lossy());
            if entry.file_name().as_encoded_bytes().starts_with(b".") {
                continue;
            } else if entry.file_type()?.is_dir() {
                pending.push((id, entry.path()));
            } else if let Some(id) = id.strip_suffix(ending) {
                files.push((id.to_owned(), Place::Disk(entry.path())));
            }
        }
    }
    files.sort_by(|a, b| a.0.cmp(&b.0));
    Ok(files)
}

/// The files below a folder, by their paths in it.
pub(super) fn files_in(folder: &Path, ending: &str) -> Result<BTreeMap<String, Place>> {
    let files = pack_files(folder, ending)?.into_iter();
    Ok(files.filter_map(|(id, place)| Some((id.split_once('/')?.1.to_owned(), place))).collect())
}

/// Reading the headers is most of the start-up time, so two threads share it. They are not the pool's,
/// whose workers could pick up a task that waits for this very value.
static BUILT_IN: LazyLock<Shelf> = LazyLock::new(|| {
    let read = |paths: &[String]| {
        let mut shelf = Shelf::default();
        for (id, path) in paths.iter().filter_map(|path| Some((path.strip_suffix(".rhai")?, path))) {
            shelf.add_file(id.to_owned(), Place::BuiltIn(Assets::Rules, path.clone()), false);
        }
        shelf
    };
    let paths = Assets::Rules.paths();
    let (first, second) = paths.split_at(paths.len() / 2);
    std::thread::scope(|scope| {
        let other = scope.spawn(|| read(second));
        let (mut shelf, mut other) = (read(first), other.join().expect("reading a header does not panic"));
        shelf.rules.append(&mut other.rules);
        shelf.libraries.append(&mut other.libraries);
        shelf.failures.append(&mut other.failures);
        shelf
    })
});

impl Shelf {
    pub fn prepare() {
        LazyLock::force(&BUILT_IN);
    }

    pub fn built_in() -> Self {
        BUILT_IN.clone()
    }

    /// Adds the rules of a folder, turned on.
    pub fn add_pack(&mut self, folder: &Path) -> Result<()> {
        let files = pack_files(folder, ".rhai")?;
        ensure!(!files.is_empty(), "{} holds no .rhai file", folder.display());
        for (id, place) in files {
            if !self.has(&id, &place)? {
                self.add_file(id, place, true);
            }
        }
        Ok(())
    }

    pub fn add_plugin(&mut self, library: &Path) -> Result<()> {
        for (id, script, native) in plugin::load(library)? {
            if !self.has(&id, &script.place)? {
                self.add_rule(id, script, Some(native), true);
            }
        }
        Ok(())
    }

    /// Puts a script of an export, turned on, in the place of whatever has its id.
    pub fn replace(&mut self, id: String, place: Place) {
        let former = self.rules.remove(&id);
        self.add_file(id.clone(), place, true);
        // Of a plugin's rule, an export holds only the settings.
        if let (Some((plugin, _)), Some((rule, _))) = (former, self.rules.get_mut(&id))
            && plugin.native.is_some()
        {
            (rule.script, rule.native) = (plugin.script, plugin.native);
        }
    }

    /// Naming one file twice does no harm, but no file may take the id of another.
    fn has(&self, id: &str, place: &Place) -> Result<bool> {
        let known = self.rules.get(id).map(|(rule, _)| &rule.script).or(self.libraries.get(id));
        match known {
            Some(known) if known.place.identity() != place.identity() => {
                bail!("{place} has the id `{id}`, which {} has already", known.place)
            }
            known => Ok(known.is_some() || self.failures.iter().any(|failure| failure.rule == id)),
        }
    }

    fn add_file(&mut self, id: String, place: Place, is_on: bool) {
        match place.read() {
            Ok(text) if id.split('/').rev().skip(1).any(|folder| folder == "lib") => {
                drop(self.libraries.insert(id, Script { place, text }))
            }
            Ok(text) => self.add_rule(id, Script { place, text }, None, is_on),
            Err(error) => self.failures.push(RuleFailure {
                rule: id,
                file: place.to_string(),
                line: None,
                message: format!("{error:#}"),
            }),
        }
    }

    fn add_rule(&mut self, id: String, script: Script, native: Option<Native>, is_on: bool) {
        match Rule::parse(&id, script) {
            Ok(rule) => drop(self.rules.insert(id, (Rule { native, ..rule }, is_on))),
            Err(failure) => self.failures.push(failure),
        }
    }
}
