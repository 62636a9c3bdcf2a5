//! The PDFs of a dossier, and their links as edges of the graph.

use std::collections::HashMap;
use std::sync::OnceLock;

use super::{Dossier, FileId, Reach, SequenceId};
use crate::formats::pdf::{Destination, Link, PageContent, Pdf, Place, Problem, Sample, Target, View};
use crate::source::{Bytes, path};

pub(super) struct PdfFacts {
    pdf: Result<Pdf, Problem>,
    /// Where each distinct reference to a file leads.
    references: OnceLock<HashMap<Box<str>, super::reference::Reference>>,
}

impl PdfFacts {
    fn new(pdf: Result<Pdf, Problem>) -> Box<Self> {
        Box::new(Self { pdf, references: OnceLock::new() })
    }
}

/// For each file, the PDFs that link to it.
pub(super) type Backlinks = HashMap<FileId, Vec<FileId>>;

/// Where a link leads.
pub struct Arrival<'a> {
    pub reach: Reach,
    pub path: &'a str,
    pub file: Option<FileId>,
    pub page: Option<u32>,
    pub view: Option<View>,
}

/// Whether a URI names a site or a mailbox, also without its scheme.
fn is_web(uri: &str) -> bool {
    let uri = uri.trim().to_lowercase();
    let first = uri.split(['/', '\\', '#', '?']).next().unwrap_or_default();
    let has_scheme = first.split_once(':').is_some_and(|(scheme, _)| scheme.len() > 1 && scheme != "file");
    has_scheme
        || first.starts_with("www.")
        || first.contains('@')
        || [".com", ".org", ".gov", ".net", ".eu", ".jp"].iter().any(|domain| first.ends_with(domain))
}

/// The destination in a URI such as `report.pdf#page=3`.
fn destination_in(uri: &str) -> Option<Destination> {
    let fragment = uri.split_once('#')?.1.split('&').next()?;
    let place = match fragment.split_once('=') {
        Some(("page", number)) => Place::Page(number.parse().ok()?),
        Some(("nameddest", name)) => Place::Named(name.as_bytes().into()),
        _ => return None,
    };
    Some(Destination { place, view: View::InheritZoom })
}

impl Dossier {
    pub fn is_pdf(&self, id: FileId) -> bool {
        path::extension(&self[id].path).eq_ignore_ascii_case("pdf")
    }

    pub fn pdf(&self, id: FileId) -> Result<&Pdf, Problem> {
        self.pdf_facts(id).pdf.as_ref().map_err(|problem| *problem)
    }

    /// Takes a PDF's structure and a sample of its pages from bytes that were read anyway.
    pub(super) fn learn_pdf(&self, id: FileId, bytes: &Bytes, sample: Sample) {
        self[id].facts.pdf.get_or_init(|| PdfFacts::new(Pdf::read(bytes, sample)));
    }

    /// The facts of a file whose pages, links or fonts are in the graph.
    pub fn opened_pdf(&self, id: FileId) -> &Pdf {
        self.pdf(id).expect("only a PDF that opens yields nodes")
    }

    fn pdf_facts(&self, id: FileId) -> &PdfFacts {
        self[id].facts.pdf.get_or_init(|| {
            let bytes = self.load_bytes(id).map_err(|_| Problem::Unreadable);
            PdfFacts::new(bytes.and_then(|bytes| Pdf::read(&bytes, Sample::Pages(0))))
        })
    }

    /// Makes sure that the content of a sample's pages has been read.
    pub fn read_sample(&self, id: FileId, sample: Sample) -> Vec<u32> {
        let pdf = self.opened_pdf(id);
        let pages = sample.of(pdf.pages.len() as u32);
        if pages.iter().any(|&page| pdf.pages[page as usize - 1].content.get().is_none())
            && let Ok(bytes) = self.load_bytes(id)
        {
            pdf.read_content(&bytes, sample);
        }
        pages
    }

    /// A rule that looks beyond the sample is likely to look further, so then all pages are read.
    pub fn page_content(&self, id: FileId, page: u32) -> &PageContent {
        let content = &self.opened_pdf(id).pages[page as usize - 1].content;
        if content.get().is_none() {
            self.read_sample(id, Sample::All);
        }
        content.get_or_init(Box::default)
    }

    fn link_references(&self, id: FileId) -> &HashMap<Box<str>, super::reference::Reference> {
        let facts = self.pdf_facts(id);
        facts.references.get_or_init(|| {
            let mut references = HashMap::new();
            for link in facts.pdf.iter().flat_map(|pdf| &pdf.links) {
                if let Target::File(written) | Target::Uri(written) = &link.target
                    && !references.contains_key(written)
                {
                    let reference = match is_web(written) {
                        true => super::reference::Reference { reach: Reach::Web, ..Default::default() },
                        // Viewers on Windows follow backslashes, so the file is looked for as they would.
                        false => self.follow(id, &written.replace('\\', "/")),
                    };
                    references.insert(written.clone(), reference);
                }
            }
            references
        })
    }

    /// Follows a link of the PDF `from` to its file, and there to its page or named destination.
    pub fn arrival(&self, from: FileId, link: &Link) -> Arrival<'_> {
        let written_view = link
            .destination
            .as_ref()
            .filter(|destination| !matches!(destination.place, Place::Named(_)))
            .map(|destination| destination.view);
        let mut arrival = Arrival { reach: Reach::None, path: "", file: None, page: None, view: written_view };
        match &link.target {
            Target::None => {}
            Target::ThisFile => {
                (arrival.reach, arrival.path, arrival.file) = (Reach::Found, &self[from].path, Some(from))
            }
            Target::File(written) | Target::Uri(written) => {
                let reference = &self.link_references(from)[written];
                (arrival.reach, arrival.path, arrival.file) = (reference.reach, &reference.path, reference.file);
            }
        }
        let Some(file) = arrival.file.filter(|&file| file == from || self.is_pdf(file)) else { return arrival };
        let Ok(target) = self.pdf(file) else { return Arrival { reach: Reach::Unreadable, ..arrival } };
        let in_uri = if let Target::Uri(uri) = &link.target { destination_in(uri) } else { None };
        let mut destination = link.destination.as_ref().or(in_uri.as_ref());
        if let Some(Destination { place: Place::Named(name), .. }) = destination {
            destination = target.destinations.get(name);
            let Some(found) = destination else { return Arrival { reach: Reach::NoDestination, ..arrival } };
            arrival.view = Some(found.view);
        }
        match destination.map(|destination| &destination.place) {
            None => {}
            Some(&Place::Page(page)) => {
                arrival.page = Some(page);
                if !(1..=target.pages.len()).contains(&(page as usize)) {
                    arrival.reach = Reach::NoPage;
                }
            }
            Some(_) => arrival.reach = Reach::NoPage,
        }
        arrival
    }

    /// The other files that a PDF links to, in order.
    pub fn linked_files(&self, id: FileId) -> Vec<FileId> {
        let mut files: Vec<FileId> = self
            .link_references(id)
            .values()
            .filter_map(|reference| reference.file)
            .filter(|&file| file != id)
            .collect();
        files.sort();
        files.dedup();
        files
    }

    /// The other PDFs, in all sequences, that link to a file.
    pub fn linking_files(&self, id: FileId) -> &[FileId] {
        let index = || {
            let mut backlinks = Backlinks::new();
            for from in (0..self.files.len() as u32).map(FileId).filter(|&file| self.is_pdf(file)) {
                self.linked_files(from).into_iter().for_each(|to| backlinks.entry(to).or_default().push(from));
            }
            backlinks
        };
        self.backlinks.get_or_init(index).get(&id).map_or(&[], Vec::as_slice)
    }

    /// Whether a leaf that is in effect as of a sequence names the file.
    pub fn is_current_in(&self, id: FileId, sequence: SequenceId) -> bool {
        self[id]
            .leaves
            .iter()
            .any(|&leaf| self[leaf].sequence <= sequence && self.state_as_of(leaf, sequence).is_current())
    }
}
