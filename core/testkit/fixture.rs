//! Builds the application of a case: a base, its edits, and the checksums.

use std::collections::{BTreeMap, HashMap};
use std::fs;
use std::io::{Read, Write};
use std::path::{Component, Path, PathBuf};
use std::sync::{LazyLock, OnceLock};

use anyhow::{Context, Result, anyhow, ensure};
use serde::Deserialize;

use super::edit::{Content, Draft, Edit};
use super::{documents, seal};
use crate::dossier::grammars::Grammar;
use crate::formats::digest::Algorithm;
use crate::source::assets::Assets;
use crate::source::{self, EntryKind, Folder, Memory, Source};

const RECIPE: &str = "fixture.yaml";

#[derive(Debug, Clone)]
pub struct Fixture {
    /// The name of the application folder.
    pub name: String,
    pub tree: Memory,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Recipe {
    /// Another built-in base to start from.
    base: Option<String>,
    name: String,
    #[serde(default)]
    edits: Vec<Edit>,
}

impl Fixture {
    /// `base` is a built-in base, or the path of an application folder from `case_folder`.
    pub fn build(base: &str, case_folder: Option<&Path>, edits: &[Edit], then: &[Edit]) -> Result<Self> {
        let mut draft = load_base(base, case_folder)?;
        draft.apply_all(edits, "edits")?;
        seal::seal_documents(&mut draft)?;
        draft.apply_all(then, "then")?;
        seal::seal_backbones(&mut draft)?;
        Ok(Self { name: draft.name, tree: draft.tree })
    }

    /// Writes the application folder into `parent` and returns its path. Unreadable files become plain ones.
    pub fn write_to(&self, parent: &Path) -> Result<PathBuf> {
        let root = below(parent, &self.name)?;
        fs::create_dir_all(&root).with_context(|| format!("cannot create {}", root.display()))?;
        for folder in &self.tree.folders {
            fs::create_dir_all(below(&root, folder)?).with_context(|| format!("cannot create {folder}"))?;
        }
        for (file, bytes) in &self.tree.files {
            let target = below(&root, file)?;
            let padding = self.tree.padding.get(file).copied().unwrap_or(0);
            let write = || {
                fs::create_dir_all(target.parent().unwrap_or(&root))?;
                let mut output = fs::File::create(&target)?;
                output.write_all(bytes)?;
                output.set_len(bytes.len() as u64 + padding)
            };
            write().with_context(|| format!("cannot write {}", target.display()))?;
        }
        Ok(root)
    }
}

/// Maps the MD5 of each published grammar file and stylesheet to that of its stand-in.
pub fn stand_in_checksums() -> &'static HashMap<String, String> {
    static CHECKSUMS: LazyLock<HashMap<String, String>> = LazyLock::new(|| {
        let mut checksums = HashMap::new();
        let mut add = |published: &[String], stand_in: &[u8]| {
            checksums.extend(published.iter().map(|md5| (md5.clone(), Algorithm::Md5.of(stand_in))));
        };
        for grammar in Grammar::all() {
            for file in grammar.files() {
                add(&file.published_md5, file.text.as_bytes());
            }
            if let Some(stylesheet) = &grammar.stylesheet {
                add(&stylesheet.published_md5, &documents::stylesheet(&grammar.name));
            }
        }
        checksums
    });
    &CHECKSUMS
}

/// On Windows, a name with a backslash or a drive could still lead out of the folder.
fn below(folder: &Path, path: &str) -> Result<PathBuf> {
    let stays_inside = Path::new(path).components().all(|part| matches!(part, Component::Normal(_)));
    ensure!(stays_inside, "{path} leads out of {}", folder.display());
    Ok(folder.join(path))
}

fn load_base(base: &str, case_folder: Option<&Path>) -> Result<Draft> {
    static BUILT_IN: LazyLock<BTreeMap<String, OnceLock<Result<Draft>>>> = LazyLock::new(|| {
        let paths = Assets::Fixtures.paths();
        let recipes = paths.iter().filter(|path| source::path::name(path) == RECIPE);
        recipes.map(|path| (source::path::parent(path).to_owned(), OnceLock::new())).collect()
    });
    if let Some(cached) = BUILT_IN.get(base) {
        let draft = cached.get_or_init(|| built_in_base(base)).as_ref();
        return draft.cloned().map_err(|error| anyhow!("the built-in base `{base}` is faulty: {error:#}"));
    }
    let folder = case_folder.map(|folder| folder.join(base)).filter(|folder| folder.is_dir()).with_context(|| {
        let names: Vec<&str> = BUILT_IN.keys().map(String::as_str).collect();
        format!("`{base}` is neither a built-in base ({}) nor a folder", names.join(", "))
    })?;
    own_base(&folder).with_context(|| format!("cannot read the base {}", folder.display()))
}

fn built_in_base(base: &str) -> Result<Draft> {
    let (mut tree, prefix) = (Memory::default(), format!("{base}/"));
    for path in Assets::Fixtures.paths() {
        if let Some(file) = path.strip_prefix(&prefix) {
            tree.files.insert(file.to_owned(), Assets::Fixtures.bytes(&path).context("a listed file is gone")?);
        }
    }
    let recipe: Recipe = serde_yaml::from_slice(&tree.files.remove(RECIPE).unwrap_or_default())?;
    let mut draft = recipe.base.map(|base| load_base(&base, None)).transpose()?.unwrap_or_default();
    draft.name = recipe.name;
    draft.tree.files.append(&mut tree.files);
    draft.apply_all(&recipe.edits, "edits")?;
    let mut missing = seal::awaited_files(&draft.tree);
    missing.retain(|file| !draft.tree.files.contains_key(file));
    for file in missing {
        let document = documents::render(&Content::Plausible, &file)?;
        draft.tree.files.insert(file, document);
    }
    Ok(draft)
}

fn own_base(folder: &Path) -> Result<Draft> {
    let name = folder.canonicalize()?.file_name().unwrap_or_default().to_string_lossy().into_owned();
    let (source, mut tree) = (Folder::new(folder)?, Memory::default());
    let mut unvisited = vec![String::new()];
    while let Some(folder) = unvisited.pop() {
        let entries = source.list(&folder)?;
        for entry in &entries {
            let path = source::path::join(&folder, &entry.name);
            match entry.kind {
                EntryKind::Folder => unvisited.push(path),
                EntryKind::File => {
                    source.open(&path)?.read_to_end(tree.files.entry(path).or_default())?;
                }
                EntryKind::Special => {}
            }
        }
        if entries.is_empty() && !folder.is_empty() {
            tree.folders.insert(folder);
        }
    }
    seal::unseal(&mut tree);
    Ok(Draft { name, tree, ..Draft::default() })
}

#[cfg(test)]
mod tests {
    use super::*;

    const REFERENCE: &str = "0000/m5/54-lit-ref/reference-1.pdf";

    fn edits(yaml: &str) -> Vec<Edit> {
        serde_yaml::from_str(&format!("[{yaml}]")).unwrap()
    }

    fn jp(before: &str, then: &str) -> Result<Fixture> {
        Fixture::build("jp", None, &edits(before), &edits(then))
    }

    fn states(fixture: &Fixture, holder: &str, target: &str) -> bool {
        let md5 = Algorithm::Md5.of_stream(fixture.tree.open(target).unwrap(), 0).unwrap().0;
        String::from_utf8_lossy(&fixture.tree.files[holder]).contains(&md5)
    }

    #[test]
    fn checksums_follow_edits_up_to_the_cover_letter() {
        let regional = "0001/m1/jp/jp-regional-index.xml";
        let changes = format!("{{pad: {REFERENCE}, to: 9000}}, {{encode: {regional}, as: shift_jis}}");
        let fixture = jp(&changes, "").unwrap();
        assert!(str::from_utf8(&fixture.tree.files[regional]).is_err());
        assert!(states(&fixture, "0002/index.xml", REFERENCE));
        assert!(states(&fixture, regional, "0000/m1/jp/m1-12-02.xlsx"));
        assert!(states(&fixture, "0001/index.xml", regional));
        assert!(states(&fixture, "0001/index-md5.txt", "0001/index.xml"));
        assert!(states(&fixture, "0001/m1/jp/cover.pdf", "0001/index.xml"));
    }

    #[test]
    fn tampering_spoils_only_the_checksum_of_the_document() {
        let fixture = jp("", &format!("{{write: {REFERENCE}, says: Changed}}")).unwrap();
        assert!(!states(&fixture, "0000/index.xml", REFERENCE));
        assert!(states(&fixture, "0000/index-md5.txt", "0000/index.xml"));
    }

    #[test]
    fn an_edit_without_effect_is_an_error() {
        for idle in [
            "{in: 0000/index.xml, replace: absent, with: x}",
            "{in: 0000/index.xml, pattern: (leaf), with: $1}",
            "{line_ends: 0000/index.xml, as: lf}",
            "{remove: 0000/m}",
            "{mkdir: 0000/m2}",
            "{grammar: ich-3.2, into: 0000/util/dtd}",
        ] {
            assert!(jp(idle, "").is_err(), "{idle}");
        }
    }

    #[test]
    fn folders_move_with_their_files() {
        let fixture = jp("{move: 0002, to: 0003}, {remove: 0001}", "").unwrap();
        let names: Vec<String> = fixture.tree.list("").unwrap().into_iter().map(|entry| entry.name).collect();
        assert_eq!(names, ["0000", "0003"]);
    }

    #[test]
    fn a_folder_on_disk_serves_as_a_base() {
        let parent = tempfile::tempdir().unwrap();
        let original = Fixture::build("eu", None, &[], &[]).unwrap();
        original.write_to(parent.path()).unwrap();
        let build = |yaml| Fixture::build(&original.name, Some(parent.path()), &edits(yaml), &[]).unwrap();
        assert_eq!(build("").tree.files, original.tree.files);
        let edited = build("{write: 0000/m5/54-lit-ref/reference-1.pdf, says: Changed}");
        assert!(states(&edited, "0000/index.xml", REFERENCE));
        assert!(states(&edited, "0000/index-md5.txt", "0000/index.xml"));
    }
}
