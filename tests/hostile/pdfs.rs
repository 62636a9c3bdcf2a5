//! PDFs that circle, nest or inflate.

use std::io::Write;

use flate2::Compression;
use flate2::write::ZlibEncoder;

use super::capped::{PDF, assert_says, inside, report_with, victim};
use crate::support::Workspace;

const CATALOG: &str = "<< /Type /Catalog /Pages 2 0 R /Outlines 4 0 R >>";
const PAGES: &str = "<< /Type /Pages /Kids [3 0 R] /Count 1 /MediaBox [0 0 595 842] >>";

/// A PDF of these objects, numbered from 1, in the place of a document. Its index is a stream if `packed` names objects
/// that lie in an object stream.
fn with_pdf(objects: &[Vec<u8>], packed: Option<u8>) -> Workspace {
    let (mut file, mut offsets) = (b"%PDF-1.5\n".to_vec(), Vec::new());
    for (object, number) in objects.iter().zip(1..) {
        offsets.push(file.len());
        file.extend([format!("{number} 0 obj\n").as_bytes(), object, b"\nendobj\n"].concat());
    }
    let (start, size) = (file.len(), objects.len() + 1);
    if let Some(holder) = packed {
        let mut rows: Vec<u8> = vec![0; 6];
        offsets.iter().for_each(|&offset| rows.extend([&[1][..], &(offset as u32).to_be_bytes(), &[0]].concat()));
        rows[6..12].copy_from_slice(&[2, 0, 0, 0, holder, 0]);
        let index = stream(&format!("/Type /XRef /W [1 4 1] /Size {size} /Root 1 0 R"), &rows);
        file.extend([format!("{size} 0 obj\n").as_bytes(), &index, b"\nendobj\n"].concat());
    } else {
        let rows: String = offsets.iter().map(|offset| format!("{offset:010} 00000 n \n")).collect();
        write!(file, "xref\n0 {size}\n0000000000 65535 f \n{rows}trailer\n<< /Size {size} /Root 1 0 R >>\n").unwrap();
    }
    write!(file, "startxref\n{start}\n%%EOF\n").unwrap();
    let workspace = victim("[]");
    std::fs::write(inside(&workspace, PDF), file).unwrap();
    workspace
}

fn with_objects(objects: &[&str]) -> Workspace {
    with_pdf(&objects.iter().map(|object| object.as_bytes().to_vec()).collect::<Vec<_>>(), None)
}

fn stream(entries: &str, data: &[u8]) -> Vec<u8> {
    [format!("<< {entries} /Length {} >>\nstream\n", data.len()).as_bytes(), data, b"\nendstream"].concat()
}

/// Inflates to `megabytes` of a piece. One flushed megabyte is repeated, which is quick to make.
fn bomb(piece: &[u8], megabytes: usize) -> Vec<u8> {
    let (mut encoder, megabyte) =
        (ZlibEncoder::new(Vec::new(), Compression::best()), piece.repeat((1 << 20) / piece.len()));
    let mut flushed = || encoder.write_all(&megabyte).and_then(|()| encoder.flush()).map(|()| encoder.get_ref().len());
    let (first, _) = (flushed().unwrap(), flushed());
    let (start, again) = encoder.get_ref().split_at(first);
    [start, &again.repeat(megabytes - 1), &[3, 0]].concat()
}

#[test]
fn bookmarks_pages_actions_and_forms_that_circle() {
    let page = "<< /Type /Page /Parent 2 0 R /Contents 7 0 R /Resources << /XObject << /X 7 0 R >> >> /Annots [<< /Subtype /Link /A 6 0 R >>] >>";
    let form =
        String::from_utf8(stream("/Subtype /Form /Resources << /XObject << /X 7 0 R >> >>", b"/X Do /X Do /X Do"))
            .unwrap();
    let bookmark = "<< /Title (Round) /First 5 0 R /Next 5 0 R /A 6 0 R >>";
    let action = "<< /S /GoToR /F (gone.pdf) /D [0 /Fit] /Next [6 0 R 6 0 R] >>";
    let pages = "<< /Type /Pages /Kids [3 0 R 2 0 R] /Count 1 /Parent 2 0 R >>";
    assert_says(
        &with_objects(&[CATALOG, pages, page, "<< /First 5 0 R >>", bookmark, action, &form]),
        "bookmark \"Round\"",
    );
    assert_says(&with_objects(&[CATALOG, "<< /Type /Pages /Kids [2 0 R] /Count 9999999999 >>"]), "pdf/readable");
}

#[test]
fn deep_nesting_and_long_chains() {
    let page = format!("<< /Type /Page /Parent 2 0 R /Deep {}{} >>", "[".repeat(500_000), "]".repeat(500_000));
    assert_says(&with_objects(&[CATALOG, PAGES, &page]), "pdf/readable");

    let start =
        [CATALOG, PAGES, "<< /Type /Page /Parent 2 0 R /Contents 4 0 R >>"].map(|object| object.as_bytes().to_vec());
    let by_length = |number: usize| format!("<< /Length {} 0 R >>\nstream\nq\nendstream", number + 1).into_bytes();
    let by_reference = |number: usize| format!("{} 0 R", number + 1).into_bytes();
    for link in [by_length, by_reference] {
        report_with(&with_pdf(&start.iter().cloned().chain((4..100_000).map(link)).collect::<Vec<_>>(), None), &[]);
    }
}

#[test]
fn content_that_inflates() {
    let page = "<< /Type /Page /Parent 2 0 R /Contents 4 0 R /Resources << /Font << /F << /Subtype /Type1 >> >> >> >>";
    let once = bomb(b" ", 3_000);
    let mut twice = ZlibEncoder::new(Vec::new(), Compression::fast());
    twice.write_all(&once).unwrap();
    let contents = [
        stream("/Filter /FlateDecode", &once),
        stream("/Filter [/FlateDecode /FlateDecode]", &twice.finish().unwrap()),
        stream("/Filter /FlateDecode", &bomb(b"BT /F 9 Tf (abcdefghijk) Tj ET  ", 60)),
    ];
    for content in contents {
        assert_says(
            &with_pdf(&[CATALOG.into(), PAGES.into(), page.into(), content], None),
            "not checked: the content of",
        );
    }
}

#[test]
fn object_streams_that_inflate() {
    let holder = stream("/Type /ObjStm /N 1 /First 4 /Filter /FlateDecode", &bomb(b" ", 3_000));
    assert_says(&with_pdf(&["null".into(), PAGES.into(), holder], Some(3)), "--limit pdf-mb");
}

#[test]
fn one_link_that_is_listed_millions_of_times() {
    let kids: String = (6..3_006).map(|number| format!("{number} 0 R ")).collect();
    let (pages, links) =
        (format!("<< /Type /Pages /Kids [{kids}] /Count 3000 >>"), format!("[{}]", "5 0 R ".repeat(30_000)));
    let mut objects = vec![CATALOG, &pages, &links, "null", "<< /Subtype /Link /Dest [6 0 R /Fit] >>"];
    objects.extend(["<< /Type /Page /Parent 2 0 R /Annots 3 0 R >>"; 3_000]);
    assert_says(&with_objects(&objects), "--limit pdf-mb");
}
