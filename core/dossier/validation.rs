//! Picks the grammar of a backbone, and validates against it.
//!
//! A sequence's own DTD or schema is used when it is the published one, or when no built-in grammar
//! stands for it. An altered copy could permit anything, so the built-in grammar replaces it.

use std::collections::HashMap;
use std::sync::{Arc, LazyLock, Mutex, OnceLock, PoisonError};

use super::grammars::{Grammar, Language};
use super::{BackboneId, Dossier, FileId};
use crate::formats::dtd::Dtd;
use crate::formats::violation::{GrammarError, Violation};
use crate::formats::xml::{Document, ElementId, Span};
use crate::formats::xsd::Schema;
use crate::source::path;

#[derive(Clone)]
enum Validator {
    Dtd(Arc<Dtd>),
    Schema(Arc<Schema>),
}

#[derive(Default)]
pub struct Validation {
    /// The sequence's own DTD or schema, with the modules that it pulls in.
    pub own_files: Vec<FileId>,
    /// Why that could not be read.
    pub own_error: Option<GrammarError>,
    /// The built-in grammar of the same root and version.
    pub built_in: Option<&'static Grammar>,
    pub used_built_in: bool,
    pub version: String,
    pub violations: Vec<Violation>,
    /// The indices of each element's violations.
    by_element: OnceLock<HashMap<ElementId, Vec<u32>>>,
    validator: Option<Validator>,
}

impl Validation {
    pub fn was_possible(&self) -> bool {
        self.validator.is_some()
    }

    pub fn violations_of(&self, element: ElementId) -> &[u32] {
        let by_element = self.by_element.get_or_init(|| {
            let mut by_element: HashMap<ElementId, Vec<u32>> = HashMap::new();
            let placed = self.violations.iter().zip(0..).filter_map(|(fault, index)| Some((fault.element?, index)));
            placed.for_each(|(element, index)| by_element.entry(element).or_default().push(index));
            by_element
        });
        by_element.get(&element).map_or(&[], Vec::as_slice)
    }

    pub fn dtd(&self) -> Option<&Dtd> {
        match &self.validator {
            Some(Validator::Dtd(dtd)) => Some(dtd),
            _ => None,
        }
    }
}

impl Validator {
    fn parse(
        language: Language,
        subset: Option<&str>,
        path: &str,
        load: &mut dyn FnMut(&str) -> Option<Vec<u8>>,
    ) -> Result<Self, GrammarError> {
        match language {
            Language::Dtd => Dtd::parse(subset, path, load).map(|dtd| Self::Dtd(Arc::new(dtd))),
            Language::Xsd => Schema::parse(path, load).map(|schema| Self::Schema(Arc::new(schema))),
        }
    }

    fn built_in(grammar: &'static Grammar, subset: Option<&str>) -> Option<Self> {
        static PARSED: LazyLock<Mutex<HashMap<&str, Option<Validator>>>> = LazyLock::new(Mutex::default);
        let parse = || {
            let files = grammar.files();
            let mut load =
                |name: &str| files.iter().find(|file| file.name == name).map(|file| file.text.clone().into_bytes());
            Self::parse(grammar.language, subset, &files.first()?.name, &mut load).ok()
        };
        if subset.is_some() {
            return parse().or_else(|| Self::built_in(grammar, None));
        }
        PARSED.lock().unwrap_or_else(PoisonError::into_inner).entry(&grammar.name).or_insert_with(parse).clone()
    }
}

/// The DTD or schema that an instance names, as written, and where it does so.
fn grammar_reference(document: &Document) -> Option<(Language, &str, Span)> {
    if let Some(doctype) = &document.prolog.doctype
        && let Some(system_id) = &doctype.system_id
    {
        return Some((Language::Dtd, system_id, doctype.span));
    }
    let tree = document.tree.as_ref().ok()?;
    let location = tree[tree.root()].attributes.iter().find(|attribute| attribute.name.ends_with(":schemaLocation"))?;
    let mut words = location.value.split_whitespace();
    let first = words.next()?;
    Some((Language::Xsd, words.next().unwrap_or(first), location.span))
}

impl Dossier {
    pub fn validation(&self, id: BackboneId) -> &Validation {
        self[id].validation.get_or_init(|| self.validate(id))
    }

    pub fn grammar_reference(&self, id: BackboneId) -> Option<(&str, Span)> {
        grammar_reference(self.document(id)).map(|(_, reference, span)| (reference, span))
    }

    fn validate(&self, id: BackboneId) -> Validation {
        let document = self.document(id);
        let Ok(tree) = &document.tree else { return Validation::default() };
        if self[id].kind == super::BackboneKind::Message {
            let schema = self.message_schema.get();
            let violations = schema.map(|schema| schema.validate(document)).unwrap_or_default();
            let (validator, version) = (schema.cloned().map(Validator::Schema), super::Format::V4.name().to_owned());
            return Validation { violations, validator, version, ..Validation::default() };
        }
        let root = &tree[tree.root()];
        let subset = document.prolog.doctype.as_ref().and_then(|doctype| doctype.internal_subset.as_deref());
        let family = self.grammar_family(id, &root.name);

        let mut validation = Validation::default();
        let own = self.own_grammar(id, family.last().copied()).and_then(|(language, path)| {
            let mut load = |path: &str| {
                let file = self.file_at(path)?;
                validation.own_files.push(file);
                Some((*self.read(file).ok()?).as_ref().to_vec())
            };
            Validator::parse(language, subset, &path, &mut load)
                .map_err(|error| validation.own_error = Some(error))
                .ok()
        });

        let own_version = match &own {
            Some(Validator::Dtd(dtd)) => dtd.default_value(&root.name, "dtd-version"),
            _ => None,
        };
        let stated_version = root.value("dtd-version").or(root.value("schema-version"));
        let of_version =
            |version: Option<&str>| family.iter().copied().find(|grammar| Some(&*grammar.version) == version);
        // A version without a table, such as US 2.01 or a later EU one, must not be held to another's grammar.
        let is_older = |version: &str| family.last().is_some_and(|newest| version < &*newest.version);
        let is_other_version = own_version.is_some() || stated_version.is_some_and(is_older);
        validation.built_in = of_version(own_version)
            .or(of_version(stated_version))
            .or(family.last().copied().filter(|_| !is_other_version));
        validation.version = own_version
            .or(stated_version)
            .or(validation.built_in.map(|grammar| &*grammar.version))
            .unwrap_or_default()
            .to_owned();

        let is_published = |grammar: &&Grammar| {
            own.is_some()
                && validation.own_files.iter().all(|&file| self.md5(file).is_ok_and(|md5| grammar.is_published(md5)))
        };
        let substitute = validation
            .built_in
            .filter(|grammar| !is_published(grammar))
            .and_then(|grammar| Validator::built_in(grammar, subset));
        validation.used_built_in = substitute.is_some();
        validation.validator = substitute.or(own);
        validation.violations = match &validation.validator {
            Some(Validator::Dtd(dtd)) => dtd.validate(document),
            Some(Validator::Schema(schema)) => schema.validate(document),
            None => Vec::new(),
        };
        validation
    }

    /// The built-in versions of a backbone's grammar, oldest first. Its role decides, not its root
    /// element, since a wrong root is one of the faults to find.
    fn grammar_family(&self, id: BackboneId, root: &str) -> Vec<&'static Grammar> {
        let fits = |grammar: &&Grammar| match (&self[id].region, self[id].kind) {
            (_, super::BackboneKind::Index) => grammar.root == "ectd:ectd",
            (_, super::BackboneKind::Stf) => grammar.root == "ectd:study",
            (Some(region), _) => grammar.region.as_ref() == Some(region),
            (None, _) => grammar.root == root,
        };
        Grammar::all().iter().filter(fits).collect()
    }

    /// Where the sequence's own grammar is: where the instance says, or else in `util/dtd`.
    fn own_grammar(&self, id: BackboneId, newest: Option<&Grammar>) -> Option<(Language, String)> {
        let named = grammar_reference(self.document(id))
            .map(|(language, reference, _)| (language, self.follow(self[id].file, reference)));
        let usual = || {
            let grammar = newest?;
            let path =
                path::join(&self[self[id].sequence].name, &format!("util/dtd/{}", grammar.files().first()?.name));
            self.file_at(&path).map(|_| (grammar.language, path))
        };
        match named {
            Some((language, reference)) if reference.file.is_some() => Some((language, reference.path)),
            Some((language, reference)) if !reference.path.is_empty() => usual().or(Some((language, reference.path))),
            _ => usual(),
        }
    }
}
