//! The built-in grammars parse, and say the same as the agencies' files.

use std::fs;
use std::path::Path;

use ectd_rules::internal::dossier::grammars::{Grammar, Language};
use ectd_rules::internal::formats::{digest, dtd::Dtd, xsd::Schema};
use roxmltree::{Document, Node};

fn rendered(grammar: &Grammar, name: &str) -> Option<Vec<u8>> {
    grammar.files().iter().find(|file| file.name == name).map(|file| file.text.clone().into_bytes())
}

fn original(grammar: &Grammar, name: &str) -> Option<Vec<u8>> {
    let standards = Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared/standards");
    let family = standards.join(grammar.name.split('-').next()?);
    fs::read(family.join(&grammar.version).join(name)).or_else(|_| fs::read(family.join(name))).ok()
}

fn of_language(language: Language) -> impl Iterator<Item = &'static Grammar> {
    Grammar::all().iter().filter(move |grammar| grammar.language == language)
}

fn parse_dtd(grammar: &Grammar, load: fn(&Grammar, &str) -> Option<Vec<u8>>) -> Dtd {
    let parsed = Dtd::parse(None, &grammar.files()[0].name, &mut |name: &str| load(grammar, name));
    parsed.unwrap_or_else(|error| panic!("{}: {error:?}", grammar.name))
}

/// A schema's settings and declarations, in a fixed order and with attribute groups written out.
fn declarations(bytes: Vec<u8>) -> Vec<String> {
    let text = String::from_utf8(bytes).unwrap();
    let document = Document::parse(&text).unwrap();
    let schema = document.root_element();
    let declared = schema.children().filter(|node| node.is_element() && !node.has_tag_name("attributeGroup"));
    let mut declarations: Vec<String> = declared.map(normalised).chain([start_tag(schema)]).collect();
    declarations.sort();
    declarations
}

fn start_tag(node: Node) -> String {
    let mut attributes: Vec<_> = node.attributes().map(|attribute| (attribute.name(), attribute.value())).collect();
    attributes.sort();
    format!("{}{attributes:?}", node.tag_name().name())
}

fn normalised(node: Node) -> String {
    let content = |parent: Node| parent.children().filter(Node::is_element).map(normalised).collect::<String>();
    if node.has_tag_name("attributeGroup") {
        let mut groups = node.document().root_element().children().filter(|it| it.has_tag_name("attributeGroup"));
        return content(groups.find(|group| group.attribute("name") == node.attribute("ref")).unwrap());
    }
    format!("{}({})", start_tag(node), content(node))
}

#[test]
fn every_built_in_grammar_parses() {
    for grammar in of_language(Language::Dtd) {
        parse_dtd(grammar, rendered);
    }
    for grammar in of_language(Language::Xsd) {
        let parsed = Schema::parse(&grammar.files()[0].name, &mut |name: &str| rendered(grammar, name));
        assert!(parsed.is_ok(), "{}", grammar.name);
    }
}

#[test]
#[ignore = "needs the agencies' files"]
fn built_in_dtds_equal_the_originals() {
    for grammar in of_language(Language::Dtd) {
        assert!(parse_dtd(grammar, rendered) == parse_dtd(grammar, original), "{}", grammar.name);
    }
}

#[test]
#[ignore = "needs the agencies' files"]
fn built_in_schemas_equal_the_originals() {
    for grammar in of_language(Language::Xsd) {
        for file in grammar.files() {
            let expected = declarations(original(grammar, &file.name).unwrap());
            assert_eq!(declarations(file.text.clone().into_bytes()), expected, "{}", file.name);
        }
    }
}

#[test]
#[ignore = "needs the agencies' files"]
fn published_checksums_are_those_of_the_originals() {
    // Only the ICH and EU files are at hand byte for byte.
    for grammar in Grammar::all().iter().filter(|it| it.name.starts_with("ich-") || it.name.starts_with("eu-")) {
        let md5 =
            |name: &str| digest::Algorithm::Md5.of_stream(original(grammar, name).unwrap().as_slice(), 0).unwrap().0;
        for file in grammar.files() {
            assert!(grammar.is_published(&md5(&file.name)), "{} of {}", file.name, grammar.name);
        }
        let stylesheet = grammar.stylesheet.as_ref().unwrap();
        assert!(stylesheet.published_md5.contains(&md5(&stylesheet.name)), "{}", grammar.name);
    }
}
