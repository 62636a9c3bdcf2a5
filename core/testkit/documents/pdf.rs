//! A PDF as a case describes it, and the objects that it becomes.

use std::collections::HashMap;
use std::sync::LazyLock;

use anyhow::{Context, Result, ensure};
use indexmap::IndexMap;
use regex::Regex;
use serde::Deserialize;

use super::encryption::Encryption;
use super::layout::{Body, PAGE};
use super::outline::{self, Bookmark};
use super::text;
use crate::testkit::edit::expand_repeats;

const HELVETICA: &str = "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >>";
const RECTANGLE: &str = "/Rect [85 716 300 732]";

#[derive(Debug, Clone, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Pdf {
    version: Option<String>,
    pages: Option<usize>,
    size: Option<[f32; 2]>,
    says: Option<String>,
    content: Option<String>,
    catalog: String,
    page: String,
    resources: String,
    fonts: IndexMap<String, String>,
    annotations: Vec<String>,
    bookmarks: Vec<Bookmark>,
    info: IndexMap<String, String>,
    objects: IndexMap<String, String>,
    streams: IndexMap<String, Stream>,
    linearized: Option<bool>,
    encrypt: Option<Encryption>,
    #[serde(skip)]
    links: Vec<String>,
}

#[derive(Debug, Clone, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Stream {
    dict: String,
    data: String,
}

/// The object numbers that `@NAME` stands for.
pub(super) struct Names(HashMap<String, usize>);

impl Names {
    /// Expands the repeats and references in PDF syntax. An `@` inside a word, as in an address, stays.
    pub(super) fn resolve(&self, raw: &str) -> Result<String> {
        static NAME: LazyLock<Regex> = LazyLock::new(|| Regex::new(r"\B@[\w-]+").expect("the pattern is valid"));
        let (raw, mut resolved, mut done) = (expand_repeats(raw), String::new(), 0);
        for found in NAME.find_iter(&raw) {
            let name = found.as_str();
            let number = self.0.get(&name[1..]).with_context(|| format!("`{name}` is no page, object or stream"))?;
            resolved += &format!("{}{number} 0 R", &raw[done..found.start()]);
            done = found.end();
        }
        Ok(resolved + &raw[done..])
    }

    /// Entries to append to those of a dictionary.
    fn entries(&self, raw: &str) -> Result<String> {
        Ok(if raw.is_empty() { String::new() } else { format!(" {}", self.resolve(raw)?) })
    }
}

impl Pdf {
    /// One page with links to other files.
    pub fn linking(says: Option<String>, links: Vec<String>) -> Self {
        Self { says, links, ..Self::default() }
    }

    /// `label` is what the pages say unless the case gives a text.
    pub(super) fn render(&self, label: &str) -> Result<Vec<u8>> {
        let mut body = self.body(label)?;
        if let Some(encryption) = &self.encrypt {
            encryption.apply(&mut body)?;
        }
        Ok(if self.linearized.unwrap_or(true) { body.linearized() } else { body.plain() })
    }

    /// The first page, its content, font and annotations come first. Then the other pages and the named objects.
    fn body(&self, label: &str) -> Result<Body> {
        let page_count = self.pages.unwrap_or(1);
        ensure!(page_count > 0, "a PDF needs a page");
        let annotations = PAGE + 3..PAGE + 3 + self.links.len() + self.annotations.len();
        let pages: Vec<usize> = [PAGE].into_iter().chain(annotations.end..).take(page_count).collect();
        let named = self.objects.keys().chain(self.streams.keys()).cloned().zip(annotations.end + page_count - 1..);
        let names = Names((1..).map(|page| format!("page{page}")).zip(pages.iter().copied()).chain(named).collect());

        let says = expand_repeats(self.says.as_deref().unwrap_or(label));
        let [width, height] = self.size.unwrap_or([595.0, 842.0]);
        let content = match &self.content {
            Some(operators) => expand_repeats(operators),
            None => text::content(&says, height)?,
        };
        let page = format!(
            "/Type /Page /Parent 1 0 R /MediaBox [0 0 {width} {height}] /Contents {} 0 R /Resources {}{}",
            PAGE + 1,
            self.resources(&says, &names)?,
            names.entries(&self.page)?
        );
        let listed =
            if annotations.is_empty() { String::new() } else { format!(" /Annots [{}]", references(annotations)) };
        let font = names.resolve(self.fonts.get("F1").map_or(HELVETICA, String::as_str))?;
        let mut objects = vec![format!("<< {page}{listed} >>"), stream("", &content), font];
        objects.extend(self.annotations(&names)?);
        objects.extend((1..page_count).map(|_| format!("<< {page} >>")));
        for raw in self.objects.values() {
            objects.push(names.resolve(raw)?);
        }
        for Stream { dict, data } in self.streams.values() {
            objects.push(stream(&names.entries(dict)?, &expand_repeats(data)));
        }

        let (mut catalog, mut trailer) = (names.entries(&self.catalog)?, String::new());
        if !self.bookmarks.is_empty() {
            let root = PAGE + objects.len();
            let mode = if catalog.contains("/PageMode") { "" } else { " /PageMode /UseOutlines" };
            catalog += &format!(" /Outlines {root} 0 R{mode}");
            objects.extend(outline::objects(&self.bookmarks, root, &names)?);
        }
        if !self.info.is_empty() {
            trailer = format!(" /Info {} 0 R", PAGE + objects.len());
            let entry = |(key, value): (_, &String)| format!("/{key} {} ", text::string(&expand_repeats(value)));
            objects.push(format!("<< {}>>", self.info.iter().map(entry).collect::<String>()));
        }
        Ok(Body {
            version: self.version.as_deref().unwrap_or("1.4").to_owned(),
            page_count,
            page_tree: format!("<< /Type /Pages /Kids [{}] /Count {page_count} >>", references(pages)).into_bytes(),
            catalog: format!("<< /Type /Catalog /Pages 1 0 R{catalog} >>").into_bytes(),
            objects: objects.into_iter().map(String::into_bytes).collect(),
            trailer,
        })
    }

    fn resources(&self, says: &str, names: &Names) -> Result<String> {
        let mut fonts = format!("/F1 {} 0 R", PAGE + 2);
        if !says.is_ascii() && !self.fonts.contains_key("FJ") {
            fonts += &format!(" /FJ {}", text::JAPANESE_FONT);
        }
        for (name, font) in self.fonts.iter().filter(|(name, _)| *name != "F1") {
            fonts += &format!(" /{name} {}", names.resolve(font)?);
        }
        Ok(format!("<< /Font << {fonts} >>{} >>", names.entries(&self.resources)?))
    }

    fn annotations(&self, names: &Names) -> Result<Vec<String>> {
        let links = self.links.iter().map(|link| {
            let action = format!("<< /S /GoToR /F {} /D [0 /XYZ null null null] >>", text::literal(link));
            Ok(format!("<< /Type /Annot /Subtype /Link {RECTANGLE} /Border [0 0 0] /A {action} >>"))
        });
        let others = self.annotations.iter().map(|raw| {
            let rectangle = if raw.contains("/Rect") { "" } else { RECTANGLE };
            Ok(format!("<< /Type /Annot {rectangle}{} >>", names.entries(raw)?))
        });
        links.chain(others).collect()
    }
}

fn references(numbers: impl IntoIterator<Item = usize>) -> String {
    numbers.into_iter().map(|number| format!("{number} 0 R")).collect::<Vec<_>>().join(" ")
}

fn stream(entries: &str, data: &str) -> String {
    format!("<< /Length {}{entries} >>\nstream\n{data}\nendstream", data.len())
}
