//! What the fuzzer in `.ci/fuzz` and the seeded tests do with any bytes. Neither may panic, hang or hoard memory.

use std::sync::Arc;

use ectd_rules::internal::formats::dtd::Dtd;
use ectd_rules::internal::formats::pdf::{Bytes, Pdf, Sample};
use ectd_rules::internal::formats::xml::Document;
use ectd_rules::internal::formats::xpt::Dataset;
use ectd_rules::internal::ruleset::{Place, Rule, Script};
use ectd_rules::internal::source::path;

/// A DTD, a module of it, and a document, parted by zero bytes.
pub fn dtd(bytes: &[u8]) {
    let mut parts = bytes.splitn(3, |&byte| byte == 0);
    let [main, module, instance] = std::array::from_fn(|_| parts.next().unwrap_or_default());
    let document = Document::parse(instance);
    let subset = document.prolog.doctype.as_ref().and_then(|doctype| doctype.internal_subset.as_deref());
    let mut load = |name: &str| Some(if name == "main.dtd" { main } else { module }.to_vec());
    let violations = Dtd::parse(subset, "main.dtd", &mut load).map(|dtd| dtd.validate(&document)).unwrap_or_default();
    for span in
        violations.iter().map(|violation| violation.span).chain(document.tree.as_ref().err().map(|error| error.span))
    {
        assert!(document.text.line_span(document.text.position(span.start).0).is_some());
    }
}

pub fn xport(bytes: &[u8]) {
    if let Ok(dataset) = Dataset::open(bytes, bytes.len() as u64) {
        let columns = dataset.header.variables.len();
        dataset.for_each(|row| assert_eq!(row.len(), columns));
    }
}

pub fn header(bytes: &[u8]) {
    let script = Script { place: Place::Disk("rule.rhai".into()), text: String::from_utf8_lossy(bytes).into_owned() };
    if let Ok(rule) = Rule::parse("rule", script) {
        assert!(rule.script.text.ends_with(rule.script.body()) && rule.header.wording(None).is_ok());
    }
}

/// A folder and a reference, parted by a line end.
pub fn paths(bytes: &[u8]) {
    let text = String::from_utf8_lossy(bytes);
    let (folder, reference) = text.split_once('\n').unwrap_or(("", &text));
    let (folder, resolved) = (path::resolve("", folder), path::resolve(folder, reference));
    // Whatever leaves the root says so at its start, where the callers look.
    let mut inside = resolved.split('/').skip_while(|part| *part == "..");
    assert!(resolved.is_empty() || inside.all(|part| !["", ".", ".."].contains(&part)));
    if !folder.starts_with("..") && !resolved.starts_with("..") {
        assert_eq!(path::resolve(&folder, &path::relative(&folder, &resolved)), resolved);
    }
    assert!(path::is_absolute(reference) || !reference.starts_with(['/', '\\']));
}

pub fn pdf(bytes: &[u8]) {
    let bytes: Bytes = Arc::new(bytes.to_vec());
    if let Ok(pdf) = Pdf::read(&bytes, Sample::Pages(3)) {
        let on_pages = pdf.links.iter().filter_map(|link| link.page).chain(pdf.fonts.iter().map(|font| font.page));
        on_pages.for_each(|page| assert!((1..=pdf.pages.len()).contains(&(page as usize))));
    }
}
