//! The syntax inside one declaration, once its parameter entities are expanded.

use indexmap::IndexSet;

use crate::formats::xml::grammar::{AttributeRule, Content, Model, Particle, Term, ValueType};
use crate::formats::xml::{is_name, is_space, leading_name, split_quoted};

const MAX_GROUP_DEPTH: usize = 64;

/// What is left of a declaration. Every reader gives `None` for bad syntax.
pub struct Declaration<'a>(pub &'a str);

impl<'a> Declaration<'a> {
    pub fn is_finished(&self) -> bool {
        self.rest().is_empty()
    }

    pub fn eat(&mut self, token: &str) -> bool {
        self.rest().strip_prefix(token).map(|rest| self.0 = rest).is_some()
    }

    pub fn name(&mut self) -> Option<&'a str> {
        self.token().filter(|token| is_name(token))
    }

    pub fn literal(&mut self) -> Option<&'a str> {
        let (literal, rest) = split_quoted(self.rest())?;
        self.0 = rest;
        Some(literal)
    }

    pub fn system_id(&mut self) -> Option<&'a str> {
        match self.name()? {
            "SYSTEM" => self.literal(),
            "PUBLIC" => self.literal().and_then(|_| self.literal()),
            _ => None,
        }
    }

    pub fn content(&mut self) -> Option<Content> {
        if self.eat("EMPTY") {
            return Some(Content::Empty);
        }
        if self.eat("ANY") {
            return Some(Content::Any);
        }
        let inside = self.rest().strip_prefix('(')?.trim_start_matches(is_space);
        let Some(mixed) = inside.strip_prefix("#PCDATA") else {
            return Model::new(&self.particle(0)?).map(Content::Elements);
        };
        self.0 = mixed;
        let mut names = IndexSet::new();
        while self.eat("|") {
            names.insert(self.name()?.to_owned());
        }
        (self.eat(")*") || (names.is_empty() && self.eat(")"))).then_some(Content::Mixed(names))
    }

    /// The default comes back as written, with its references still to be resolved.
    pub fn attribute(&mut self) -> Option<(&'a str, AttributeRule)> {
        let name = self.name()?;
        let value_type = match self.token() {
            Some("CDATA") => ValueType::Text,
            Some("ID") => ValueType::Id,
            Some("IDREF") => ValueType::IdRef,
            Some("IDREFS") => ValueType::IdRefs,
            Some("NMTOKEN") => ValueType::Token,
            Some("NMTOKENS") => ValueType::Tokens,
            Some("ENTITY") => ValueType::Entity(IndexSet::new()),
            Some("ENTITIES") => ValueType::Entities(IndexSet::new()),
            Some("NOTATION") | None => ValueType::Listed(self.enumeration()?),
            Some(_) => return None,
        };
        let required = self.eat("#REQUIRED");
        let has_default = !required && !self.eat("#IMPLIED");
        let fixed = has_default && self.eat("#FIXED");
        let default = if has_default { Some(self.literal()?.to_owned()) } else { None };
        Some((name, AttributeRule { value_type, required, fixed, default }))
    }

    fn rest(&self) -> &'a str {
        self.0.trim_start_matches(is_space)
    }

    fn token(&mut self) -> Option<&'a str> {
        let token = leading_name(self.rest());
        self.eat(token);
        (!token.is_empty()).then_some(token)
    }

    fn enumeration(&mut self) -> Option<IndexSet<String>> {
        let mut values = IndexSet::new();
        while self.eat(if values.is_empty() { "(" } else { "|" }) {
            values.insert(self.token()?.to_owned());
        }
        self.eat(")").then_some(values)
    }

    fn particle(&mut self, depth: usize) -> Option<Particle> {
        let term = if depth < MAX_GROUP_DEPTH && self.eat("(") {
            let mut parts = vec![self.particle(depth + 1)?];
            let is_choice = self.rest().starts_with('|');
            while self.eat(if is_choice { "|" } else { "," }) {
                parts.push(self.particle(depth + 1)?);
            }
            self.eat(")").then_some(if is_choice { Term::Choice(parts) } else { Term::Sequence(parts) })?
        } else {
            Term::Name(self.name()?.to_owned())
        };
        let mark = ["?", "*", "+"].into_iter().find(|mark| self.eat(mark));
        Some(Particle { term, optional: matches!(mark, Some("?" | "*")), repeated: matches!(mark, Some("*" | "+")) })
    }
}
