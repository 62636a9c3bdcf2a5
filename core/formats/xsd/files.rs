//! A schema together with everything that it includes or imports.

use indexmap::IndexMap;

use crate::formats::violation::GrammarError;
use crate::formats::xml::{Document, Text, Tree};
use crate::source::path;

const MAX_FILES: usize = 256;

pub struct File {
    text: Text,
    pub tree: Tree,
}

/// The main file comes first.
pub struct Files(pub Vec<File>);

impl File {
    pub fn target_namespace(&self) -> &str {
        self.tree[self.tree.root()].value("targetNamespace").unwrap_or_default()
    }

    /// The text from the first top-level declaration to the end tag of the schema.
    fn declarations(&self) -> Option<std::ops::Range<usize>> {
        let root = &self.tree[self.tree.root()];
        let end = self.text.as_str().rfind(&format!("</{}", root.name))?;
        Some(self.tree[*root.children.first()?].span.start as usize..end)
    }
}

impl Files {
    pub fn load(main: &str, load: &mut dyn FnMut(&str) -> Option<Vec<u8>>) -> Result<Files, GrammarError> {
        let mut files = IndexMap::new();
        let mut pending = vec![main.to_owned()];
        while let Some(path) = pending.pop() {
            if files.contains_key(&path) {
                continue;
            }
            if files.len() == MAX_FILES {
                return Err(GrammarError::broken(main, "too many imports"));
            }
            let Document { text, tree, .. } = Document::parse(&load(&path).ok_or_else(|| GrammarError::absent(&path))?);
            let tree = tree.map_err(|error| {
                GrammarError::broken(
                    &path,
                    format!("{} on line {}", error.kind.name(), text.position(error.span.start).0),
                )
            })?;
            let root = &tree[tree.root()];
            if root.local_name() != "schema" {
                return Err(GrammarError::broken(&path, "not a schema"));
            }
            for location in root.children.iter().filter_map(|&child| tree[child].value("schemaLocation")) {
                if path::is_absolute(location) {
                    return Err(GrammarError::absent(location));
                }
                pending.push(path::resolve(path::parent(&path), location));
            }
            files.insert(path, File { text, tree });
        }
        Ok(Files(files.into_values().collect()))
    }

    /// The main file, with the declarations of the files that it includes copied in.
    pub fn merged_text(&self) -> String {
        let main = &self.0[0];
        let mut merged = main.text.as_str().to_owned();
        let included =
            self.0[1..].iter().filter(|file| ["", main.target_namespace()].contains(&file.target_namespace()));
        let copied: String = included.filter_map(|file| file.text.as_str().get(file.declarations()?)).collect();
        if let Some(own) = main.declarations() {
            merged.insert_str(own.end, &copied);
        }
        merged
    }
}
