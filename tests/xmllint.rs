//! Holds DTD and schema verdicts to xmllint's, on seeded mutations of real backbones.
//! These tests need `xmllint`, and the agencies' files in `../shared`.

use std::fs;
use std::ops::Range;
use std::process::Command;

use ectd_rules::internal::formats::dtd::Dtd;
use ectd_rules::internal::formats::violation::Violation;
use ectd_rules::internal::formats::xml::{Document, ElementId, Span, Tree};
use ectd_rules::internal::formats::xsd::Schema;

const SHARED: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../shared");
const MUTATIONS: u64 = 400;
const VALUES: [&str; 10] = ["", "1", "a b", " new ", "simple", "ja", "50%", "a#b#c", "a[1]", "申請"];

fn load(path: &str) -> Option<Vec<u8>> {
    fs::read(format!("{SHARED}/{path}")).ok()
}

struct Random(u64);

impl Random {
    fn below(&mut self, limit: usize) -> usize {
        self.0 = self.0.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (self.0 >> 33) as usize % limit
    }

    fn pick<'a, T>(&mut self, items: &'a [T]) -> Option<&'a T> {
        items.get(self.below(items.len().max(1)))
    }
}

fn range(span: Span) -> Range<usize> {
    span.start as usize..span.end as usize
}

fn splice(text: &str, range: Range<usize>, with: &str) -> String {
    [&text[..range.start], with, &text[range.end..]].concat()
}

fn start_tag_end(text: &str, tree: &Tree, id: ElementId) -> usize {
    let from = tree[id].attributes.last().map_or(tree[id].span, |last| last.span).end as usize;
    from + text[from..].find('>').unwrap() + 1
}

/// An element from its start tag to its end tag.
fn extent(text: &str, tree: &Tree, id: ElementId) -> Range<usize> {
    let mut end = start_tag_end(text, tree, id);
    if !text[..end].ends_with("/>") {
        end = tree[id].children.last().map_or(end, |&last| extent(text, tree, last).end);
        let end_tag = format!("</{}>", tree[id].name);
        end += text[end..].find(&end_tag).unwrap() + end_tag.len();
    }
    tree[id].span.start as usize..end
}

/// One fault, or one harmless change; `None` if the mutation does not suit the element drawn.
fn mutate(text: &str, tree: &Tree, random: &mut Random) -> Option<String> {
    let ids: Vec<ElementId> = tree.ids().collect();
    let id = *random.pick(&ids)?;
    let (element, whole) = (&tree[id], extent(text, tree, id));
    let attribute = random.pick(&element.attributes);
    let content_start = start_tag_end(text, tree, id);
    let content = content_start..content_start;
    Some(match random.below(11) {
        0 => element.parent.map(|_| splice(text, whole, ""))?,
        1 => {
            let renamed = text[whole.clone()].replacen(&*element.name, &format!("{}x", element.name), 1);
            let end_tag = format!("</{}>", element.name);
            let closed = renamed.strip_suffix(&end_tag).map(|open| format!("{open}</{}x>", element.name));
            splice(text, whole, &closed.unwrap_or(renamed))
        }
        2 => {
            let copy = text[whole.clone()].replace(" ID=\"", " ID=\"copy-");
            element.parent.map(|_| splice(text, whole.end..whole.end, &copy))?
        }
        3 => {
            let sibling = *random.pick(&tree[element.parent?].children).filter(|&&sibling| sibling > id)?;
            let later = extent(text, tree, sibling);
            splice(&splice(text, later.clone(), &text[whole.clone()]), whole, &text[later])
        }
        4 => splice(text, range(attribute?.span), ""),
        5 => splice(text, range(attribute?.span), &format!("{}=\"{}\"", attribute?.name, random.pick(&VALUES)?)),
        6 => {
            let attribute = attribute.filter(|attribute| !attribute.name.starts_with("xmlns"))?;
            splice(text, range(attribute.span), &format!("{}x=\"\"", attribute.name))
        }
        7 => splice(text, range(element.span), &format!("<{} extra='1'", element.name)),
        8 => splice(text, content, random.pick(&["text", "<extra/>", "<title/>", "<!-- note -->"])?),
        9 => splice(text, content, random.pick(&["&", "<", "&nbsp;", "\u{1}", "]]>", "</extra>"])?),
        _ => {
            let other = tree[*random.pick(&ids)?].value("ID")?;
            splice(text, range(element.attribute("ID")?.span), &format!("ID=\"{other}\""))
        }
    })
}

fn compare(backbone: &str, options: &[&str], validate: impl Fn(&Document) -> Vec<Violation>) {
    let original = Document::parse(backbone.as_bytes());
    assert_eq!(validate(&original), []);
    let tree = original.tree.as_ref().unwrap();
    let file = tempfile::NamedTempFile::new().unwrap();
    let mut random = Random(backbone.len() as u64);
    let (mut compared, mut rejected) = (0, 0);
    while compared < MUTATIONS {
        let Some(mutant) = mutate(original.text.as_str(), tree, &mut random) else { continue };
        fs::write(&file, &mutant).unwrap();
        let output =
            Command::new("xmllint").args(["--nonet", "--noout"]).args(options).arg(file.path()).output().unwrap();
        let complaints = String::from_utf8_lossy(&output.stderr);
        // xmllint reports an undeclared prefix without failing.
        let is_faulty = !output.status.success() || complaints.contains("namespace error");
        let document = Document::parse(mutant.as_bytes());
        let (violations, syntax) = (validate(&document), document.tree.as_ref().err());
        let faults = violations.len() + usize::from(syntax.is_some());
        assert_eq!(faults, usize::from(is_faulty), "{violations:?} {syntax:?}\n{complaints}\n{mutant}");
        compared += 1;
        rejected += u64::from(is_faulty);
    }
    assert!((MUTATIONS / 4..MUTATIONS).contains(&rejected), "{rejected} rejected");
}

fn compare_with_dtd(backbone: &str, dtd_path: &str) {
    let document = Document::parse(&load(backbone).unwrap());
    let system_id = document.prolog.doctype.as_ref().unwrap().system_id.as_ref().unwrap();
    let text = document.text.as_str().replacen(system_id, &format!("{SHARED}/{dtd_path}"), 1);
    let dtd = Dtd::parse(None, dtd_path, &mut load).unwrap();
    compare(&text, &["--valid"], |document| dtd.validate(document));
}

#[test]
#[ignore = "needs xmllint and the corpus"]
fn ich_backbones() {
    for sequence in ["jp/200908001/0001", "us/nda111111/0001"] {
        compare_with_dtd(&format!("corpus/{sequence}/index.xml"), "standards/ich/ich-ectd-3-2.dtd");
    }
}

#[test]
#[ignore = "needs xmllint and the corpus"]
fn eu_backbone() {
    let sequence = "corpus/eu/h0001234/0000";
    compare_with_dtd(&format!("{sequence}/m1/eu/eu-regional.xml"), &format!("{sequence}/util/dtd/eu-regional.dtd"));
}

#[test]
#[ignore = "needs xmllint and the corpus"]
fn us_backbone() {
    compare_with_dtd("corpus/us/nda111111/0001/m1/us/us-regional.xml", "standards/us/us-regional-v3-3.dtd");
}

#[test]
#[ignore = "needs xmllint and the corpus"]
fn japanese_backbone() {
    let path = "standards/jp/jp-regional-1-0.xsd";
    let schema = Schema::parse(path, &mut load).unwrap();
    let backbone = load("corpus/jp/200908001/0000/m1/jp/jp-regional-index.xml").unwrap();
    let options = ["--schema", &format!("{SHARED}/{path}")];
    compare(str::from_utf8(&backbone).unwrap(), &options, |document| schema.validate(document));
}
