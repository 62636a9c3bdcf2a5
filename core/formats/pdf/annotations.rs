//! A page's size and annotations.

use hayro_syntax::object::{Dict, Object};
use hayro_syntax::page::{self, Rotation};

use super::{Page, Reader, budget, objects};

pub(super) fn degrees(rotation: Rotation) -> u16 {
    match rotation {
        Rotation::None => 0,
        Rotation::Horizontal => 90,
        Rotation::Flipped => 180,
        Rotation::FlippedHorizontal => 270,
    }
}

/// The size of a unit of the page's coordinates, in points.
pub(super) fn user_unit(page: &page::Page) -> f32 {
    page.raw().get::<f32>("UserUnit").filter(|unit| *unit > 0.0).unwrap_or(1.0)
}

impl<'a> Reader<'a> {
    pub(super) fn read_page(&mut self, page: &page::Page<'a>, number: u32) {
        let ((width, height), unit) = (page.render_dimensions(), user_unit(page));
        self.pdf.pages.push(Page {
            width: width * unit,
            height: height * unit,
            rotation: degrees(page.rotation()),
            content: Default::default(),
        });
        self.read_page_resources(page.resources(), number);
        self.scan_triggers(page.raw(), "page", Some(number));
        for annotation in objects::dictionaries(page.raw(), "Annots").take_while(|_| !budget::is_spent()) {
            self.read_annotation(&annotation, number);
        }
    }

    fn read_annotation(&mut self, annotation: &Dict<'a>, number: u32) {
        let page = Some(number);
        if objects::has_name(annotation, "Subtype", "Link") {
            return self.read_link(annotation, page, 0);
        }
        let subtype = objects::name(annotation, "Subtype").unwrap_or_default();
        let holder = if subtype == "Widget" { "field" } else { "annotation" };
        self.scan_actions(annotation.get("A"), holder, page);
        self.scan_triggers(annotation, holder, page);
        self.read_appearance(annotation, number);
        match subtype.as_str() {
            "Widget" | "Popup" => return,
            "Sound" | "Movie" | "Screen" | "RichMedia" => self.note_feature("multimedia", holder, page),
            "3D" => self.note_feature("3d", holder, page),
            "FileAttachment" => self
                .pdf
                .attachments
                .push(annotation.get::<Object>("FS").and_then(objects::file_path).unwrap_or_default()),
            _ => {}
        }
        self.pdf.annotations.push((subtype, number));
    }
}
