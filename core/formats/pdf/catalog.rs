//! What the catalog and the metadata say about the whole document.

use hayro_syntax::object::{Dict, Object, Stream};

use super::objects::{self, walk_tree};
use super::{Labels, Reader};

impl Reader<'_> {
    pub(super) fn read_catalog(&mut self, document: &hayro_syntax::Pdf) {
        let catalog = self.catalog.clone();
        self.pdf.catalog_version = objects::name(&catalog, "Version");
        self.pdf.page_mode = objects::name(&catalog, "PageMode");
        self.pdf.page_layout = objects::name(&catalog, "PageLayout");
        self.pdf.certified = catalog.get::<Dict>("Perms").is_some_and(|permissions| permissions.contains_key("DocMDP"));
        self.pdf.signed = self.pdf.certified;
        if catalog.get::<Dict>("Collection").is_some() {
            self.note_feature("portfolio", "document", None);
        }
        self.scan_triggers(&catalog, "document", None);
        let opening = match catalog.get::<Object>("OpenAction") {
            Some(Object::Dict(action)) => {
                let actions = self.scan_actions(Some(action), "document", None);
                actions.iter().find(|(kind, _)| *kind == "GoTo").and_then(|(_, action)| action.get::<Object>("D"))
            }
            Some(Object::Null(_)) => None,
            other => other,
        };
        self.pdf.opening = opening.map(|written| self.destination(written));
        self.read_names();
        self.read_labels();
        self.read_info(document);
    }

    fn read_names(&mut self) {
        let catalog = self.catalog.clone();
        let old_style = catalog.get::<Dict>("Dests").unwrap_or_default();
        for name in old_style.keys() {
            if let Some(written) = old_style.get::<Object>(&*name) {
                self.pdf.destinations.insert((*name).into(), self.destination(written));
            }
        }
        let names = catalog.get::<Dict>("Names").unwrap_or_default();
        walk_tree(names.get("Dests"), "Names", |name, written| {
            if let Object::String(name) = name {
                self.pdf.destinations.insert((*name).into(), self.destination(written));
            }
        });
        walk_tree(names.get("JavaScript"), "Names", |_, _| self.note_feature("javascript", "document", None));
        walk_tree(names.get("EmbeddedFiles"), "Names", |name, specification| {
            let by_key = || name.into_string().map(|name| objects::decode_text(&name));
            self.pdf.attachments.push(objects::file_path(specification).or_else(by_key).unwrap_or_default());
        });
    }

    fn read_labels(&mut self) {
        walk_tree(self.catalog.get("PageLabels"), "Nums", |index, range| {
            if let (Some(index), Some(range)) =
                (index.into_i32().and_then(|index| u32::try_from(index).ok()), range.into_dict())
            {
                self.pdf.labels.push(Labels {
                    first_page: index + 1,
                    style: objects::name(&range, "S").unwrap_or_default(),
                    prefix: objects::text(&range, "P").unwrap_or_default(),
                    start: range.get("St").unwrap_or(1),
                });
            }
        });
    }

    /// The information dictionary, with XMP filling in what that lacks.
    fn read_info(&mut self, document: &hayro_syntax::Pdf) {
        let packet =
            self.catalog.get::<Stream>("Metadata").and_then(|stream| objects::stream_data(&stream)).unwrap_or_default();
        let xmp = String::from_utf8_lossy(&packet);
        let info = document.metadata();
        let entries = [
            ("title", &info.title, "dc:title"),
            ("author", &info.author, "dc:creator"),
            ("subject", &info.subject, "dc:description"),
            ("keywords", &info.keywords, "pdf:Keywords"),
            ("creator", &info.creator, "xmp:CreatorTool"),
            ("producer", &info.producer, "pdf:Producer"),
        ];
        for (name, bytes, property) in entries {
            let stated = bytes.as_deref().map(objects::decode_text).filter(|text| !text.trim().is_empty());
            self.pdf.info.push((name, stated.or_else(|| xmp_value(&xmp, property)).unwrap_or_default()));
        }
        let level = || xmp_value(&xmp, "pdfaid:conformance").unwrap_or_default().to_lowercase();
        self.pdf.pdfa = xmp_value(&xmp, "pdfaid:part").map(|part| format!("{part}{}", level()));
    }
}

/// An XMP property, written as an attribute or as an element. Of a list, the first item.
fn xmp_value(xmp: &str, property: &str) -> Option<String> {
    let value = xmp.match_indices(property).find_map(|(start, _)| {
        let rest = &xmp[start + property.len()..];
        if let Some(quoted) = rest.trim_start().strip_prefix('=').map(str::trim_start) {
            let quote = quoted.chars().next()?;
            return quoted[quote.len_utf8()..].split(quote).next();
        }
        let (tag_end, inside) = rest.split_once('>').filter(|_| xmp[..start].ends_with('<'))?;
        let inside = inside.split(property).next().filter(|_| !tag_end.ends_with('/'))?;
        inside.split('>').map(|piece| piece.split('<').next().unwrap_or_default().trim()).find(|text| !text.is_empty())
    })?;
    Some(quick_xml::escape::unescape(value).map_or_else(|_| value.to_owned(), String::from))
        .filter(|value| !value.is_empty())
}

#[cfg(test)]
mod tests {
    use super::xmp_value;

    #[test]
    fn xmp_properties_are_read_in_each_form() {
        let xmp = r#"<r pdfaid:part='2'><dc:title><rdf:Alt> <rdf:li xml:lang="x">A &amp; B</rdf:li></rdf:Alt></dc:title>
            <dc:creator><rdf:Seq><rdf:li/></rdf:Seq></dc:creator><pdf:Keywords/><x>no</x></r>"#;
        let values = ["pdfaid:part", "dc:title", "dc:creator", "pdf:Keywords"].map(|property| xmp_value(xmp, property));
        assert_eq!(values, [Some("2".to_owned()), Some("A & B".to_owned()), None, None]);
    }
}
