//! Backbones, headings and leaves, and what is common to reading every dialect.

mod dtd_style;
mod japan;

use std::collections::HashMap;
use std::sync::OnceLock;

use super::grammars::Grammar;
use super::lifecycle::History;
use super::load::region_in_name;
use super::message::Content;
use super::reference::Reference;
use super::validation::Validation;
use super::{BackboneId, ContextId, Dossier, FileId, HeadingId, LeafId, SequenceId, section};
use crate::formats::digest::sha256_of;
use crate::formats::xml::{Document, Element, ElementId, Span, Tree};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum BackboneKind {
    Index,
    Regional,
    /// A study tagging file, which has no headings or leaves of its own.
    Stf,
    /// The `submissionunit.xml` of eCTD 4.0.
    Message,
}

/// How a backbone writes its headings and leaves.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Dialect {
    DtdStyle,
    Japan,
}

pub struct Backbone {
    pub file: FileId,
    pub sequence: SequenceId,
    pub kind: BackboneKind,
    pub region: Option<String>,
    /// The element that holds the administrative data.
    pub envelope: Option<ElementId>,
    pub top_headings: Vec<HeadingId>,
    pub leaves: Vec<LeafId>,
    pub leaf_by_id: HashMap<String, LeafId>,
    pub(super) validation: OnceLock<Validation>,
    dialect: Dialect,
}

pub struct Heading {
    pub backbone: BackboneId,
    pub element: ElementId,
    pub parent: Option<HeadingId>,
    /// The element's name, or the `param` of a Japanese block.
    pub name: String,
    /// The CTD number, its own or that of the nearest heading above.
    pub section: String,
    pub title: String,
    /// The attributes that tell one repetition from another, sorted, without the empty ones.
    pub attributes: Vec<(String, String)>,
    /// Equal for two headings exactly when they are the same place in the CTD.
    pub position: String,
    /// Its own part of the position.
    pub(super) label: String,
    pub headings: Vec<HeadingId>,
    pub leaves: Vec<LeafId>,
    /// The first statement of this heading in an unbroken run of cumulative backbones.
    pub origin: HeadingId,
}

impl Heading {
    pub(super) fn new(
        id: HeadingId,
        backbone: BackboneId,
        element: ElementId,
        parent: Option<HeadingId>,
        name: String,
        title: String,
        attributes: Vec<(String, String)>,
    ) -> Self {
        let (section, position, label, headings, leaves) = Default::default();
        Self {
            backbone,
            element,
            parent,
            name,
            section,
            title,
            attributes,
            position,
            label,
            headings,
            leaves,
            origin: id,
        }
    }

    pub fn is_extension(&self) -> bool {
        self.name == "node-extension"
    }

    /// The name with what tells this heading from its namesakes.
    fn full_label(&self) -> String {
        let values: Vec<String> = self.attributes.iter().map(|(name, value)| format!("{name}=\"{value}\"")).collect();
        let detail = if self.is_extension() { self.title.clone() } else { values.join(" ") };
        if detail.is_empty() { self.name.clone() } else { format!("{}[{detail}]", self.name) }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Operation {
    New,
    Append,
    Replace,
    Delete,
}

impl Operation {
    fn parse(text: &str) -> Option<Self> {
        [Self::New, Self::Append, Self::Replace, Self::Delete].into_iter().find(|operation| operation.name() == text)
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::New => "new",
            Self::Append => "append",
            Self::Replace => "replace",
            Self::Delete => "delete",
        }
    }

    /// Whether it takes its target out of the current view.
    pub fn ends_target(self) -> bool {
        matches!(self, Self::Replace | Self::Delete)
    }
}

pub struct Leaf {
    pub backbone: BackboneId,
    pub sequence: SequenceId,
    pub element: ElementId,
    pub heading: Option<HeadingId>,
    /// `None` where the backbone gives none of the four.
    pub operation: Option<Operation>,
    /// Where `xlink:href` leads.
    pub reference: Reference,
    pub history: History,
    /// The context of use that it stands for, in eCTD 4.0.
    pub context: Option<ContextId>,
    pub content: Content,
}

/// A digest stands for the end of a huge text, which each heading below would otherwise copy.
fn bounded(text: String) -> String {
    const LONGEST: usize = 1024;
    if text.len() <= LONGEST {
        return text;
    }
    format!("{}…{}", &text[..text.floor_char_boundary(LONGEST)], sha256_of(text.as_bytes()))
}

/// A heading or a leaf as a dialect's reader finds it, in document order.
enum Item {
    Heading { element: ElementId, name: String, title: String, attributes: Vec<(String, String)> },
    Leaf(ElementId),
}

struct Outline {
    envelope: Option<ElementId>,
    items: Vec<Item>,
}

impl Dossier {
    pub(super) fn add_backbone(&mut self, file: FileId, kind: BackboneKind) -> BackboneId {
        let id = BackboneId(self.backbones.len() as u32);
        let tree = self.xml(file).tree.as_ref().ok();
        let root = tree.map(|tree| &tree[tree.root()]);
        let region = match kind {
            BackboneKind::Regional => self.region_of(file, root),
            BackboneKind::Message => self.message_region(file),
            BackboneKind::Index | BackboneKind::Stf => None,
        };
        let is_japanese = kind == BackboneKind::Regional && region.as_deref() == Some("jp");
        let dialect = if is_japanese { Dialect::Japan } else { Dialect::DtdStyle };
        let outline =
            tree.filter(|_| matches!(kind, BackboneKind::Index | BackboneKind::Regional)).map(|tree| match dialect {
                Dialect::DtdStyle => dtd_style::outline(tree, kind),
                Dialect::Japan => japan::outline(tree),
            });
        self.cumulative |= is_japanese;
        self[file].backbone = (kind != BackboneKind::Stf).then_some(id);
        self.backbones.push(Backbone {
            file,
            sequence: self[file].sequence,
            kind,
            region,
            envelope: outline.as_ref().and_then(|outline| outline.envelope),
            top_headings: Vec::new(),
            leaves: Vec::new(),
            leaf_by_id: HashMap::new(),
            validation: OnceLock::new(),
            dialect,
        });
        self.add_items(id, outline.map(|outline| outline.items).unwrap_or_default());
        if kind == BackboneKind::Message {
            self.read_contexts(id);
        }
        id
    }

    fn region_of(&self, file: FileId, root: Option<&Element>) -> Option<String> {
        let by_root = || {
            Grammar::all().iter().find(|grammar| Some(&*grammar.root) == root.map(|root| &*root.name))?.region.clone()
        };
        let by_folder = || Some(self[file].path_in_sequence().strip_prefix("m1/")?.split_once('/')?.0.to_lowercase());
        by_root().or_else(|| region_in_name(self[file].name())).or_else(by_folder)
    }

    fn add_items(&mut self, backbone: BackboneId, items: Vec<Item>) {
        let mut heading_of: HashMap<ElementId, HeadingId> = HashMap::new();
        for item in items {
            let (Item::Heading { element, .. } | Item::Leaf(element)) = item;
            let tree = self.tree(backbone);
            let mut above = std::iter::successors(tree[element].parent, |&ancestor| tree[ancestor].parent);
            let parent = above.find_map(|ancestor| heading_of.get(&ancestor).copied());
            match item {
                Item::Leaf(_) => self.add_leaf(backbone, element, parent),
                Item::Heading { name, title, attributes, .. } => {
                    let id = HeadingId(self.headings.len() as u32);
                    heading_of.insert(element, id);
                    self.add_heading(Heading::new(id, backbone, element, parent, name, title, attributes));
                }
            }
        }
    }

    pub(super) fn add_heading(&mut self, mut heading: Heading) {
        let own_number = section::split_name(&heading.name).map(|(number, _)| number);
        // A numbered name is unique in the CTD, so it makes the plain headings above it redundant.
        let above = self.headings_above(heading.parent);
        let telling = above.iter().filter(|&&id| !self[id].attributes.is_empty() || self[id].is_extension());
        heading.label = bounded(heading.full_label());
        heading.position = bounded(match heading.parent {
            Some(parent) if own_number.is_none() => format!("{}/{}", self[parent].position, heading.label),
            _ => telling.map(|&id| &*self[id].label).chain([&*heading.label]).collect::<Vec<_>>().join("/"),
        });
        let regional = (self[heading.backbone].kind == BackboneKind::Regional).then(|| "1".to_owned());
        if heading.section.is_empty() {
            heading.section =
                own_number.or_else(|| Some(self[heading.parent?].section.clone())).or(regional).unwrap_or_default();
        }
        match heading.parent {
            Some(parent) => self[parent].headings.push(heading.origin),
            None => self[heading.backbone].top_headings.push(heading.origin),
        }
        self.headings.push(heading);
    }

    fn add_leaf(&mut self, backbone: BackboneId, element: ElementId, heading: Option<HeadingId>) {
        let id = self.push_leaf(backbone, element, heading);
        self[id].operation = Operation::parse(self.leaf_text(id, "operation").trim());
        let xml_id = self.leaf_text(id, "ID").trim().to_owned();
        if !xml_id.is_empty() {
            self[backbone].leaf_by_id.entry(xml_id).or_insert(id);
        }
    }

    pub(super) fn push_leaf(&mut self, backbone: BackboneId, element: ElementId, heading: Option<HeadingId>) -> LeafId {
        let id = LeafId(self.leaves.len() as u32);
        self.leaves.push(Leaf {
            backbone,
            sequence: self[backbone].sequence,
            element,
            heading,
            operation: None,
            reference: Reference::default(),
            history: History::of(id),
            context: None,
            content: Content::Own,
        });
        self[backbone].leaves.push(id);
        // A suspension borrows the heading of its target.
        if let Some(heading) = heading.filter(|&heading| self[heading].backbone == backbone) {
            self[heading].leaves.push(id);
        }
        id
    }

    pub fn document(&self, id: BackboneId) -> &Document {
        self.xml(self[id].file)
    }

    pub fn is_well_formed(&self, id: BackboneId) -> bool {
        self.document(id).tree.is_ok()
    }

    /// The tree of a backbone that has headings or leaves.
    pub fn tree(&self, id: BackboneId) -> &Tree {
        self.tree_of(self[id].file)
    }

    /// The tree of a file whose elements are in the graph.
    pub fn tree_of(&self, file: FileId) -> &Tree {
        self.xml(file).tree.as_ref().expect("only a well-formed file yields elements")
    }

    /// A heading and those above it, from the top down.
    pub fn headings_above(&self, innermost: Option<HeadingId>) -> Vec<HeadingId> {
        let mut chain: Vec<HeadingId> = std::iter::successors(innermost, |&id| self[id].parent).collect();
        chain.reverse();
        chain
    }

    /// A leaf's value and its place, by the name that ICH gives it, whatever the dialect.
    pub fn leaf_field(&self, id: LeafId, name: &str) -> Option<(&str, FileId, Span)> {
        let (leaf, backbone) = (&self[id], &self[self[id].backbone]);
        if let Some(context) = leaf.context {
            return self.context_field(id, context, name);
        }
        let tree = self.tree_of(backbone.file);
        let attribute = || tree[leaf.element].attribute(name).map(|attribute| (&*attribute.value, attribute.span));
        let (text, span) = match backbone.dialect {
            _ if name == "title" => tree.child(leaf.element, name).map(|title| (&*tree[title].text, tree[title].span)),
            Dialect::DtdStyle => attribute(),
            Dialect::Japan => attribute().or_else(|| japan::field(tree, leaf.element, name)),
        }?;
        Some((text, backbone.file, span))
    }

    /// The file in which a leaf's `href` is written, and from which it counts.
    pub(super) fn href_holder(&self, id: LeafId) -> FileId {
        self.leaf_field(id, "xlink:href").map_or(self[self[id].backbone].file, |(_, file, _)| file)
    }

    /// Like [`Self::leaf_field`], with an absent value as empty text.
    pub fn leaf_text(&self, id: LeafId, name: &str) -> &str {
        self.leaf_field(id, name).map_or("", |(text, ..)| text)
    }

    pub fn href(&self, id: LeafId) -> &str {
        self.leaf_text(id, "xlink:href")
    }

    pub fn modified_file(&self, id: LeafId) -> &str {
        self.leaf_text(id, "modified-file")
    }

    pub fn position(&self, id: LeafId) -> &str {
        self[id].heading.map_or("", |heading| &self[heading].position)
    }

    pub fn section(&self, id: LeafId) -> &str {
        self[id].heading.map_or("", |heading| &self[heading].section)
    }

    /// Whether this is the leaf of `index.xml` that stands for a regional backbone, found or not.
    pub fn names_backbone(&self, id: LeafId) -> bool {
        let leaf = &self[id];
        let is_xml = || {
            leaf.reference
                .file
                .map_or_else(|| self.href(id).to_lowercase().ends_with(".xml"), |file| self[file].backbone.is_some())
        };
        self[leaf.backbone].kind == BackboneKind::Index && self.section(id) == "1" && is_xml()
    }
}
