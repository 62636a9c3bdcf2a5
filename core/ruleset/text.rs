//! Texts in the report languages, and the templates of messages.

use serde::{Deserialize, Deserializer, Serialize};

/// The language of a report.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, clap::ValueEnum)]
#[non_exhaustive]
pub enum Lang {
    #[default]
    En,
    Ja,
}

impl Lang {
    pub(crate) fn pick<T>(self, en: T, ja: T) -> T {
        match self {
            Self::En => en,
            Self::Ja => ja,
        }
    }
}

/// A text with its translations. Either language stands in for the other.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize)]
pub struct Localized {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub en: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub ja: Option<String>,
}

impl Localized {
    pub fn get(&self, lang: Lang) -> &str {
        let (first, second) = lang.pick((&self.en, &self.ja), (&self.ja, &self.en));
        first.as_deref().or(second.as_deref()).unwrap_or_default().trim_end()
    }
}

impl<'de> Deserialize<'de> for Localized {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        #[derive(Deserialize)]
        #[serde(deny_unknown_fields)]
        struct Both {
            en: Option<String>,
            ja: Option<String>,
        }
        let (en, ja) = match super::place::text_or_map::<D, Both>(deserializer, "a text, or a map with `en` and `ja`")?
        {
            Ok(text) => (Some(text), None),
            Err(Both { en: None, ja: None }) => return Err(serde::de::Error::missing_field("en")),
            Err(Both { en, ja }) => (en, ja),
        };
        Ok(Self { en, ja })
    }
}

/// Fills each `{name}` of a template. The error is a name that `value` does not know.
pub fn fill(template: &str, mut value: impl FnMut(&str) -> Option<String>) -> Result<String, String> {
    let mut filled = String::with_capacity(template.len());
    let mut rest = template;
    while let Some(start) = rest.find(['{', '}']) {
        let (before, tail) = rest.split_at(start);
        filled.push_str(before);
        let is_name = |name: &&str| {
            !name.is_empty()
                && name.chars().all(|c| c.is_ascii_alphabetic() || c == '_' || c.is_ascii_digit())
                && !name.starts_with(|c: char| c.is_ascii_digit())
        };
        let name = tail.strip_prefix('{').and_then(|tail| tail.split_once('}')).map(|split| split.0).filter(is_name);
        rest = match name {
            Some(name) => {
                filled.push_str(&value(name).ok_or(name)?);
                &tail[name.len() + 2..]
            }
            None => {
                filled.push_str(&tail[..1]);
                &tail[if tail.starts_with("{{") || tail.starts_with("}}") { 2 } else { 1 }..]
            }
        };
    }
    Ok(filled + rest)
}

/// The names that a template fills in, in order.
pub fn placeholders(template: &str) -> Vec<String> {
    let mut names = Vec::new();
    let note = |name: &str| {
        names.push(name.to_owned());
        Some(String::new())
    };
    fill(template, note).map_or_else(|_| Vec::new(), |_| names)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn templates_fill_once_and_keep_other_braces() {
        let value = |name: &str| (name == "a").then(|| "{b}".to_owned());
        assert_eq!(fill("{a} {{a}} {4} {", value).unwrap(), "{b} {a} {4} {");
        assert_eq!(fill("{b}", value).unwrap_err(), "b");
    }
}
