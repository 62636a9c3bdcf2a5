//! Checks an element's attributes, and IDs across the document.

use std::borrow::Cow;
use std::collections::{HashMap, HashSet};

use super::check::Check;
use super::{AttributeRule, ValueType, spelling_distance};
use crate::formats::violation::{Violation, ViolationKind::*};
use crate::formats::xml::{Attribute, ElementId, is_name, is_name_char};
use crate::source::path;

#[derive(Default)]
pub(super) struct Identifiers {
    first_offsets: HashMap<String, u32>,
    /// Values in misspelt elements and attributes, any of which may have been meant as an ID.
    excused: HashSet<String>,
    /// Each reference, as the violation that it is if nothing turns out to match it.
    references: Vec<Violation>,
}

impl Identifiers {
    pub fn excuse<'a>(&mut self, attributes: impl IntoIterator<Item = &'a Attribute>) {
        self.excused.extend(attributes.into_iter().map(|attribute| attribute.value.to_string()));
    }

    pub fn dangling(self) -> impl Iterator<Item = Violation> {
        self.references.into_iter().filter(move |reference| {
            !self.first_offsets.contains_key(&reference.found) && !self.excused.contains(&reference.found)
        })
    }
}

impl ValueType {
    /// Every type but text ignores leading, trailing and repeated spaces.
    pub fn normalize<'a>(&self, value: &'a str) -> Cow<'a, str> {
        if *self == ValueType::Text || !value.contains(' ') {
            return value.into();
        }
        value.split(' ').filter(|token| !token.is_empty()).collect::<Vec<_>>().join(" ").into()
    }

    /// The name of the type, if a normalised value does not have its form.
    fn unmet_by(&self, value: &str) -> Option<&'static str> {
        let is_token = |token: &str| !token.is_empty() && token.chars().all(is_name_char);
        let (name, is_met) = match self {
            Self::Text | Self::Id | Self::Listed(_) => return None,
            Self::IdRef => ("IDREF", is_name(value)),
            Self::IdRefs => ("IDREFS", value.split(' ').all(is_name)),
            Self::Token => ("NMTOKEN", is_token(value)),
            Self::Tokens => ("NMTOKENS", value.split(' ').all(is_token)),
            Self::Entity(declared) => ("ENTITY", declared.contains(value)),
            Self::Entities(declared) => ("ENTITIES", value.split(' ').all(|name| declared.contains(name))),
            Self::Uri => ("anyURI", is_uri(value)),
        };
        (!is_met).then_some(name)
    }
}

impl AttributeRule {
    fn permitted_values(&self) -> Vec<&String> {
        match &self.value_type {
            _ if self.fixed => self.default.iter().collect(),
            ValueType::Listed(values) => values.iter().collect(),
            _ => Vec::new(),
        }
    }
}

impl<'a> Check<'a> {
    pub(super) fn attributes(&mut self, id: ElementId) {
        let tree = self.tree;
        let rules = self.grammar.attributes.get(self.name(id));
        let (mut present, mut unknown) = (Vec::new(), Vec::new());
        self.require_prefix(id, None);
        for attribute in &tree[id].attributes {
            if !self.is_implied(id, attribute) {
                let name = self.resolve(id, Some(attribute));
                let Some((name, rule)) = rules.and_then(|rules| rules.get_key_value(&*name)) else {
                    unknown.push(attribute);
                    continue;
                };
                present.push(name);
                self.value(id, attribute, rule);
            }
            self.require_prefix(id, Some(attribute));
        }

        let declared = rules.into_iter().flatten();
        let relevant = declared.filter(|(_, rule)| rule.required || !unknown.is_empty());
        let mut absent: Vec<_> = relevant.filter(|(name, _)| !present.contains(name)).collect();
        for attribute in unknown {
            let meant = intended(&attribute.name, &absent).map(|index| absent.remove(index).0);
            let violation = Violation::of_attribute(UnknownAttribute, tree, id, attribute);
            self.violations.push(violation.found(&attribute.name).expected(meant));
            self.identifiers.excuse([attribute]);
        }
        for (name, rule) in absent.into_iter().filter(|(_, rule)| rule.required) {
            let violation = Violation::of_holder(MissingAttribute, tree, id, name);
            self.violations.push(violation.expected(rule.permitted_values()));
        }
    }

    fn value(&mut self, id: ElementId, attribute: &Attribute, rule: &AttributeRule) {
        let tree = self.tree;
        let fault = |kind| Violation::of_attribute(kind, tree, id, attribute);
        let value = rule.value_type.normalize(&attribute.value);
        let violation = match &rule.value_type {
            _ if rule.fixed && rule.default.as_deref() != Some(&value) => {
                Some(fault(ValueNotFixed).expected(rule.permitted_values()))
            }
            ValueType::Listed(values) if !values.contains(&*value) => Some(fault(ValueNotListed).expected(values)),
            ValueType::Id if !is_name(&value) => Some(fault(InvalidId)),
            ValueType::Id => {
                let first = *self.identifiers.first_offsets.entry(value.to_string()).or_insert(attribute.span.start);
                let first_line = || self.document.text.position(first).0;
                (first != attribute.span.start).then(|| fault(DuplicateId).found(&value).expected([first_line()]))
            }
            other => other.unmet_by(&value).map(|name| fault(InvalidValue).expected([name])),
        };
        if violation.is_none() && matches!(rule.value_type, ValueType::IdRef | ValueType::IdRefs) {
            self.identifiers.references.extend(value.split(' ').map(|name| fault(UnknownIdref).found(name)));
        }
        self.violations.extend(violation);
    }
}

/// Which absent attribute an unknown one is a misspelling of.
fn intended(written: &str, absent: &[(&String, &AttributeRule)]) -> Option<usize> {
    let candidates = absent.iter().enumerate().filter_map(|(index, (name, rule))| {
        let distance = spelling_distance(written, name);
        let is_part = written.contains(name.as_str()) || name.contains(written);
        let tolerance = name.len().max(written.len()) / if rule.required { 2 } else { 3 };
        (is_part || distance <= tolerance).then_some((distance, !rule.required, index))
    });
    candidates.min().map(|(_, _, index)| index)
}

/// A schema escapes spaces and other characters before it reads a URI, so few texts fail.
fn is_uri(value: &str) -> bool {
    let (address, fragment) = value.split_once('#').unwrap_or((value, ""));
    let is_escape = |rest: &str| rest.bytes().take(2).filter(u8::is_ascii_hexdigit).count() == 2;
    let first_segment = address.split(['/', '?']).next().unwrap_or_default();
    let has_scheme = path::is_absolute(first_segment);
    value.split('%').skip(1).all(is_escape)
        && !fragment.contains('#')
        && (has_scheme || !first_segment.contains(':'))
        && (address.contains("//[") || !address.contains(['[', ']']))
}
