//! The members of applications, sequences, folders and files.

use super::value::record;
use super::{Location, Node, Value, members};
use crate::dossier::{Dossier, FileId, FolderId, SequenceId};
use crate::formats::digest::{Algorithm, LineEnds, has_mixed_line_ends};
use crate::source::path;

members! { APPLICATION |d, Node::Application|
    /// The name of the application folder.
    name -> "text" = &d.name;
    /// False for a zip of bare sequences, whose `name` is only that of the zip file.
    has_folder -> "bool" = d.is_named;
    /// All sequences that were supplied, in order, those read only as history included.
    sequences -> "[sequence]" = Value::list(d.sequence_ids());
    /// The region of the newest sequence that shows one, such as `jp`.
    region -> "text?" = d.region();
    /// Whether each backbone restates the whole dossier, as in Japan.
    cumulative -> "bool" = d.cumulative;
    /// The keyword definitions of all its messages.
    definitions -> "[definition]" = Value::list(d.sequences.iter().flat_map(|sequence| sequence.definitions()));
    /// The sequence with this folder name.
    sequence_named(name: &str) -> "sequence?" = d.sequence_named(name);
    /// The file at a path that starts below the application folder.
    file_at(path: &str) -> "file?" = d.file_at(path);
}

members! { SEQUENCE |d, Node::Sequence(id)|
    /// The name of its folder.
    name -> "text" = &d[id].name;
    /// The number that the name spells, if it is all digits.
    number -> "int?" = d[id].number;
    /// Its place among the supplied sequences, from 0. Compare this to tell which came first.
    order -> "int" = id.0;
    /// False if it is read only as history.
    checked -> "bool" = d[id].checked;
    /// `3.2.2` or `4.0`.
    format -> "text" = d[id].format.name();
    /// Whether all sequences before it were supplied, without a gap, and could be read.
    whole_history -> "bool" = d[id].has_whole_history;
    /// Its `submissionUnit` element, in eCTD 4.0.
    unit -> "element?" = d.unit(id).map(|(file, unit)| Node::Element(file, unit));
    /// Its contexts of use.
    contexts -> "[context]" = Value::list(d[id].contexts());
    /// Its `document` elements.
    documents -> "[document]" = Value::list(d[id].documents());
    /// The definition of a keyword, in it or in an earlier sequence.
    definition_of(code: &str, system: &str) -> "definition?" = d.definition_of(code, system, id);
    /// The application.
    application -> "application" = Node::Application;
    /// The nearest earlier sequence that was supplied.
    previous -> "sequence?" = d.previous(id);
    /// The nearest later sequence that was supplied.
    next -> "sequence?" = d.sequence_ids().nth(id.0 as usize + 1);
    /// Its `index.xml` or `submissionunit.xml`, also where that is misnamed or misplaced.
    index -> "backbone?" = d[id].index;
    /// Its regional backbone, also where that is misnamed or misplaced. The first, if there are several.
    regional -> "backbone?" = d[id].regional;
    /// Its study tagging files.
    stfs -> "[stf]" = Value::list(d.stfs_in(id));
    /// The studies that it changes.
    studies -> "[study]" = Value::list(d.studies_in(id).into_iter().map(|study| Node::Study(study, id)));
    /// Its `index.xml` and its regional backbones.
    backbones -> "[backbone]" = Value::list(d[id].backbones());
    /// The region of its regional backbone or its message.
    region -> "text?" = d.region_in(id);
    /// The administrative data of the regional backbone: `eu-envelope`, `admin`, or Japan's block `admin`.
    envelope -> "element?" = d[id].regional.and_then(|backbone| Some(Node::Element(d[backbone].file, d[backbone].envelope?)));
    /// The sequence folder.
    folder -> "folder" = d[id].folder();
    /// The sequence folder and all folders below it.
    folders -> "[folder]" = Value::list(d[id].folders());
    /// All its files.
    files -> "[file]" = Value::list(d[id].files());
    /// The headings of all its backbones.
    headings -> "[heading]" = Value::list(d[id].headings());
    /// The leaves of all its backbones.
    leaves -> "[leaf]" = Value::list(d[id].leaves());
    /// The current view as of this sequence: the first statement of each document that is in effect.
    current -> "[leaf]" = Value::list(d.current_as_of(id));
    /// Of cumulative backbones: the leaves of the previous sequence that this one neither restates, replaces nor deletes. Empty where a backbone is unreadable or a sequence between the two is absent.
    dropped -> "[leaf]" = &d[id].dropped;
    /// The file at a path that starts below the sequence folder. Case counts.
    file_at(path: &str) -> "file?" = d.file_at(&below(d, id, path));
    /// The folder at a path that starts below the sequence folder.
    folder_at(path: &str) -> "folder?" = d.folder_at(&below(d, id, path));
    /// Its files with this name, in any folder and any letter case.
    files_named(name: &str) -> "[file]" = Value::list(d[id].files().filter(|&file| d[file].name().eq_ignore_ascii_case(name)));
    /// Its leaves in a CTD section or below it.
    leaves_in(section: &str) -> "[leaf]" = Value::list(d[id].leaves().filter(|&leaf| crate::dossier::section::is_within(d.section(leaf), section)));
}

fn below(dossier: &Dossier, sequence: SequenceId, relative: &str) -> String {
    path::join(&dossier[sequence].name, relative)
}

members! { FOLDER |d, Node::Folder(id)|
    /// Its name.
    name -> "text" = path::name(&d[id].path);
    /// Its path from below the application folder, such as `0000/m2`.
    path -> "text" = &d[id].path;
    /// Its path from below the sequence folder. Empty for the sequence folder itself.
    path_in_sequence -> "text" = d[id].path_in_sequence();
    /// 1 to 5, if it is `m1` to `m5` or lies below one of them.
    module_number -> "int?" = d[id].module();
    /// The sequence that holds it.
    sequence -> "sequence" = d[id].sequence;
    /// The folder above. A sequence folder has none.
    parent -> "folder?" = d[id].parent;
    /// The folders directly in it.
    folders -> "[folder]" = &d[id].folders;
    /// The files directly in it.
    files -> "[file]" = &d[id].files;
    /// The files in it at any depth.
    files_below -> "[file]" = Value::list(files_below(d, id));
    /// Why it cannot be listed, in the operating system's words.
    error -> "text?" = d[id].error.as_ref();
}

/// A folder's descendants follow it in the arena.
fn files_below(dossier: &Dossier, id: FolderId) -> impl Iterator<Item = FileId> {
    let prefix = path::join(&dossier[id].path, "");
    let below = dossier.folders[id.0 as usize + 1..].iter().take_while(move |folder| folder.path.starts_with(&prefix));
    std::iter::once(&dossier[id]).chain(below).flat_map(|folder| folder.files.iter().copied())
}

members! { FILE |d, Node::File(id)|
    /// Its name, with the extension.
    name -> "text" = d[id].name();
    /// What follows the last dot, in lower case.
    extension -> "text" = d[id].extension();
    /// Its path from below the application folder, such as `0000/m2/22-intro/introduction.pdf`.
    path -> "text" = &d[id].path;
    /// Its path from below the sequence folder.
    path_in_sequence -> "text" = d[id].path_in_sequence();
    /// 1 to 5, if it lies below `m1` to `m5`.
    module_number -> "int?" = d[id].module();
    /// Its size in bytes.
    size -> "int" = d[id].size;
    /// The sequence that holds it.
    sequence -> "sequence" = d[id].sequence;
    /// The folder that holds it.
    folder -> "folder" = d[id].folder;
    /// The leaves that name it, in all sequences, restated ones included.
    leaves -> "[leaf]" = &d[id].leaves;
    /// Whether a leaf or a document of its own sequence names it.
    referenced -> "bool" = d.is_referenced(id);
    /// The leaves whose `meant_file` it is.
    meant_by -> "[leaf]" = d.meant_by(id);
    /// The backbone that it is, if it is one.
    backbone -> "backbone?" = d[id].backbone;
    /// The study tagging file that it is, if it is one and a leaf names it.
    stf -> "stf?" = d[id].stf;
    /// Itself, so that one filter can serve files, leaves, PDFs and links.
    file -> "file" = id;
    /// The file as a SAS XPORT dataset: `problem` (absent, `not-xport`, `version-8`, `cport`, `truncated` or `damaged`), its `name`, and `variables`, each with `name`, `label` and `is_text`.
    dataset -> "map?" = super::datasets::dataset(d, id);
    /// The first rows of a dataset, at most 10,000, each a map by the variables' names in upper case.
    rows(count: u32) -> "[map]?" = super::datasets::rows(d, id, count as usize, None);
    /// The first 10,000 rows in which a text variable has a value. It streams through the whole dataset.
    rows_where(variable: &str, value: &str) -> "[map]?" = super::datasets::rows(d, id, usize::MAX, Some((variable, value)));
    /// Whether it is a pipe, a device or a link that leaves the application. Those are never opened.
    special -> "bool" = d[id].special;
    /// Why it cannot be read, in the operating system's words.
    error -> "text?" = d.read_error(id);
    /// Its MD5 in lower case, if it can be read.
    md5 -> "text?" = d.md5(id).ok();
    /// The MD5 that it would have with LF line ends. This reads the file again.
    md5_with_lf -> "text?" = d.checksum_with_line_ends(id, Algorithm::Md5, LineEnds::Lf);
    /// The MD5 that it would have with CRLF line ends. This reads the file again.
    md5_with_crlf -> "text?" = d.checksum_with_line_ends(id, Algorithm::Md5, LineEnds::CrLf);
    /// Its SHA-256 in lower case, if it can be read.
    sha256 -> "text?" = d.checksum(id, Algorithm::Sha256).ok();
    /// The SHA-256 that it would have with LF line ends. This reads the file again.
    sha256_with_lf -> "text?" = d.checksum_with_line_ends(id, Algorithm::Sha256, LineEnds::Lf);
    /// The SHA-256 that it would have with CRLF line ends. This reads the file again.
    sha256_with_crlf -> "text?" = d.checksum_with_line_ends(id, Algorithm::Sha256, LineEnds::CrLf);
    /// The nearest earlier file with the same bytes, in this sequence or an earlier one.
    previous_copy -> "file?" = d.previous_copy(id);
    /// The like within its own sequence. This opens nothing of the history.
    previous_copy_in_sequence -> "file?" = d.previous_copy_in_sequence(id);
    /// Whether it has both CRLF and bare LF line ends, as no converted file has. This reads the file again, up to the proof.
    mixed_line_ends -> "bool?" = d.open(id).and_then(has_mixed_line_ends).ok();
    /// Its content as text, decoded and without a byte-order mark.
    text -> "text" = d.xml(id).text.as_str();
    /// Its root element, if it is well-formed XML.
    xml -> "element?" = d.xml(id).tree.as_ref().ok().map(|tree| Node::Element(id, tree.root()));
    /// The CTD numbers of the leaves that name it, each once.
    sections -> "[text]" = Value::list(d[id].leaves.iter().map(|&leaf| d.section(leaf)).collect::<std::collections::BTreeSet<_>>());
    /// Whether a leaf that is in effect as of a sequence names it.
    current_in(sequence: SequenceId) -> "bool" = d.is_current_in(id, sequence);
    /// What its first bytes say that it is: `pdf`, `xml`, `html`, `text`, `zip`, `ole`, `rtf`, `png`, `jpeg`, `gif`, `bmp`, `tiff`, `mp4`, `xport`, `cport`, `gzip`, `7z`, `rar`, `executable`, `binary` or `empty`.
    content_type -> "text?" = d.content_type(id);
    /// The PDF that it is, if it is named `.pdf` and opens.
    pdf -> "pdf?" = (d.is_pdf(id) && d.pdf(id).is_ok()).then_some(Node::Pdf(id));
    /// Why a file named `.pdf` does not open: `unreadable`, `empty`, `not-pdf`, `truncated`, `damaged`, `too-large`, `password` or `certificate`.
    pdf_problem -> "text?" = d.is_pdf(id).then(|| d.pdf(id).err()).flatten().map(|problem| problem.name());
    /// The other PDFs, in all sequences, that link to it.
    linking_files -> "[file]" = d.linking_files(id);
    /// The links and bookmarks in those that lead to it.
    links_in -> "[link]" = d.links_to(id);
    /// Of a sound Office file: `application` (`word`, `excel` or `powerpoint`, unless encryption hides it), `zipped` (the format since 2007), `encrypted` (needs a password to open), `restricted` (editing is) and `macros`.
    office -> "map?" = d.office(id).map(|office| record! {
        application: office.application, zipped: office.is_zipped, encrypted: office.encrypted, restricted: office.protected, macros: office.macros,
    });
    /// Of a workbook that opens: each sheet's `name` and its first 20 `rows` that hold anything, each with its `number` and `cells`. This reads the file again.
    sheets -> "[map]?" = d.sheets(id).map(|sheets| Value::list(sheets.into_iter().map(|sheet| record! {
        name: sheet.name, rows: Value::list(sheet.rows.into_iter().map(|(number, cells)| record! { number: number, cells: cells })),
    })));
    /// Its first bytes, in lower-case hex.
    head(count: u32) -> "text?" = d.head(id, count.into()).ok().map(hex::encode);
    /// A line of a text file, counted from 1, or else the file.
    at_line(line: u32) -> "location" = d.xml(id).text.line_span(line).map_or(Location::File(id), |span| Location::Text(id, span));
}
