//! Real files, against a table made with poppler and qpdf.

use std::collections::{BTreeSet, HashMap};
use std::fs;

use ectd_rules::internal::formats::pdf::{Linearization, Pdf};

use super::read;
use crate::support::corpus;

fn real(name: &str) -> Pdf {
    read(fs::read(corpus("pdf").join(name)).unwrap()).unwrap_or_else(|problem| panic!("{name}: {problem:?}"))
}

#[test]
#[ignore = "needs the corpus"]
fn real_files_agree_with_other_readers() {
    let table = fs::read_to_string(corpus("pdf/truth.tsv")).unwrap();
    let (header, rows) = table.split_once('\n').unwrap();
    assert_eq!(rows.lines().count(), 35);
    let mut differences = Vec::new();
    for row in rows.lines() {
        let row: HashMap<&str, &str> = header.split('\t').zip(row.split('\t')).collect();
        let pdf = real(row["file"]);
        let answer = |is_so: bool| if is_so { "yes" } else { "no" }.to_owned();
        let fonts: BTreeSet<&str> = pdf.fonts.iter().filter(|font| !font.embedded).map(|font| &*font.name).collect();
        let bookmarks = pdf.links.iter().filter(|link| link.depth > 0 && link.action_index == 0).count();
        for (column, found) in [
            ("version", pdf.version().to_owned()),
            ("pages", pdf.pages.len().to_string()),
            ("linearized", answer(pdf.linearization == Linearization::Valid)),
            ("encrypted", answer(pdf.security.is_some())),
            ("unembedded_fonts", Vec::from_iter(fonts).join(",")),
            ("bookmarks", bookmarks.to_string()),
        ] {
            // Details follow in brackets.
            let mut stated = row[column].split(" (").next().unwrap();
            if (row["file"], column) == ("send-define-91ca.pdf", "unembedded_fonts") {
                // The table cuts this name at its first space.
                let bytes = fs::read(corpus("pdf").join(row["file"])).unwrap();
                assert!(stated == "Times" && memchr::memmem::find(&bytes, b"/BaseFont /Times#20New#20Roman").is_some());
                stated = "Times New Roman";
            }
            if found != stated {
                differences.push(format!("{} {column}: {found}, not {stated}", row["file"]));
            }
        }
    }
    assert!(differences.is_empty(), "{differences:#?}");
}

#[test]
#[ignore = "needs the corpus"]
fn encrypted_fda_forms_yield_their_data() {
    let application = real("fda-v4-356h-111111-3-0ab9.pdf");
    let number = application.fields.iter().find(|field| field.name == "db_nda_bla_nmbr").unwrap();
    assert_eq!(number.value, "111111");
    let promotion = real("fda-v4-2253-nda111113-1-6830.pdf");
    assert!(promotion.has_xfa);
    assert!(promotion.fields.iter().any(|field| field.kind == "XFA" && field.value.contains("111113")));
}

#[test]
#[ignore = "needs the corpus"]
fn a_transfer_in_text_mode_damages_a_file() {
    let original = fs::read(corpus("pdf/send-nsdrg-3aaa.pdf")).unwrap();
    let converted = original.split(|&byte| byte == b'\n').collect::<Vec<_>>().join(&b"\r\n"[..]);
    assert_eq!(read(converted).err(), Some(ectd_rules::internal::formats::pdf::Problem::Damaged));
}
