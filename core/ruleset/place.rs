//! Where a rule, profile or table lives, and how its YAML is read.

use std::fmt;
use std::marker::PhantomData;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow};
use serde::Deserialize;
use serde::de::{self, DeserializeOwned, Deserializer};

use crate::formats::xml::decode_text;
use crate::source::assets::Assets;
use crate::source::{path, suggest};

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub enum Place {
    BuiltIn(Assets, String),
    Disk(PathBuf),
}

impl Place {
    /// Follows a path that this file gives, relative to itself.
    pub fn sibling(&self, relative: &str) -> Self {
        let relative = relative.replace('\\', "/");
        match self {
            Self::BuiltIn(assets, own) => Self::BuiltIn(*assets, path::resolve(path::parent(own), &relative)),
            Self::Disk(own) => {
                Self::Disk(own.parent().unwrap_or(Path::new("")).join(relative.trim_start_matches("./")))
            }
        }
    }

    /// Equal for two spellings of one file.
    pub(super) fn identity(&self) -> Self {
        match self {
            Self::Disk(path) => Self::Disk(path.canonicalize().unwrap_or_else(|_| path.clone())),
            built_in => built_in.clone(),
        }
    }

    /// The text with LF line ends and no byte-order mark, however an editor saved it.
    pub fn read(&self) -> Result<String> {
        let bytes = match self {
            Self::BuiltIn(assets, path) => {
                assets.bytes(path).ok_or_else(|| anyhow!("there is no built-in file {self}"))?
            }
            Self::Disk(path) => std::fs::read(path).with_context(|| format!("cannot read {self}"))?,
        };
        Ok(decode(&bytes).with_context(|| self.to_string())?.replace("\r\n", "\n").replace('\r', "\n"))
    }

    pub fn read_yaml<T: DeserializeOwned>(&self) -> Result<T> {
        serde_yaml::from_str(&self.read()?).map_err(|error| anyhow!("{self}: {}", explain_yaml(&error)))
    }
}

impl fmt::Display for Place {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::BuiltIn(Assets::Rules, path) => write!(out, "rules/{path}"),
            Self::BuiltIn(Assets::Profiles, path) => write!(out, "profiles/{path}"),
            Self::BuiltIn(Assets::Fixtures, path) => write!(out, "tests/fixtures/{path}"),
            Self::Disk(path) => path.display().fmt(out),
        }
    }
}

/// UTF-8, UTF-16, or Shift_JIS where it is plainly Japanese. Any other code page would be a guess.
fn decode(bytes: &[u8]) -> Result<String> {
    let text = decode_text(bytes);
    let Some(damage) = text.find(char::REPLACEMENT_CHARACTER).filter(|_| str::from_utf8(bytes).is_err()) else {
        return Ok(text);
    };
    let has_japanese_word = |text: &str| {
        let is_japanese = |c: char| matches!(c, '\u{3041}'..='\u{30ff}' | '\u{4e00}'..='\u{9fff}');
        // Chinese and Korean code pages read as half-width kana mixed with rare kanji, and never as full-width kana.
        let has = |kana: std::ops::RangeInclusive<char>| text.chars().any(|c| kana.contains(&c));
        let is_other_page = has('\u{ff61}'..='\u{ff9f}') && !has('\u{3041}'..='\u{30ff}');
        !is_other_page && text.split(|c| !is_japanese(c)).any(|word| word.chars().count() > 1)
    };
    match encoding_rs::SHIFT_JIS.decode_without_bom_handling_and_without_replacement(bytes) {
        Some(japanese) if has_japanese_word(&japanese) => Ok(japanese.into_owned()),
        _ => Err(anyhow!("line {} is not UTF-8; save the file as UTF-8", text[..damage].matches('\n').count() + 1)),
    }
}

/// Serde's message, with the nearest name where it lists the expected ones.
pub fn explain_yaml(error: &serde_yaml::Error) -> String {
    let message = error
        .to_string()
        .replace("unknown field", "unknown key")
        .replace("missing field", "missing key")
        .replace("unknown variant", "unknown value");
    let mut quoted = message.split('`').skip(1).step_by(2);
    let hint = quoted.next().filter(|_| message.contains("unknown ")).map(|unknown| suggest::nearest(unknown, quoted));
    format!("{message}{}", hint.unwrap_or_default())
}

/// Reads a plain text or a map. Unlike an untagged enum, it keeps the map's own errors and lines.
pub(super) fn text_or_map<'de, D: Deserializer<'de>, T: Deserialize<'de>>(
    deserializer: D,
    expected: &'static str,
) -> Result<Result<String, T>, D::Error> {
    struct Visitor<T>(&'static str, PhantomData<T>);
    impl<'de, T: Deserialize<'de>> de::Visitor<'de> for Visitor<T> {
        type Value = Result<String, T>;
        fn expecting(&self, out: &mut fmt::Formatter) -> fmt::Result {
            out.write_str(self.0)
        }
        fn visit_str<E: de::Error>(self, text: &str) -> Result<Self::Value, E> {
            Ok(Ok(text.to_owned()))
        }
        fn visit_unit<E: de::Error>(self) -> Result<Self::Value, E> {
            T::deserialize(de::value::MapDeserializer::new(std::iter::empty::<((), ())>())).map(Err)
        }
        fn visit_map<A: de::MapAccess<'de>>(self, map: A) -> Result<Self::Value, A::Error> {
            T::deserialize(de::value::MapAccessDeserializer::new(map)).map(Err)
        }
    }
    deserializer.deserialize_any(Visitor(expected, PhantomData))
}

/// Reads one text or a list of texts.
pub(super) fn one_or_many<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<String>, D::Error> {
    #[derive(Deserialize)]
    #[serde(untagged, expecting = "expected a text or a list of texts")]
    enum OneOrMany {
        One(String),
        Many(Vec<String>),
    }
    Ok(match OneOrMany::deserialize(deserializer)? {
        OneOrMany::One(text) => vec![text],
        OneOrMany::Many(texts) => texts,
    })
}

#[cfg(test)]
mod tests {
    use super::decode;

    #[test]
    fn japanese_notepad_is_understood_and_other_code_pages_are_not_guessed() {
        assert_eq!(decode(&encoding_rs::SHIFT_JIS.encode("title: 社内の表").0).unwrap(), "title: 社内の表");
        assert!(decode(b"name: x\ntitle: R\xe8gles").unwrap_err().to_string().starts_with("line 2 "));
    }
}
