//! The facts of a PDF. The file is read lazily, and only the facts are kept.

mod actions;
mod annotations;
mod budget;
mod catalog;
mod content;
mod envelope;
mod forms;
mod objects;
mod resources;

use std::collections::HashMap;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Arc, OnceLock};

use hayro_syntax::object::Dict;
use hayro_syntax::{DecryptionError, LoadPdfError};

pub use actions::{Destination, Link, Place, Target, View};
pub use content::{Extent, PageContent, Sample};
pub use envelope::{Linearization, Security};
pub use forms::Field;
pub use resources::Font;

pub use crate::source::Bytes;
use crate::source::limits::Limit;

/// Why a file yields no facts.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Problem {
    /// The file itself cannot be read.
    Unreadable,
    Empty,
    NotPdf,
    /// It ends in the middle, as after a broken transfer.
    Truncated,
    Damaged,
    Password,
    /// It is encrypted for a certificate or a rights server.
    Certificate,
    /// It unpacks to more than the limit allows.
    TooLarge,
}

impl Problem {
    pub fn name(self) -> &'static str {
        match self {
            Self::Unreadable => "unreadable",
            Self::Empty => "empty",
            Self::NotPdf => "not-pdf",
            Self::Truncated => "truncated",
            Self::Damaged => "damaged",
            Self::Password => "password",
            Self::Certificate => "certificate",
            Self::TooLarge => "too-large",
        }
    }
}

#[derive(Default)]
pub struct Pdf {
    pub header_version: String,
    pub catalog_version: Option<String>,
    pub linearization: Linearization,
    pub security: Option<Security>,
    pub signed: bool,
    pub certified: bool,
    /// The part and level of PDF/A that it claims, such as `1b`.
    pub pdfa: Option<String>,
    pub page_mode: Option<String>,
    pub page_layout: Option<String>,
    pub opening: Option<Destination>,
    pub info: Vec<(&'static str, String)>,
    pub pages: Vec<Page>,
    pub labels: Vec<Labels>,
    pub fonts: Vec<Font>,
    /// Each way that images are compressed, with the first page that uses it.
    pub image_filters: Vec<(&'static str, u32)>,
    /// Link annotations by page, then bookmarks in reading order.
    pub links: Vec<Link>,
    pub destinations: HashMap<Box<[u8]>, Destination>,
    /// The subtype and page of each annotation that is no link, form field or pop-up.
    pub annotations: Vec<(String, u32)>,
    pub attachments: Vec<String>,
    pub features: Vec<Feature>,
    pub fields: Vec<Field>,
    pub has_xfa: bool,
}

pub struct Page {
    /// In points, as displayed.
    pub width: f32,
    pub height: f32,
    pub rotation: u16,
    pub content: OnceLock<Box<PageContent>>,
}

/// A range of page labels.
pub struct Labels {
    pub first_page: u32,
    /// `D`, `r`, `R`, `a` or `A`, or empty for a prefix alone.
    pub style: String,
    pub prefix: String,
    pub start: u32,
}

/// Something beyond static pages, once for each place where it occurs.
#[derive(PartialEq, Eq)]
pub struct Feature {
    pub kind: &'static str,
    /// What holds it: `document`, `page`, `link`, `bookmark`, `field` or `annotation`.
    pub holder: &'static str,
    /// The first page, if it is on one.
    pub page: Option<u32>,
}

/// A document while it is being read.
struct Reader<'a> {
    catalog: Dict<'a>,
    /// Page numbers, from 1, by object number.
    page_numbers: HashMap<u32, u32>,
    resources: resources::Seen,
    pdf: Pdf,
}

impl Reader<'_> {
    fn note_feature(&mut self, kind: &'static str, holder: &'static str, page: Option<u32>) {
        if !self.pdf.features.iter().any(|known| known.kind == kind && known.holder == holder) {
            self.pdf.features.push(Feature { kind, holder, page });
        }
    }
}

impl Pdf {
    /// Reads the structure, and the content of the pages in `sample`.
    pub fn read(bytes: &Bytes, sample: Sample) -> Result<Self, Problem> {
        // A fault in a library must cost one file's facts, and not the whole run.
        catch_unwind(AssertUnwindSafe(|| Self::read_unguarded(bytes, sample))).unwrap_or(Err(Problem::Damaged))
    }

    /// Reads the content of more pages than [`Self::read`] did.
    pub fn read_content(&self, bytes: &Bytes, sample: Sample) {
        let _ = catch_unwind(AssertUnwindSafe(|| {
            open(bytes).map(|document| content::read(&document, &self.pages, sample))
        }));
    }

    /// The version that counts: the catalog's where it is later than the header's.
    pub fn version(&self) -> &str {
        self.catalog_version
            .as_deref()
            .filter(|&catalog| catalog > self.header_version.as_str())
            .unwrap_or(&self.header_version)
    }

    fn read_unguarded(bytes: &Bytes, sample: Sample) -> Result<Self, Problem> {
        let data: &[u8] = (**bytes).as_ref();
        let header_version = envelope::header_version(data)?;
        if envelope::is_truncated(data) {
            return Err(Problem::Truncated);
        }
        let document = open(bytes)?;
        if envelope::has_wrong_offsets(data) && has_garbled_streams(&document) {
            return Err(Problem::Damaged);
        }
        let catalog = document.xref().get::<Dict>(document.xref().root_id()).ok_or(Problem::Damaged)?;
        let numbered = document.pages().iter().zip(1..);
        let page_numbers =
            numbered.filter_map(|(page, number)| Some((page.raw().obj_id()?.obj_number, number))).collect();
        let pdf = Self {
            header_version,
            linearization: envelope::linearization(data),
            security: envelope::security(data, &document),
            ..Self::default()
        };
        let mut reader = Reader { catalog, page_numbers, resources: resources::Seen::default(), pdf };
        reader.read_catalog(&document);
        for (page, number) in document.pages().iter().zip(1..).take_while(|(page, _)| budget::charge_for(page.raw())) {
            reader.read_page(page, number);
        }
        reader.read_bookmarks();
        reader.read_form();
        if budget::is_spent() {
            return Err(Problem::TooLarge);
        }
        reader.pdf.links.shrink_to_fit();
        content::read(&document, &reader.pdf.pages, sample);
        Ok(reader.pdf)
    }
}

fn open(bytes: &Bytes) -> Result<hayro_syntax::Pdf, Problem> {
    struct Shared(Bytes);
    impl AsRef<[u8]> for Shared {
        fn as_ref(&self) -> &[u8] {
            (*self.0).as_ref()
        }
    }
    let data = (**bytes).as_ref();
    budget::begin(data.len());
    if !budget::admits_packed_objects(data) {
        return Err(Problem::TooLarge);
    }
    match hayro_syntax::Pdf::new(Arc::new(Shared(bytes.clone()))) {
        Ok(document) if has_its_pages(&document) => Ok(document),
        Err(LoadPdfError::Decryption(DecryptionError::PasswordProtected)) => Err(Problem::Password),
        Err(LoadPdfError::Decryption(_)) => Err(Problem::Certificate),
        _ => second_opinion(data),
    }
}

/// A transfer in text mode moves the offsets, which viewers forgive, and garbles the streams too.
fn has_garbled_streams(document: &hayro_syntax::Pdf) -> bool {
    const ENOUGH: usize = 64;
    let streams = document.objects().into_iter().filter_map(hayro_syntax::object::Object::into_stream);
    streams.take(ENOUGH).any(|stream| objects::is_garbled(&stream))
}

fn has_its_pages(document: &hayro_syntax::Pdf) -> bool {
    let tree = document.xref().get::<Dict>(document.xref().root_id()).and_then(|catalog| catalog.get::<Dict>("Pages"));
    let stated = tree.and_then(|tree| tree.get::<u32>("Count")).unwrap_or(1).max(1);
    document.pages().len() >= stated as usize
}

/// Before a file is called damaged, lopdf may repair it. It reads every object, so not a huge file.
fn second_opinion(data: &[u8]) -> Result<hayro_syntax::Pdf, Problem> {
    const LIMIT: usize = 64 << 20;
    let options =
        lopdf::LoadOptions { max_decompressed_size: Some(Limit::PdfStreamMb.as_usize()), ..Default::default() };
    let loaded = (data.len() <= LIMIT).then(|| lopdf::Document::load_mem_with_options(data, options).ok());
    let mut document = loaded.flatten().ok_or(Problem::Damaged)?;
    if document.is_encrypted() {
        return Err(Problem::Password);
    }
    let mut repaired = Vec::new();
    document.save_to(&mut repaired).map_err(|_| Problem::Damaged)?;
    hayro_syntax::Pdf::new(repaired).ok().filter(has_its_pages).ok_or(Problem::Damaged)
}
