//! The fields of an AcroForm, and the data of an XFA form.

use hayro_syntax::object::{Array, Dict, Object, Stream};

use super::Reader;
use super::objects::{self, Visited};
use crate::formats::xml::Document;

pub struct Field {
    /// The names from the root down, joined with dots.
    pub name: String,
    /// `Tx`, `Btn`, `Ch` or `Sig`, or `XFA` for an element of XFA data.
    pub kind: String,
    pub value: String,
}

/// Real names are short, and a deep chain of them would grow without bound.
const NAME_LIMIT: usize = 1024;

fn qualified(parent: &str, own: &str) -> String {
    let parent = &parent[..parent.floor_char_boundary(NAME_LIMIT)];
    if parent.is_empty() { own.to_owned() } else { format!("{parent}.{own}") }
}

impl Reader<'_> {
    pub(super) fn read_form(&mut self) {
        let Some(form) = self.catalog.get::<Dict>("AcroForm") else { return };
        let mut pending: Vec<_> =
            objects::dictionaries(&form, "Fields").map(|field| (field, String::new(), String::new())).collect();
        pending.reverse();
        let mut visited = Visited::default();
        while let Some((field, parent, inherited_kind)) = pending.pop() {
            if !visited.is_new(&field) {
                continue;
            }
            self.scan_triggers(&field, "field", None);
            let name = qualified(&parent, &objects::text(&field, "T").unwrap_or_default());
            let kind = objects::name(&field, "FT").unwrap_or(inherited_kind);
            // Children without a name of their own are only the field's widgets.
            let children: Vec<Dict> =
                objects::dictionaries(&field, "Kids").filter(|child| child.contains_key("T")).collect();
            if children.is_empty() {
                self.pdf.signed |= kind == "Sig" && field.get::<Dict>("V").is_some();
                self.pdf.fields.push(Field {
                    value: field.get::<Object>("V").map(value_text).unwrap_or_default(),
                    name,
                    kind,
                });
            } else {
                pending.extend(children.into_iter().rev().map(|child| (child, name.clone(), kind.clone())));
            }
        }
        self.pdf.has_xfa = form.contains_key("XFA");
        if let Some(data) = xfa_datasets(&form).and_then(|stream| objects::stream_data(&stream)) {
            self.read_xfa_data(&Document::parse(&data));
        }
    }

    fn read_xfa_data(&mut self, document: &Document) {
        let Ok(tree) = &document.tree else { return };
        let data = tree
            .ids()
            .filter(|&id| tree[id].local_name() == "datasets")
            .find_map(|datasets| tree.child(datasets, "data"));
        let mut pending: Vec<_> =
            data.iter().flat_map(|&data| tree[data].children.iter().rev()).map(|&id| (id, String::new())).collect();
        while let Some((id, parent)) = pending.pop() {
            let name = qualified(&parent, tree[id].local_name());
            pending.extend(tree[id].children.iter().rev().map(|&child| (child, name.clone())));
            if tree[id].children.is_empty() {
                self.pdf.fields.push(Field { name, kind: "XFA".to_owned(), value: tree[id].text.trim().to_owned() });
            }
        }
    }
}

fn value_text(value: Object) -> String {
    match value {
        Object::String(text) => objects::decode_text(&text),
        Object::Name(name) => objects::decode_system_text(&name),
        Object::Number(number) => number.to_string(),
        Object::Stream(stream) => {
            objects::stream_data(&stream).map(|data| objects::decode_text(&data)).unwrap_or_default()
        }
        Object::Array(items) => items
            .filter_iter::<hayro_syntax::object::String>()
            .map(|text| objects::decode_text(&text))
            .collect::<Vec<_>>()
            .join(", "),
        _ => String::new(),
    }
}

/// The packet `datasets`, or the one stream that holds all packets.
fn xfa_datasets<'a>(form: &Dict<'a>) -> Option<Stream<'a>> {
    let Some(packets) = form.get::<Array>("XFA") else { return form.get("XFA") };
    let is_datasets = |packet: &Object| matches!(packet, Object::String(name) if **name == *b"datasets");
    packets.filter_iter::<Object>().skip_while(|packet| !is_datasets(packet)).nth(1)?.into_stream()
}
