//! The PDF reader, on the inputs that have tripped PDF libraries, and on real files.

mod bookmarks;
mod content;
mod corpus;
#[cfg(target_os = "linux")]
mod huge;
mod structure;

use std::sync::Arc;

use ectd_rules::internal::formats::pdf::{Bytes, Pdf, Problem, Sample};
use ectd_rules::internal::testkit::fixture::Fixture;

/// The file that the edit `pdf: { KEYS }` writes.
fn generate(keys: &str) -> Vec<u8> {
    let edit = serde_yaml::from_str(&format!("{{ write: test.pdf, pdf: {{ {keys} }} }}")).unwrap();
    Fixture::build("eu", None, &[edit], &[]).unwrap().tree.files.remove("test.pdf").unwrap()
}

fn read(bytes: Vec<u8>) -> Result<Pdf, Problem> {
    Pdf::read(&(Arc::new(bytes) as Bytes), Sample::Pages(1))
}

fn facts(keys: &str) -> Pdf {
    read(generate(keys)).unwrap()
}

fn first_text(pdf: &Pdf) -> &str {
    pdf.pages[0].content.get().unwrap().text.trim()
}

/// A file up to its last `startxref`, and the offset that follows.
fn split_at_startxref(file: &[u8]) -> (&[u8], usize) {
    let (before, rest) = file.split_at(memchr::memmem::rfind(file, b"startxref").unwrap());
    (before, str::from_utf8(rest).unwrap().lines().nth(1).unwrap().parse().unwrap())
}
