//! The two eCTD formats, and how a sequence shows which one it has.

use serde::{Deserialize, Deserializer, Serialize};

use super::{Dossier, FileId, SequenceId};

pub(super) const MESSAGE: &str = "submissionunit.xml";

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
pub enum Format {
    #[serde(rename = "3.2.2")]
    V3,
    #[serde(rename = "4.0")]
    V4,
}

impl Format {
    pub const ALL: [Self; 2] = [Self::V3, Self::V4];

    pub fn name(self) -> &'static str {
        match self {
            Self::V3 => "3.2.2",
            Self::V4 => "4.0",
        }
    }

    /// The name of the file that a sequence starts from.
    pub fn main_file(self) -> &'static str {
        match self {
            Self::V3 => "index.xml",
            Self::V4 => MESSAGE,
        }
    }
}

/// YAML reads an unquoted `4.0` as a number.
impl<'de> Deserialize<'de> for Format {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let written = serde_json::Value::deserialize(deserializer)?.to_string();
        let format = Self::ALL.into_iter().find(|format| format.name() == written.trim_matches('"'));
        format.ok_or_else(|| serde::de::Error::custom(format!("the format {written} is neither 3.2.2 nor 4.0")))
    }
}

impl Dossier {
    /// Goes by the strongest sign that there is, so that a lost or misplaced backbone is reported in
    /// the terms of its own format.
    pub(super) fn detect_format(&self, id: SequenceId) -> Format {
        let sequence = &self[id];
        let top = &self[sequence.folder()].files;
        let is_named = |file: &FileId, name: &str| self[*file].name().eq_ignore_ascii_case(name);
        let on_top = |name: &str| top.iter().any(|file| is_named(file, name));
        let anywhere = |name: &str| sequence.files().any(|file| is_named(&file, name));
        let is_padded = sequence.name.starts_with('0');
        let signs = [
            (on_top("index.xml"), on_top(MESSAGE)),
            (on_top("index-md5.txt"), on_top("sha256.txt")),
            (anywhere("index.xml"), anywhere(MESSAGE)),
        ];
        let is_v4 = match signs.into_iter().find(|(v3, v4)| *v3 || *v4) {
            Some((true, true)) => !is_padded,
            Some((_, v4)) => v4,
            None if self.folder_at(&format!("{}/util", sequence.name)).is_some() => false,
            None => !is_padded && sequence.number.is_some() && sequence.name.len() != 4,
        };
        if is_v4 { Format::V4 } else { Format::V3 }
    }

    /// The formats of the sequences that are being checked.
    pub fn checked_formats(&self) -> Vec<Format> {
        Format::ALL.into_iter().filter(|&format| self.checked_sequences().any(|id| self[id].format == format)).collect()
    }
}
