//! Fills in the checksum placeholders of a draft.

use std::collections::{BTreeSet, HashMap};
use std::io::{self, Read};
use std::ops::Range;
use std::sync::LazyLock;

use anyhow::{Context, Result, ensure};
use percent_encoding::percent_decode_str;
use regex::bytes::Regex;

use super::edit::{Draft, Encoding};
use crate::formats::digest::Algorithm;
use crate::source::{Memory, path};

static PLACEHOLDER: LazyLock<Regex> = LazyLock::new(|| regex(r"\{\{(md5|MD5|sha256|SHA256)( [^{}]*)?\}\}"));
static HREF: LazyLock<Regex> =
    LazyLock::new(|| regex(r#"(?:xlink:href|<reference\s+value)\s*=\s*(?-u:"([^"]*)"|'([^']*)')"#));
static CHECKSUM: LazyLock<Regex> = LazyLock::new(|| regex(r"(?-u)\b(?:[0-9a-fA-F]{32}){1,2}\b"));

fn regex(pattern: &str) -> Regex {
    Regex::new(pattern).expect("the pattern is valid")
}

struct Placeholder {
    span: Range<usize>,
    target: Option<String>,
    algorithm: Algorithm,
    upper_case: bool,
}

/// Fills in the checksums of files that are final, which leaves those of the backbones open.
pub fn seal_documents(draft: &mut Draft) -> Result<()> {
    let open = files_with_placeholders(&draft.tree);
    encode_all_but(draft, &open)?;
    let mut known = HashMap::new();
    for file in &open {
        let mut ready = placeholders(&draft.tree, file);
        ready.retain(|placeholder| !placeholder.target.as_ref().is_some_and(|target| open.contains(target)));
        fill(&mut draft.tree, file, &ready, |tree, target, algorithm| {
            known.entry((target.to_owned(), algorithm)).or_insert_with(|| checksum(tree, target, algorithm)).clone()
        });
    }
    Ok(())
}

/// Fills in all that is left, each file after those that it names.
pub fn seal_backbones(draft: &mut Draft) -> Result<()> {
    let mut open = files_with_placeholders(&draft.tree);
    encode_all_but(draft, &open)?;
    while let Some(file) = open.pop_first() {
        seal_file(draft, &file, &mut open)?;
    }
    Ok(())
}

/// A file leaves `open` before its targets are visited, so a cycle ends, with one stale checksum.
fn seal_file(draft: &mut Draft, file: &str, open: &mut BTreeSet<String>) -> Result<()> {
    let placeholders = placeholders(&draft.tree, file);
    for target in placeholders.iter().filter_map(|placeholder| placeholder.target.as_ref()) {
        if open.remove(target) {
            seal_file(draft, target, open)?;
        }
    }
    fill(&mut draft.tree, file, &placeholders, checksum);
    encode(draft, file)
}

/// Turns each correct checksum of a real application into a placeholder, so that it follows edits.
pub fn unseal(tree: &mut Memory) {
    let mut known = HashMap::new();
    let mut unsealed = Vec::new();
    for (file, bytes) in &tree.files {
        let named = match path::name(file) {
            "index-md5.txt" => Some("index.xml"),
            "sha256.txt" => Some("submissionunit.xml"),
            _ => None,
        };
        if named.is_none() && path::extension(file) != "xml" {
            continue;
        }
        let hrefs = hrefs(bytes);
        let replacements = CHECKSUM.find_iter(bytes).filter_map(|found| {
            let target = follow(file, named.or_else(|| href_for(bytes, &hrefs, found.start()))?);
            let is_present = tree.files.contains_key(&target);
            let (algorithm, word) =
                if found.len() == 32 { (Algorithm::Md5, "md5") } else { (Algorithm::Sha256, "sha256") };
            let actual =
                known.entry((target, algorithm)).or_insert_with_key(|(target, _)| checksum(tree, target, algorithm));
            let word = if found.as_bytes() == actual.as_bytes() { word.to_owned() } else { word.to_uppercase() };
            let argument = named.map(|name| format!(" {name}")).unwrap_or_default();
            let is_correct = is_present && found.as_bytes().eq_ignore_ascii_case(actual.as_bytes());
            is_correct.then(|| (found.range(), format!("{{{{{word}{argument}}}}}")))
        });
        unsealed.push((file.clone(), splice(bytes, replacements)));
    }
    tree.files.extend(unsealed);
}

/// The files whose checksums some placeholder awaits.
pub fn awaited_files(tree: &Memory) -> BTreeSet<String> {
    let placeholders = tree.files.keys().flat_map(|file| placeholders(tree, file));
    placeholders.filter_map(|placeholder| placeholder.target).collect()
}

/// All zeros for a file that is absent.
fn checksum(tree: &Memory, file: &str, algorithm: Algorithm) -> String {
    let Some(bytes) = tree.files.get(file) else {
        return "0".repeat(algorithm.of(&[]).len());
    };
    let padding = tree.padding.get(file).copied().unwrap_or(0);
    let content = bytes.as_slice().chain(io::repeat(0).take(padding));
    algorithm.of_stream(content, 64 * 1024).expect("memory is always readable").0
}

fn files_with_placeholders(tree: &Memory) -> BTreeSet<String> {
    let open = tree.files.iter().filter(|(_, bytes)| PLACEHOLDER.is_match(bytes));
    open.map(|(file, _)| file.clone()).collect()
}

fn placeholders(tree: &Memory, file: &str) -> Vec<Placeholder> {
    let bytes = &tree.files[file];
    let hrefs = hrefs(bytes);
    let placeholders = PLACEHOLDER.captures_iter(bytes).map(|found| {
        let span = found.get_match().range();
        let named = found.get(2).and_then(|name| str::from_utf8(name.as_bytes()).ok()).map(str::trim);
        let reference = named.or_else(|| href_for(bytes, &hrefs, span.start));
        let target = reference.map(|reference| follow(file, reference));
        let algorithm = if found[1].eq_ignore_ascii_case(b"md5") { Algorithm::Md5 } else { Algorithm::Sha256 };
        Placeholder { span, target, algorithm, upper_case: found[1][0].is_ascii_uppercase() }
    });
    placeholders.collect()
}

/// The position and value of each `xlink:href`, and of each `reference` of eCTD 4.0.
fn hrefs(bytes: &[u8]) -> Vec<(usize, &str)> {
    let values = HREF.captures_iter(bytes).filter_map(|found| found.get(1).or(found.get(2)));
    values.map(|value| (value.start(), str::from_utf8(value.as_bytes()).unwrap_or_default())).collect()
}

/// The href of the tag around a position or, in element text, the nearest one before it.
fn href_for<'a>(bytes: &[u8], hrefs: &[(usize, &'a str)], position: usize) -> Option<&'a str> {
    let bracket = memchr::memrchr2(b'<', b'>', &bytes[..position])?;
    let scope = if bytes[bracket] == b'<' {
        bracket..memchr::memchr(b'<', &bytes[position..]).map_or(bytes.len(), |offset| position + offset)
    } else {
        0..position
    };
    let &(start, href) = hrefs[..hrefs.partition_point(|href| href.0 < scope.end)].last()?;
    scope.contains(&start).then_some(href)
}

/// Lenient on purpose: a case about the form of an href should not get a wrong checksum too.
fn follow(file: &str, reference: &str) -> String {
    let reference = reference.replace("&amp;", "&").replace('\\', "/");
    let reference = reference.split('#').next().unwrap_or_default();
    path::resolve(path::parent(file), &percent_decode_str(reference.trim()).decode_utf8_lossy())
}

fn fill(
    tree: &mut Memory,
    file: &str,
    placeholders: &[Placeholder],
    mut digest: impl FnMut(&Memory, &str, Algorithm) -> String,
) {
    let replacements = placeholders.iter().map(|placeholder| {
        let digest = digest(tree, placeholder.target.as_deref().unwrap_or_default(), placeholder.algorithm);
        (placeholder.span.clone(), if placeholder.upper_case { digest.to_uppercase() } else { digest })
    });
    let filled = splice(&tree.files[file], replacements);
    tree.files.insert(file.to_owned(), filled);
}

fn splice(bytes: &[u8], replacements: impl Iterator<Item = (Range<usize>, String)>) -> Vec<u8> {
    let (mut result, mut done) = (Vec::new(), 0);
    for (span, text) in replacements {
        result.extend_from_slice(&bytes[done..span.start]);
        result.extend_from_slice(text.as_bytes());
        done = span.end;
    }
    result.extend_from_slice(&bytes[done..]);
    result
}

fn encode_all_but(draft: &mut Draft, open: &BTreeSet<String>) -> Result<()> {
    let ready: Vec<String> = draft.encodings.keys().filter(|file| !open.contains(*file)).cloned().collect();
    ready.iter().try_for_each(|file| encode(draft, file))
}

fn encode(draft: &mut Draft, file: &str) -> Result<()> {
    if let (Some(encoding), Some(bytes)) = (draft.encodings.remove(file), draft.tree.files.get_mut(file)) {
        *bytes = encoded(bytes, encoding).with_context(|| format!("cannot encode {file}"))?;
    }
    Ok(())
}

fn encoded(bytes: &[u8], encoding: Encoding) -> Result<Vec<u8>> {
    let text = str::from_utf8(bytes)?;
    let with_bom = format!("\u{feff}{text}");
    Ok(match encoding {
        Encoding::Utf8WithBom => with_bom.into_bytes(),
        Encoding::Utf16Le => with_bom.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        Encoding::Utf16Be => with_bom.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        Encoding::Latin1 => {
            let bytes: Result<_, _> = text.chars().map(u8::try_from).collect();
            bytes.context("a character is not in ISO-8859-1")?
        }
        Encoding::ShiftJis => {
            let (bytes, _, is_lossy) = encoding_rs::SHIFT_JIS.encode(text);
            ensure!(!is_lossy, "a character is not in Shift_JIS");
            bytes.into_owned()
        }
    })
}
