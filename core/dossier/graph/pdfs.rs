//! The members of PDFs, their pages and their fonts.

use super::value::record;
use super::{Location, Node, Value, members};
use crate::dossier::{Dossier, FileId};
use crate::formats::pdf::{Extent, Font, Linearization, Page, PageContent, Place, Sample, View};

members! { PDF |d, Node::Pdf(id)|
    /// Its file.
    file -> "file" = id;
    /// The sequence that holds it.
    sequence -> "sequence" = d[id].sequence;
    /// The version that counts, such as `1.7`: the catalog's where that is later than the header's.
    version -> "text" = d.opened_pdf(id).version();
    /// The version in the first line.
    header_version -> "text" = &d.opened_pdf(id).header_version;
    /// The version in the catalog.
    catalog_version -> "text?" = d.opened_pdf(id).catalog_version.as_ref();
    /// Whether it is optimised for fast web view, and has not been changed since.
    linearized -> "bool" = d.opened_pdf(id).linearization == Linearization::Valid;
    /// `valid`, `stale` (changed after it was linearized) or `none`.
    linearization -> "text" = match d.opened_pdf(id).linearization { Linearization::Valid => "valid", Linearization::Stale => "stale", Linearization::None => "none" };
    /// Whether it has security settings. It opens without a password, or it would not be a node.
    encrypted -> "bool" = d.opened_pdf(id).security.is_some();
    /// What it denies: `print`, `print-high`, `modify`, `copy`, `annotate`, `fill-forms`, `accessibility`, `assemble`.
    denied -> "[text]" = d.opened_pdf(id).security.map(|security| security.denied()).unwrap_or_default();
    /// Whether it has a digital signature. The signature is not verified.
    signed -> "bool" = d.opened_pdf(id).signed;
    /// Whether it has a certifying signature.
    certified -> "bool" = d.opened_pdf(id).certified;
    /// The part and level of PDF/A that it claims, such as `1b`.
    pdfa -> "text?" = d.opened_pdf(id).pdfa.as_ref();
    /// The pane that it opens with, such as `UseOutlines` or `UseNone`.
    page_mode -> "text" = d.opened_pdf(id).page_mode.as_deref().unwrap_or("UseNone");
    /// The page layout that it sets, such as `OneColumn`.
    page_layout -> "text?" = d.opened_pdf(id).page_layout.as_ref();
    /// The page that it opens at.
    opening_page -> "int" = match opening(d, id).map(|opening| &opening.place) { Some(&Place::Page(page)) => page, _ => 1 };
    /// The magnification that it opens with, as a link's `zoom`.
    opening_zoom -> "text" = zoom_name(opening(d, id).map_or(View::InheritZoom, |opening| opening.view));
    /// `title`, `author`, `subject`, `keywords`, `creator` and `producer`, from the document information or else XMP. Each may be empty.
    info -> "map" = Value::map(d.opened_pdf(id).info.iter().map(|(name, text)| (*name, text)));
    /// The number of pages.
    page_count -> "int" = d.opened_pdf(id).pages.len();
    /// All pages. Asking a page outside the sample about its content reads the whole file again.
    pages -> "[page]" = Value::list(d.pages(id));
    /// This many pages, or `"all"`: the first three, then pages spread over the rest. Pass the parameter `sample_pages`.
    sample(size: Sample) -> "[page]" = Value::list(d.read_sample(id, size).into_iter().map(|page| Node::Page(id, page)));
    /// Each distinct page size as displayed: `width` and `height` in whole points, the `count` of such pages, and the first as `at`.
    page_sizes -> "[map]" = page_sizes(d, id);
    /// Its ranges of page labels: `page` (the first), `style` (`D`, `r`, `R`, `a`, `A` or empty), `prefix` and `start`.
    labels -> "[map]" = Value::list(d.opened_pdf(id).labels.iter().map(|range| record! { page: range.first_page, style: &range.style, prefix: &range.prefix, start: range.start }));
    /// The fonts that its pages, form XObjects and annotations list.
    fonts -> "[font]" = Value::list(d.fonts(id));
    /// Each way in which its images are compressed, on all pages: `compression` as for a page's images, and the first page as `at`.
    compressions -> "[map]" = Value::list(d.opened_pdf(id).image_filters.iter().map(|&(name, page)| record! { compression: name, at: Location::Page(id, page) }));
    /// Its link annotations.
    links -> "[link]" = Value::list(first_actions(d, id, false));
    /// Its bookmarks, in reading order.
    bookmarks -> "[link]" = Value::list(first_actions(d, id, true));
    /// The number of link annotations.
    link_count -> "int" = first_actions(d, id, false).count();
    /// The number of bookmarks.
    bookmark_count -> "int" = first_actions(d, id, true).count();
    /// The other files that its links and bookmarks lead to.
    linked_files -> "[file]" = d.linked_files(id);
    /// Its annotations but for links, form fields and pop-ups: `subtype`, and the page as `at`.
    annotations -> "[map]" = Value::list(d.opened_pdf(id).annotations.iter().map(|(subtype, page)| record! { subtype: subtype, at: Location::Page(id, *page) }));
    /// Those by subtype, in order: `subtype`, `count`, and the page of the first as `at`.
    annotation_counts -> "[map]" = annotation_counts(d, id);
    /// Each `zoom` that its links and bookmarks have, once.
    zooms -> "[text]" = Value::list(d.opened_pdf(id).links.iter().filter_map(|link| d.arrival(id, link).view.map(zoom_name)).collect::<indexmap::IndexSet<_>>());
    /// The names of the files that are attached to it.
    attachments -> "[text]" = &d.opened_pdf(id).attachments;
    /// What it has beyond static pages: `kind` (`javascript`, `multimedia`, `3d`, `portfolio`), `holder` (`document`, `page`, `link`, `bookmark`, `field`, `annotation`) and the first place as `at`.
    features -> "[map]" = Value::list(d.opened_pdf(id).features.iter().map(|feature| record! {
        kind: feature.kind, holder: feature.holder, at: feature.page.map_or(Location::File(id), |page| Location::Page(id, page)),
    }));
    /// Its form fields and XFA data: the dotted `name`, `kind` (`Tx`, `Btn`, `Ch`, `Sig`, `XFA`) and `value`.
    fields -> "[map]" = Value::list(d.opened_pdf(id).fields.iter().map(|field| record! { name: &field.name, kind: &field.kind, value: &field.value }));
    /// The number of those.
    field_count -> "int" = d.opened_pdf(id).fields.len();
    /// Whether it is an XFA form.
    xfa -> "bool" = d.opened_pdf(id).has_xfa;
}

fn opening(dossier: &Dossier, id: FileId) -> Option<&crate::formats::pdf::Destination> {
    let pdf = dossier.opened_pdf(id);
    let written = pdf.opening.as_ref()?;
    if let Place::Named(name) = &written.place { pdf.destinations.get(name) } else { Some(written) }
}

pub(super) fn zoom_name(view: View) -> String {
    match view {
        View::InheritZoom => "inherit".to_owned(),
        View::Zoom(factor) => format!("{:.0}%", factor * 100.0),
        View::Fit(name) => name.to_owned(),
    }
}

fn first_actions(dossier: &Dossier, id: FileId, bookmarks: bool) -> impl Iterator<Item = Node> {
    let links = dossier.opened_pdf(id).links.iter().zip(0..);
    links
        .filter(move |(link, _)| link.action_index == 0 && (link.depth > 0) == bookmarks)
        .map(move |(_, index)| Node::Link(id, index))
}

fn annotation_counts(dossier: &Dossier, id: FileId) -> Value {
    let mut counts = indexmap::IndexMap::new();
    for (subtype, page) in &dossier.opened_pdf(id).annotations {
        counts.entry(subtype).or_insert((*page, 0u32)).1 += 1;
    }
    Value::list(
        counts
            .into_iter()
            .map(|(subtype, (first, count))| record! { subtype: subtype, count: count, at: Location::Page(id, first) }),
    )
}

fn page_sizes(dossier: &Dossier, id: FileId) -> Value {
    let mut sizes = indexmap::IndexMap::new();
    for (page, number) in dossier.opened_pdf(id).pages.iter().zip(1..) {
        sizes.entry((page.width.round() as i64, page.height.round() as i64)).or_insert((number, 0u32)).1 += 1;
    }
    Value::list(sizes.into_iter().map(|((width, height), (first, count))| record! { width: width, height: height, count: count, at: Location::Page(id, first) }))
}

members! { PAGE |d, Node::Page(id, number)|
    /// Its number, from 1.
    number -> "int" = number;
    /// The PDF that holds it.
    pdf -> "pdf" = Node::Pdf(id);
    /// The file that holds it.
    file -> "file" = id;
    /// Its width as displayed, in points.
    width -> "float" = page(d, id, number).width;
    /// Its height as displayed, in points.
    height -> "float" = page(d, id, number).height;
    /// 0, 90, 180 or 270.
    rotation -> "int" = u32::from(page(d, id, number).rotation);
    /// False if its content cannot be decoded. The properties below then say little.
    readable -> "bool" = d.page_content(id, number).is_complete;
    /// Its text in the order of drawing, with U+FFFD for each glyph whose meaning the font does not tell.
    text -> "text" = &d.page_content(id, number).text;
    /// The number of painted characters, without white space.
    visible_characters -> "int" = d.page_content(id, number).visible;
    /// The number of characters that are not painted, as in the recognised text behind a scan.
    hidden_characters -> "int" = d.page_content(id, number).hidden;
    /// The painted characters by size: `size` in points, and `count`.
    text_sizes -> "[map]" = Value::list(d.page_content(id, number).sizes.iter().map(|&(tenths, count)| record! { size: f64::from(tenths) / 10.0, count: count }));
    /// The painted characters by colour: `hex`, `red`, `green` and `blue` (0 to 255), and `count`. Spot colours and patterns are left out.
    text_colours -> "[map]" = Value::list(d.page_content(id, number).colours.iter().map(|&(rgb, count)| record! {
        hex: format!("#{rgb:06x}"), red: rgb >> 16, green: rgb >> 8 & 255, blue: rgb & 255, count: count,
    }));
    /// The characters by their direction as displayed: upright, then turned anticlockwise by 90, 180 and 270 degrees.
    text_directions -> "[int]" = Value::list(d.page_content(id, number).directions);
    /// The distance of its text from each edge, in points: `left`, `top`, `right`, `bottom`. Lines wholly within `band` points of the top or bottom are left out.
    margins(band: u32) -> "map?" = margins(page(d, id, number), d.page_content(id, number), band as f32);
    /// Its images: `width` and `height` in pixels, `bits`, `dpi`, `coverage` (0 to 1) and `compression` (`jpeg`, `jpeg2000`, `jbig2`, `ccitt`, `flate`, `lzw`, `run-length`, `none`).
    images -> "[map]" = Value::list(d.page_content(id, number).images.iter().map(|image| record! {
        width: image.width, height: image.height, bits: image.bits, dpi: image.dpi, coverage: image.coverage, compression: image.compression,
    }));
    /// The share of the page that its images cover, from 0 to 1.
    image_coverage -> "float" = d.page_content(id, number).images.iter().map(|image| image.coverage).sum::<f32>().min(1.0);
}

fn page(dossier: &Dossier, id: FileId, number: u32) -> &Page {
    &dossier.opened_pdf(id).pages[number as usize - 1]
}

fn margins(page: &Page, content: &PageContent, band: f32) -> Option<Value> {
    let is_on_page = |line: &Extent| line.right > 0.0 && line.left < page.width;
    let body = content
        .lines
        .iter()
        .copied()
        .filter(|line| is_on_page(line) && line.bottom > band && line.top < page.height - band)
        .reduce(Extent::union)?;
    Some(record! { left: body.left, top: body.top, right: page.width - body.right, bottom: page.height - body.bottom })
}

members! { FONT |d, Node::Font(id, index)|
    /// Its name without the tag of a subset, decoded from UTF-8 or Shift_JIS.
    name -> "text" = &font(d, id, index).name;
    /// `Type1`, `TrueType`, `Type3`, `OpenType`, `MMType1`, `CIDFontType0` or `CIDFontType2`.
    kind -> "text" = &font(d, id, index).kind;
    /// Whether the file holds its glyphs.
    embedded -> "bool" = font(d, id, index).embedded;
    /// Whether it is marked as a subset.
    subset -> "bool" = font(d, id, index).subset;
    /// The character collection of a composite font, such as `Japan1` or `Identity`.
    collection -> "text?" = font(d, id, index).collection.as_ref();
    /// The first page that lists it.
    page -> "page" = Node::Page(id, font(d, id, index).page);
    /// The PDF that holds it.
    pdf -> "pdf" = Node::Pdf(id);
    /// The file that holds it.
    file -> "file" = id;
}

fn font(dossier: &Dossier, id: FileId, index: u32) -> &Font {
    &dossier.opened_pdf(id).fonts[index as usize]
}

impl Dossier {
    pub(super) fn pages(&self, id: FileId) -> impl Iterator<Item = Node> + use<> {
        (1..=self.opened_pdf(id).pages.len() as u32).map(move |page| Node::Page(id, page))
    }

    pub(super) fn fonts(&self, id: FileId) -> impl Iterator<Item = Node> + use<> {
        (0..self.opened_pdf(id).fonts.len() as u32).map(move |index| Node::Font(id, index))
    }
}
