//! The fonts and images that pages list, also inside form XObjects, patterns and appearances.

use std::collections::HashSet;

use hayro_syntax::Filter;
use hayro_syntax::object::{Dict, Object, Stream};
use hayro_syntax::page::Resources;

use super::Reader;
use super::objects::{self, Visited};

#[derive(PartialEq, Eq)]
pub struct Font {
    /// Without the prefix of a subset.
    pub name: String,
    /// `Type1`, `TrueType`, `Type3`, `OpenType`, `MMType1`, `CIDFontType0` or `CIDFontType2`.
    pub kind: String,
    pub embedded: bool,
    pub subset: bool,
    /// The character collection of a composite font, such as `Japan1` or `Identity`.
    pub collection: Option<String>,
    /// The first page that lists it.
    pub page: u32,
}

/// What was read already. Most pages share their resources.
#[derive(Default)]
pub(super) struct Seen {
    dictionaries: Visited,
    objects: HashSet<u32>,
    fonts: HashSet<(String, String, bool, bool)>,
}

impl Seen {
    /// The entries of a resource dictionary that were not met before.
    fn new_entries<'a>(&mut self, entries: &Dict<'a>) -> Vec<Object<'a>> {
        if !self.dictionaries.is_new(entries) {
            return Vec::new();
        }
        let is_new = |key: &hayro_syntax::object::Name| {
            entries.get_ref(&**key).is_none_or(|reference| self.objects.insert(reference.obj_number))
        };
        entries.keys().filter(is_new).filter_map(|key| entries.get(&*key)).collect()
    }
}

/// How an image is compressed.
pub(super) fn compression(image: &Stream) -> &'static str {
    let name = |filter: &Filter| match filter {
        Filter::DctDecode => Some("jpeg"),
        Filter::JpxDecode => Some("jpeg2000"),
        Filter::Jbig2Decode => Some("jbig2"),
        Filter::CcittFaxDecode => Some("ccitt"),
        Filter::FlateDecode => Some("flate"),
        Filter::LzwDecode => Some("lzw"),
        Filter::RunLengthDecode => Some("run-length"),
        Filter::AsciiHexDecode | Filter::Ascii85Decode | Filter::Crypt => None,
    };
    image.filters().iter().rev().find_map(name).unwrap_or("none")
}

impl<'a> Reader<'a> {
    pub(super) fn read_page_resources(&mut self, resources: &Resources<'a>, page: u32) {
        self.read_fonts(&resources.fonts, page);
        let drawings = [&resources.x_objects, &resources.patterns]
            .into_iter()
            .flat_map(|entries| self.resources.new_entries(entries))
            .collect();
        self.read_drawings(drawings, page);
    }

    pub(super) fn read_appearance(&mut self, annotation: &Dict<'a>, page: u32) {
        let drawings = match annotation.get::<Dict>("AP").and_then(|appearances| appearances.get::<Object>("N")) {
            Some(Object::Dict(states)) => self.resources.new_entries(&states),
            other => Vec::from_iter(other),
        };
        self.read_drawings(drawings, page);
    }

    fn read_drawings(&mut self, mut pending: Vec<Object<'a>>, page: u32) {
        while let Some(drawing) = pending.pop() {
            let Object::Stream(stream) = drawing else { continue };
            if objects::has_name(stream.dict(), "Subtype", "Image") {
                let filter = compression(&stream);
                if !self.pdf.image_filters.iter().any(|(known, _)| *known == filter) {
                    self.pdf.image_filters.push((filter, page));
                }
            } else if let Some(resources) = stream.dict().get::<Dict>("Resources") {
                self.read_fonts(&resources.get("Font").unwrap_or_default(), page);
                for key in ["XObject", "Pattern"] {
                    pending.extend(self.resources.new_entries(&resources.get(key).unwrap_or_default()));
                }
            }
        }
    }

    fn read_fonts(&mut self, entries: &Dict<'a>, page: u32) {
        for font in self.resources.new_entries(entries).into_iter().filter_map(Object::into_dict) {
            let font = describe_font(&font, page);
            if self.resources.fonts.insert((font.name.clone(), font.kind.clone(), font.embedded, font.subset)) {
                self.pdf.fonts.push(font);
            }
        }
    }
}

/// The font that holds the glyphs of a composite font.
pub(super) fn descendant<'a>(font: &Dict<'a>) -> Option<Dict<'a>> {
    match font.get::<Object>("DescendantFonts")? {
        Object::Array(fonts) => fonts.filter_iter::<Dict>().next(),
        other => other.into_dict(),
    }
}

fn describe_font(font: &Dict, page: u32) -> Font {
    let descendant = descendant(font);
    let glyphs = descendant.as_ref().unwrap_or(font);
    let descriptor = glyphs.get::<Dict>("FontDescriptor").unwrap_or_default();
    let program = ["FontFile", "FontFile2", "FontFile3"].iter().find_map(|key| descriptor.get::<Stream>(key));
    let full_name = objects::name(glyphs, "BaseFont")
        .or_else(|| objects::name(font, "BaseFont"))
        .or_else(|| objects::name(font, "Name"))
        .unwrap_or_default();
    let without_tag = full_name
        .split_once('+')
        .filter(|(tag, _)| tag.len() == 6 && tag.bytes().all(|byte| byte.is_ascii_uppercase()))
        .map(|split| split.1);
    let is_open_type = program.as_ref().is_some_and(|program| objects::has_name(program.dict(), "Subtype", "OpenType"));
    let kind = if is_open_type { "OpenType".to_owned() } else { objects::name(glyphs, "Subtype").unwrap_or_default() };
    Font {
        name: without_tag.unwrap_or(&full_name).to_owned(),
        embedded: program.is_some() || kind == "Type3",
        subset: without_tag.is_some(),
        collection: glyphs.get::<Dict>("CIDSystemInfo").and_then(|info| objects::text(&info, "Ordering")),
        kind,
        page,
    }
}
