//! Follows a DTD through its entities, modules and conditional sections.

use std::collections::HashMap;
use std::rc::Rc;

use indexmap::IndexSet;
use quick_xml::escape::{resolve_predefined_entity, unescape};

use super::declaration::Declaration;
use crate::formats::violation::GrammarError;
use crate::formats::xml::grammar::{Grammar, ValueType};
use crate::formats::xml::{decode, excerpt, is_space, leading_name, split_quoted};
use crate::source::limits::Limit;
use crate::source::path;

/// Charged for each reference, so that empty entities cannot multiply without limit.
const REFERENCE_BYTES: usize = 64;

type Result<T> = std::result::Result<T, GrammarError>;

#[derive(Clone)]
enum Entity {
    Internal(Rc<str>),
    External(Rc<str>),
}

/// The file that a text is in, and how many entities deep.
#[derive(Clone)]
struct Origin {
    path: Rc<str>,
    depth: usize,
}

/// Where a text stands decides which references in it are replaced.
#[derive(Clone, Copy, PartialEq)]
enum Context {
    Declaration,
    EntityValue,
    AttributeValue,
}

struct Reader<'a> {
    load: &'a mut dyn FnMut(&str) -> Option<Vec<u8>>,
    grammar: Grammar,
    /// By reference without its semicolon: `%name` or `&name`.
    entities: HashMap<String, Entity>,
    unparsed_entities: IndexSet<String>,
    expanded_bytes: usize,
}

pub fn read(
    internal_subset: Option<&str>,
    path: &str,
    load: &mut dyn FnMut(&str) -> Option<Vec<u8>>,
) -> Result<Grammar> {
    let mut reader = Reader {
        load,
        grammar: Grammar::default(),
        entities: HashMap::new(),
        unparsed_entities: IndexSet::new(),
        expanded_bytes: 0,
    };
    let origin = Origin { path: path.into(), depth: 0 };
    let external_subset = reader.file(path)?;
    reader.declarations(internal_subset.unwrap_or_default(), &origin)?;
    reader.declarations(&external_subset, &origin)?;
    if reader.grammar.elements.is_empty() {
        return Err(GrammarError::broken(path, "no element is declared"));
    }
    for rule in reader.grammar.attributes.values_mut().flat_map(|rules| rules.values_mut()) {
        if let ValueType::Entity(names) | ValueType::Entities(names) = &mut rule.value_type {
            names.clone_from(&reader.unparsed_entities);
        }
    }
    Ok(reader.grammar)
}

impl Origin {
    fn error(&self, problem: &str, text: &str) -> GrammarError {
        GrammarError::broken(&self.path, format!("{problem}: {}", excerpt(text)))
    }
}

impl Reader<'_> {
    fn file(&mut self, path: &str) -> Result<Rc<str>> {
        let bytes = (self.load)(path).ok_or_else(|| GrammarError::absent(path))?;
        let (text, _) = decode(&bytes);
        let after_declaration = text.strip_prefix("<?xml").and_then(|rest| rest.split_once("?>"));
        Ok(after_declaration.map_or(text.as_str(), |(_, rest)| rest).into())
    }

    fn declarations(&mut self, mut text: &str, origin: &Origin) -> Result<()> {
        let mut open_sections = 0;
        loop {
            text = text.trim_start_matches(is_space);
            let unreadable = move || origin.error("unreadable markup", text);
            let past = move |end: &str| text.split_once(end).ok_or_else(unreadable);
            text = if text.is_empty() {
                return if open_sections == 0 { Ok(()) } else { Err(origin.error("unclosed section", "INCLUDE")) };
            } else if text.starts_with("<!--") {
                past("-->")?.1
            } else if text.starts_with("<?") {
                past("?>")?.1
            } else if text.starts_with('%') {
                let (reference, rest) = past(";")?;
                let (replacement, inner) = self.entity(reference, origin)?;
                self.declarations(&replacement, &inner)?;
                rest
            } else if let Some(section) = text.strip_prefix("<![") {
                let (keyword, body) = section.split_once('[').ok_or_else(unreadable)?;
                match self.expand(keyword, Context::Declaration, origin)?.trim() {
                    "INCLUDE" => {
                        open_sections += 1;
                        body
                    }
                    "IGNORE" => past_ignored_section(body).ok_or_else(unreadable)?,
                    _ => return Err(unreadable()),
                }
            } else if open_sections > 0
                && let Some(rest) = text.strip_prefix("]]>")
            {
                open_sections -= 1;
                rest
            } else {
                let (body, rest) = text.strip_prefix("<!").and_then(split_declaration).ok_or_else(unreadable)?;
                let body = self.expand(body, Context::Declaration, origin)?;
                self.declaration(&body, origin)?;
                rest
            };
        }
    }

    /// Wherever a name is declared twice, the first declaration stands.
    fn declaration(&mut self, body: &str, origin: &Origin) -> Result<()> {
        let malformed = || origin.error("malformed declaration", body);
        let mut declaration = Declaration(body);
        let keyword = declaration.name().ok_or_else(malformed)?;
        let is_parameter = keyword == "ENTITY" && declaration.eat("%");
        let name = declaration.name().ok_or_else(malformed)?;
        match keyword {
            "ELEMENT" => {
                let content = declaration.content().ok_or_else(malformed)?;
                self.grammar.elements.entry(name.to_owned()).or_insert(content);
            }
            "ATTLIST" => {
                while !declaration.is_finished() {
                    let (attribute, mut rule) = declaration.attribute().ok_or_else(malformed)?;
                    if let Some(written) = &rule.default {
                        let value = self.expand(written, Context::AttributeValue, origin)?;
                        rule.default = Some(rule.value_type.normalize(&value).into_owned());
                    }
                    let rules = self.grammar.attributes.entry(name.to_owned()).or_default();
                    rules.entry(attribute.to_owned()).or_insert(rule);
                }
            }
            "ENTITY" => {
                let entity = match declaration.literal() {
                    Some(value) => Entity::Internal(self.expand(value, Context::EntityValue, origin)?.into()),
                    None => Entity::External(locate(declaration.system_id().ok_or_else(malformed)?, origin).into()),
                };
                if declaration.eat("NDATA") {
                    declaration.name().ok_or_else(malformed)?;
                    self.unparsed_entities.insert(name.to_owned());
                }
                let sigil = if is_parameter { '%' } else { '&' };
                self.entities.entry(format!("{sigil}{name}")).or_insert(entity);
            }
            "NOTATION" => return Ok(()),
            _ => return Err(malformed()),
        }
        if declaration.is_finished() { Ok(()) } else { Err(malformed()) }
    }

    /// The replacement text of an entity, and where that text is.
    fn entity(&mut self, reference: &str, origin: &Origin) -> Result<(Rc<str>, Origin)> {
        let (text, path) = match self.entities.get(reference).cloned() {
            Some(Entity::Internal(text)) => (text, origin.path.clone()),
            Some(Entity::External(path)) if path::is_absolute(&path) => {
                return Err(GrammarError::absent(&path));
            }
            Some(Entity::External(path)) if reference.starts_with('%') => (self.file(&path)?, path),
            _ => return Err(origin.error("undeclared entity", reference)),
        };
        self.expanded_bytes += text.len() + REFERENCE_BYTES;
        // The depth is also what stops an entity or a module that includes itself.
        for (reached, limit) in [(origin.depth + 1, Limit::DtdDepth), (self.expanded_bytes, Limit::EntityMb)] {
            if reached > limit.as_usize() {
                return Err(origin.error(&format!("circular or oversized entity (limit {limit})"), reference));
            }
        }
        Ok((text, Origin { path, depth: origin.depth + 1 }))
    }

    fn expand(&mut self, mut text: &str, context: Context, origin: &Origin) -> Result<String> {
        let (special, padding): (&[char], _) = match context {
            Context::Declaration => (&['%', '"', '\''], " "),
            Context::EntityValue => (&['%', '&'], ""),
            Context::AttributeValue => (&['&', '\t', '\r', '\n'], ""),
        };
        let mut expanded = String::new();
        while let Some(at) = text.find(special) {
            expanded.push_str(&text[..at]);
            text = &text[at..];
            let name = leading_name(&text[1..]);
            let is_reference = !name.is_empty() && text[1 + name.len()..].starts_with(';');
            let length = if let Some((literal, _)) = split_quoted(text) {
                expanded.push_str(&text[..literal.len() + 2]);
                literal.len() + 2
            } else if text.starts_with(is_space) {
                expanded.push(' ');
                if text.starts_with("\r\n") { 2 } else { 1 }
            } else if text.starts_with("&#") {
                let reference = text.split_inclusive(';').next().unwrap_or(text);
                expanded.push_str(&unescape(reference).map_err(|_| origin.error("malformed reference", reference))?);
                reference.len()
            } else if !is_reference || (context == Context::EntityValue && text.starts_with('&')) {
                expanded.push_str(&text[..1]);
                1
            } else if let Some(character) = resolve_predefined_entity(name).filter(|_| text.starts_with('&')) {
                expanded.push_str(character);
                name.len() + 2
            } else {
                let (replacement, inner) = self.entity(&text[..=name.len()], origin)?;
                expanded.extend([padding, &self.expand(&replacement, context, &inner)?, padding]);
                name.len() + 2
            };
            text = &text[length..];
        }
        Ok(expanded + text)
    }
}

fn locate(system_id: &str, origin: &Origin) -> String {
    if path::is_absolute(system_id) {
        system_id.to_owned()
    } else {
        path::resolve(path::parent(&origin.path), system_id)
    }
}

/// Splits at the first `>` outside quotes.
fn split_declaration(text: &str) -> Option<(&str, &str)> {
    let mut rest = text;
    loop {
        rest = &rest[rest.find(['>', '"', '\''])?..];
        if let Some(after) = rest.strip_prefix('>') {
            return Some((&text[..text.len() - rest.len()], after));
        }
        rest = split_quoted(rest)?.1;
    }
}

fn past_ignored_section(mut text: &str) -> Option<&str> {
    let mut depth = 1;
    while depth > 0 {
        let (ignored, rest) = text.split_once("]]>")?;
        depth = depth + ignored.matches("<![").count() - 1;
        text = rest;
    }
    Some(text)
}
