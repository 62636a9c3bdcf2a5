//! The built-in grammars, rendered on demand from the tables in `profiles/data/grammars`.

mod dtd;
mod table;
mod xsd;

use std::sync::{LazyLock, OnceLock};

use serde::Deserialize;
use serde::de::DeserializeOwned;

use crate::source::assets;
use table::Declarations;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Language {
    Dtd,
    Xsd,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Grammar {
    pub name: String,
    /// The qualified name of the root element.
    pub root: String,
    pub version: String,
    pub language: Language,
    pub region: Option<String>,
    pub stylesheet: Option<Stylesheet>,
    #[serde(rename = "files")]
    recipes: Vec<Recipe>,
    #[serde(skip)]
    rendered: OnceLock<Vec<GrammarFile>>,
}

/// The stylesheet that the agency publishes with a grammar.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Stylesheet {
    pub name: String,
    #[serde(rename = "md5")]
    pub published_md5: Vec<String>,
}

#[derive(Debug)]
pub struct GrammarFile {
    pub name: String,
    pub text: String,
    /// The checksums of the agency's file, which says the same as `text` in other bytes.
    pub published_md5: Vec<String>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct Recipe {
    name: String,
    tables: Vec<String>,
    #[serde(default)]
    md5: Vec<String>,
}

impl Grammar {
    /// The versions of one root come in rising order.
    pub fn all() -> &'static [Grammar] {
        static ALL: LazyLock<Vec<Grammar>> = LazyLock::new(|| read_yaml("index"));
        &ALL
    }

    pub fn named(name: &str) -> Option<&'static Grammar> {
        Self::all().iter().find(|grammar| grammar.name == name)
    }

    /// The main file comes first.
    pub fn files(&self) -> &[GrammarFile] {
        self.rendered.get_or_init(|| self.render())
    }

    /// The name of each element, with the names of its attributes.
    pub fn elements(&self) -> Vec<(String, Vec<String>)> {
        let elements = Declarations::of(&self.recipes).0.into_iter().flat_map(|file| file.elements);
        elements.map(|(name, element)| (name, element.attributes.into_keys().collect())).collect()
    }

    /// Whether this is the MD5 of one of the agency's files.
    pub fn is_published(&self, md5: &str) -> bool {
        let mut published = self.recipes.iter().flat_map(|recipe| &recipe.md5);
        published.any(|published| published.eq_ignore_ascii_case(md5))
    }

    fn render(&self) -> Vec<GrammarFile> {
        let (files, values) = Declarations::of(&self.recipes);
        let render = |(position, (file, recipe)): (usize, (&Declarations, &Recipe))| {
            let companions = if position == 0 { &files[1..] } else { &[] };
            let text = match self.language {
                Language::Dtd => dtd::render(file, companions, &values, &self.version),
                Language::Xsd => xsd::render(file, companions, &values),
            };
            GrammarFile { name: recipe.name.clone(), text, published_md5: recipe.md5.clone() }
        };
        files.iter().zip(&self.recipes).enumerate().map(render).collect()
    }
}

fn read_yaml<T: DeserializeOwned>(name: &str) -> T {
    assets::table(&format!("grammars/{name}"))
}
