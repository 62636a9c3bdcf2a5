//! The edits of a case, as they are written. `Draft` applies them.

mod draft;

use std::sync::LazyLock;

use anyhow::{Context, Result, bail, ensure};
use indexmap::IndexMap;
use regex::{Captures, Regex};
use serde::Deserialize;

use super::documents::Pdf;

pub(super) use draft::Draft;

#[derive(Debug, Clone, Deserialize)]
#[serde(try_from = "Keys")]
pub struct Edit {
    /// The action is applied to each of these in turn.
    paths: Vec<String>,
    action: Action,
}

#[derive(Debug, Clone)]
enum Action {
    Replace { text: String, with: String, all: bool },
    ReplacePattern { pattern: regex::bytes::Regex, with: String, all: bool },
    Write(Content),
    Append(String),
    Remove,
    MoveTo(String),
    CopyTo(String),
    MakeFolder,
    Encode(Encoding),
    LineEnds(&'static str),
    PadTo(u64),
    TruncateTo(u64),
    MakeUnreadable,
    MakeSpecial,
    RenameApplication,
    Grammar(String),
    Stylesheet(String),
}

#[derive(Debug, Clone)]
pub(super) enum Content {
    /// A small document that suits the extension.
    Plausible,
    Bytes(Vec<u8>),
    Pdf(Box<Pdf>),
    Workbook(Vec<Vec<String>>),
}

#[derive(Debug, Clone, Copy)]
pub enum Encoding {
    ShiftJis,
    Utf16Le,
    Utf16Be,
    Latin1,
    Utf8WithBom,
}

#[derive(Deserialize)]
#[serde(untagged, expecting = "expected a path or a list of paths")]
enum Paths {
    One(String),
    Many(Vec<String>),
}

/// Declares every key of an edit, so that those which an action leaves unused can be named.
macro_rules! keys {
    ($($key:ident: $type:ty,)*) => {
        #[derive(Deserialize)]
        #[serde(deny_unknown_fields, expecting = "an edit")]
        struct Keys {
            $($key: Option<$type>,)*
        }

        impl Keys {
            fn first_unused(&self) -> Option<&'static str> {
                let keys = [$((stringify!($key), self.$key.is_some()),)*];
                keys.into_iter().find(|key| key.1).map(|key| key.0.trim_start_matches("r#"))
            }
        }
    };
}

keys! {
    r#in: Paths, replace: String, pattern: String, with: String, all: bool,
    after: String, before: String, insert: String,
    write: Paths, text: String, hex: String, says: String, links: Vec<String>, rows: Vec<Vec<String>>,
    parts: IndexMap<String, String>, streams: IndexMap<String, String>,
    append: Paths, remove: Paths, r#move: String, copy: String, to: String, mkdir: Paths,
    encode: Paths, line_ends: Paths, r#as: String, pad: Paths, unreadable: Paths,
    pdf: Box<Pdf>, truncate: Paths, special: Paths,
    rename_application: String, grammar: String, stylesheet: String, into: Paths,
}

impl TryFrom<Keys> for Edit {
    type Error = anyhow::Error;

    fn try_from(mut keys: Keys) -> Result<Self> {
        let (paths, action) = keys.take_action()?;
        if let Some(key) = keys.first_unused() {
            bail!("`{key}` does not go with the other keys of this edit");
        }
        let paths = match paths {
            Paths::One(path) => vec![path],
            Paths::Many(paths) => paths,
        };
        ensure!(!paths.is_empty(), "this edit names no path");
        Ok(Self { paths: paths.iter().map(|path| tree_path(path)).collect::<Result<_>>()?, action })
    }
}

impl Keys {
    fn take_action(&mut self) -> Result<(Paths, Action)> {
        Ok(if let Some(paths) = self.r#in.take() {
            (paths, self.take_substitution()?)
        } else if let Some(paths) = self.write.take() {
            (paths, Action::Write(self.take_content()?))
        } else if let Some(paths) = self.append.take() {
            (paths, Action::Append(needed(&mut self.text, "text")?))
        } else if let Some(paths) = self.remove.take() {
            (paths, Action::Remove)
        } else if let Some(path) = self.r#move.take() {
            (Paths::One(path), Action::MoveTo(tree_path(&needed(&mut self.to, "to")?)?))
        } else if let Some(path) = self.copy.take() {
            (Paths::One(path), Action::CopyTo(tree_path(&needed(&mut self.to, "to")?)?))
        } else if let Some(paths) = self.mkdir.take() {
            (paths, Action::MakeFolder)
        } else if let Some(paths) = self.encode.take() {
            (paths, Action::Encode(self.take_encoding()?))
        } else if let Some(paths) = self.line_ends.take() {
            match needed(&mut self.r#as, "as")?.as_str() {
                "crlf" => (paths, Action::LineEnds("\r\n")),
                "lf" => (paths, Action::LineEnds("\n")),
                other => bail!("line ends are crlf or lf, not `{other}`"),
            }
        } else if let Some(paths) = self.pad.take() {
            (paths, Action::PadTo(self.take_size()?))
        } else if let Some(paths) = self.truncate.take() {
            (paths, Action::TruncateTo(self.take_size()?))
        } else if let Some(paths) = self.special.take() {
            (paths, Action::MakeSpecial)
        } else if let Some(paths) = self.unreadable.take() {
            (paths, Action::MakeUnreadable)
        } else if let Some(name) = self.rename_application.take() {
            (Paths::One(name), Action::RenameApplication)
        } else if let Some(name) = self.grammar.take() {
            (self.into.take().context("this edit needs `into`")?, Action::Grammar(name))
        } else if let Some(name) = self.stylesheet.take() {
            (self.into.take().context("this edit needs `into`")?, Action::Stylesheet(name))
        } else {
            bail!("this edit names no action, such as `in`, `write`, `remove` or `move`")
        })
    }

    fn take_size(&mut self) -> Result<u64> {
        needed(&mut self.to, "to")?.replace('_', "").parse().context("`to` must be a number of bytes")
    }

    fn take_substitution(&mut self) -> Result<Action> {
        let all = self.all.take().unwrap_or(false);
        let (text, with) = if let Some(pattern) = self.pattern.take() {
            let pattern = regex::bytes::Regex::new(&pattern)?;
            return Ok(Action::ReplacePattern { pattern, with: needed(&mut self.with, "with")?, all });
        } else if let Some(text) = self.replace.take() {
            (text, needed(&mut self.with, "with")?)
        } else if let Some(text) = self.after.take() {
            (text.clone(), text + needed(&mut self.insert, "insert")?.as_str())
        } else if let Some(text) = self.before.take() {
            (text.clone(), needed(&mut self.insert, "insert")? + text.as_str())
        } else {
            bail!("`in` needs one of `replace`, `pattern`, `after` and `before`")
        };
        ensure!(!text.is_empty(), "the text to look for is empty");
        Ok(Action::Replace { text: expand_repeats(&text), with, all })
    }

    fn take_content(&mut self) -> Result<Content> {
        Ok(if let Some(text) = self.text.take() {
            Content::Bytes(expand_repeats(&text).into_bytes())
        } else if let Some(digits) = self.hex.take() {
            Content::Bytes(hex::decode(expand_repeats(&digits).split_whitespace().collect::<String>())?)
        } else if let Some(rows) = self.rows.take() {
            Content::Workbook(rows)
        } else if let Some(parts) = self.parts.take() {
            Content::Bytes(super::office::zipped(&parts)?)
        } else if let Some(streams) = self.streams.take() {
            Content::Bytes(super::office::compound(&streams)?)
        } else if let Some(pdf) = self.pdf.take() {
            Content::Pdf(pdf)
        } else if self.says.is_some() || self.links.is_some() {
            Content::Pdf(Box::new(Pdf::linking(self.says.take(), self.links.take().unwrap_or_default())))
        } else {
            Content::Plausible
        })
    }

    fn take_encoding(&mut self) -> Result<Encoding> {
        Ok(match needed(&mut self.r#as, "as")?.as_str() {
            "shift_jis" => Encoding::ShiftJis,
            "utf-16le" => Encoding::Utf16Le,
            "utf-16be" => Encoding::Utf16Be,
            "iso-8859-1" => Encoding::Latin1,
            "utf-8-bom" => Encoding::Utf8WithBom,
            other => bail!("`{other}` is none of shift_jis, utf-16le, utf-16be, iso-8859-1 and utf-8-bom"),
        })
    }
}

fn needed(value: &mut Option<String>, key: &str) -> Result<String> {
    value.take().map(|text| expand_repeats(&text)).with_context(|| format!("this edit needs `{key}`"))
}

/// A fixture may be written to disk, so no path may lead out of its folder.
fn tree_path(path: &str) -> Result<String> {
    let path = expand_repeats(path.trim_end_matches('/'));
    let stays_inside = path.split('/').all(|name| !matches!(name, "" | "." | ".."));
    ensure!(stays_inside, "`{path}` is not a plain path below the application folder");
    Ok(path)
}

pub(super) fn expand_repeats(text: &str) -> String {
    static REPEAT: LazyLock<Regex> = LazyLock::new(|| {
        Regex::new(r"(?s)\{\{repeat ([0-9]{1,8}) ((?:\{\{[^}]*\}\}|.)*?)\}\}").expect("the pattern is valid")
    });
    let repeated = |found: &Captures| found[2].repeat(found[1].parse().expect("eight digits fit"));
    REPEAT.replace_all(text, repeated).into_owned()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn repeats_expand_around_checksum_placeholders() {
        assert_eq!(expand_repeats("<{{repeat 3 ab}}{{repeat 2 {{md5}} }}>"), "<ababab{{md5}} {{md5}} >");
    }

    #[test]
    fn paths_stay_below_the_application() {
        assert!(tree_path("../x").is_err() && tree_path("/x").is_err());
        assert_eq!(tree_path("0000/m2/").unwrap(), "0000/m2");
    }
}
