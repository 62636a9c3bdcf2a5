//! Encryption, cross-references and odd objects.

use std::collections::BTreeMap;
use std::sync::Arc;

use ectd_rules::internal::formats::pdf::{Linearization, Place, Problem};
use lopdf::content::{Content, Operation};
use lopdf::encryption::crypt_filters::{Aes128CryptFilter, Aes256CryptFilter, CryptFilter};
use lopdf::encryption::encrypt_object;
use lopdf::{Document, EncryptionState, EncryptionVersion, Object, Permissions, Stream, dictionary};

use super::{facts, first_text, generate, read, split_at_startxref};

const SAMPLE: &str = "pages: 2, says: Hello, bookmarks: [{ title: First }]";
const NO_PRINTING: [&str; 2] = ["print", "print-high"];

/// Checks that the pages, strings and streams of `SAMPLE` come through, and returns what the file denies.
#[track_caller]
fn assert_whole(file: Vec<u8>) -> Option<Vec<&'static str>> {
    let pdf = read(file).unwrap();
    assert_eq!((pdf.pages.len(), first_text(&pdf), &*pdf.links[0].title), (2, "Hello", "First"));
    pdf.security.map(|security| security.denied())
}

fn plain() -> Vec<u8> {
    generate(&format!("{SAMPLE}, linearized: false"))
}

fn document() -> Document {
    let mut document = Document::load_mem(&plain()).unwrap();
    document.trailer.set("ID", vec![Object::string_literal("sixteen-bytes-id"); 2]);
    document
}

fn aes(document: &Document, bits: u32, user_password: &str) -> EncryptionState {
    let filter: Arc<dyn CryptFilter> =
        if bits == 128 { Arc::new(Aes128CryptFilter) } else { Arc::new(Aes256CryptFilter) };
    let crypt_filters = BTreeMap::from([(b"StdCF".to_vec(), filter)]);
    let (stream_filter, string_filter) = (b"StdCF".to_vec(), b"StdCF".to_vec());
    let (owner_password, encrypt_metadata) = ("owner", true);
    let permissions = Permissions::all() - Permissions::PRINTABLE;
    let version = if bits == 128 {
        EncryptionVersion::V4 {
            document,
            encrypt_metadata,
            crypt_filters,
            stream_filter,
            string_filter,
            owner_password,
            user_password,
            permissions,
        }
    } else {
        EncryptionVersion::V5 {
            file_encryption_key: &[7; 32],
            encrypt_metadata,
            crypt_filters,
            stream_filter,
            string_filter,
            owner_password,
            user_password,
            permissions,
        }
    };
    version.try_into().unwrap()
}

fn written(object: Object) -> Vec<u8> {
    Content { operations: vec![Operation::new("", vec![object])] }.encode().unwrap()
}

/// The document with an object stream and a cross-reference stream. lopdf writes no encrypted object stream.
fn packed(document: &Document, state: Option<&EncryptionState>) -> Vec<u8> {
    let [container, settings, table] = [1, 2, 3].map(|step| document.max_id + step);
    let (mut index, mut members, mut loose) = (String::new(), Vec::new(), Vec::new());
    let mut rows = vec![(0, 0, 0); table as usize + 1];
    let mut count = 0;
    for (&(number, _), object) in &document.objects {
        if object.as_stream().is_ok() {
            loose.push((number, object.clone()));
        } else {
            index += &format!("{number} {} ", members.len());
            members.extend(written(object.clone()));
            rows[number as usize] = (2, container, count);
            count += 1;
        }
    }
    let entries = dictionary! { "Type" => "ObjStm", "N" => count, "First" => index.len() as u32 };
    loose.push((container, Stream::new(entries, [index.into_bytes(), members].concat()).into()));
    let mut trailer = document.trailer.clone();
    if let Some(state) = state {
        for (number, object) in &mut loose {
            encrypt_object(state, (*number, 0), object).unwrap();
        }
        loose.push((settings, state.encode().unwrap().into()));
        trailer.set("Encrypt", (settings, 0));
    }
    let framed =
        |number: u32, object| [format!("{number} 0 obj\n").as_bytes(), &written(object), b"\nendobj\n"].concat();
    let mut file = b"%PDF-1.7\n".to_vec();
    for (number, object) in loose {
        rows[number as usize] = (1, file.len() as u32, 0);
        file.extend(framed(number, object));
    }
    let start = file.len();
    rows[table as usize] = (1, start as u32, 0);
    trailer.extend(&dictionary! { "Type" => "XRef", "W" => vec![Object::Integer(4); 3] });
    trailer.set("Size", table + 1);
    let rows = rows.into_iter().flat_map(<[u32; 3]>::from).flat_map(u32::to_be_bytes).collect();
    file.extend(framed(table, Stream::new(trailer, rows).into()));
    [file, format!("startxref\n{start}\n%%EOF\n").into_bytes()].concat()
}

/// The sample under each key length of AES, with and without object streams.
fn aes_files(password: &str) -> impl Iterator<Item = Vec<u8>> {
    [128, 256].into_iter().flat_map(move |bits| {
        let (mut document, mut loose) = (document(), Vec::new());
        let state = aes(&document, bits, password);
        let packed = packed(&document, Some(&state));
        document.encrypt(&state).unwrap();
        document.save_to(&mut loose).unwrap();
        [loose, packed]
    })
}

#[test]
fn an_owner_password_restricts_a_file_that_still_opens() {
    let files = aes_files("").chain([generate(&format!("{SAMPLE}, encrypt: {{ deny: [print] }}"))]);
    assert_eq!(files.map(assert_whole).collect::<Vec<_>>(), vec![Some(NO_PRINTING.to_vec()); 5]);
}

#[test]
fn a_user_password_keeps_a_file_shut() {
    for file in aes_files("secret").chain([generate("encrypt: { password: secret }")]) {
        assert_eq!(read(file).err(), Some(Problem::Password));
    }
}

#[test]
fn generated_files_are_linearized_and_repeatable() {
    for keys in ["", "pages: 30", "pages: 3, encrypt: { deny: [copy] }"] {
        assert_eq!(facts(keys).linearization, Linearization::Valid, "{keys}");
        assert_eq!(generate(keys), generate(keys), "{keys}");
    }
    assert_eq!(facts("linearized: false").linearization, Linearization::None);
    assert_eq!(read([generate(""), b"% more\n".to_vec()].concat()).unwrap().linearization, Linearization::Stale);
}

#[test]
fn a_wrong_startxref_is_forgiven_and_hides_no_restriction() {
    let restricted = generate(&format!("{SAMPLE}, linearized: false, encrypt: {{ deny: [print] }}"));
    for (file, denied) in [(plain(), None), (packed(&document(), None), None), (restricted, Some(NO_PRINTING.to_vec()))]
    {
        let (body, offset) = split_at_startxref(&file);
        let shifted = [offset + 5, offset - 5, offset + 500, offset - 500].map(|offset| format!("\n{offset}"));
        for ending in shifted.into_iter().chain([format!(" \n{offset}"), format!("\n{offset} ")]) {
            let file = [body, format!("startxref{ending}\n%%EOF\n").as_bytes()].concat();
            assert_eq!(assert_whole(file), denied, "{ending:?}");
        }
    }
}

#[test]
fn an_empty_last_table_leads_to_the_one_before() {
    let (file, size) = (plain(), document().max_id + 1);
    let (previous, start) = (split_at_startxref(&file).1, file.len());
    let update =
        format!("xref\n0 0\ntrailer\n<< /Size {size} /Root 3 0 R /Prev {previous} >>\nstartxref\n{start}\n%%EOF");
    assert_eq!(assert_whole([file, update.into_bytes()].concat()), None);
}

#[test]
fn cross_reference_streams_are_read() {
    assert_eq!(assert_whole(packed(&document(), None)), None);
}

#[test]
fn a_file_that_was_cut_off_is_told_apart() {
    let file = plain();
    assert_eq!(read(file[..file.len() / 2].to_vec()).err(), Some(Problem::Truncated));
    assert_eq!(read(Vec::new()).err(), Some(Problem::Empty));
    assert_eq!(read(b"Hello".to_vec()).err(), Some(Problem::NotPdf));
}

#[test]
fn deep_nesting_does_not_overflow_the_stack() {
    for deep in ["{{repeat 10000 [}}{{repeat 10000 ]}}", "{{repeat 10000 <</A }}0{{repeat 10000 >>}}"] {
        for keys in [
            format!("catalog: '/OpenAction @deep', objects: {{ deep: '{deep}' }}"),
            format!("content: '{deep} TJ'"),
            format!("page: '/Deep {deep}'"),
            format!("catalog: '/Deep {deep}'"),
        ] {
            let pages = read(generate(&keys)).map(|pdf| pdf.pages.len());
            assert!(matches!(pages, Ok(1) | Err(Problem::Damaged)), "{keys}: {pages:?}");
        }
    }
}

#[test]
fn an_image_with_an_empty_colour_space_is_listed() {
    let pdf = facts(
        "content: /Im Do, resources: '/XObject << /Im @image >>',
         streams: { image: { dict: '/Subtype /Image /Width 1 /Height 1 /BitsPerComponent 8 /ColorSpace []', data: x } }",
    );
    assert_eq!(pdf.image_filters, [("none", 1)]);
    assert_eq!(pdf.pages[0].content.get().unwrap().images.len(), 1);
}

#[test]
fn a_link_written_inside_annots_is_found() {
    let pdf = facts("page: '/Annots [<< /Subtype /Link /Rect [0 0 9 9] /Dest [@page1 /Fit] >>]'");
    let [link] = &pdf.links[..] else { panic!("{} links", pdf.links.len()) };
    assert_eq!((link.page, &link.destination.as_ref().unwrap().place), (Some(1), &Place::Page(1)));
}
