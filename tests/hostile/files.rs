//! Links, pipes, files that change, and references that lead outside.

use std::fs;
use std::io::Write;
use std::os::unix::fs::symlink;
use std::process::Command;
use std::sync::Arc;

use ectd_rules::Lang;
use ectd_rules::internal::dossier::{Dossier, Selection, Submission};
use ectd_rules::internal::engine::{Checker, Silent};
use ectd_rules::internal::ruleset::RuleSet;
use zip::write::SimpleFileOptions;

use super::capped::{PDF, assert_says, capped, edit, inside, report_with, victim};
use crate::support::Workspace;

fn make_pipe(path: &std::path::Path) {
    assert!(Command::new("mkfifo").arg(path).status().unwrap().success());
}

#[test]
fn pipes_devices_and_loops_are_never_opened() {
    let workspace = victim(&format!("[{{remove: [{PDF}, 0000/index-md5.txt]}}]"));
    make_pipe(&inside(&workspace, PDF));
    symlink("/dev/zero", inside(&workspace, "0000/index-md5.txt")).unwrap();
    symlink("..", inside(&workspace, "0000/m2/up")).unwrap();
    symlink("self.pdf", inside(&workspace, "0000/m2/self.pdf")).unwrap();
    symlink("0000", inside(&workspace, "0003")).unwrap();
    let text = report_with(&workspace, &[]);
    assert_eq!(text.matches("this is a link, pipe or device").count(), 4, "{text}");
    assert!(text.contains("it is a link, which is not followed"), "{text}");

    make_pipe(&workspace.path().join("pipe.zip"));
    assert_eq!(capped(&workspace, &["check", "pipe.zip"]).status, 2);
}

/// The secret is a pipe where it can be, which would block whoever opened it.
#[test]
fn nothing_outside_the_sequences_is_read() {
    let workspace = victim("[]");
    let pipe = workspace.path().join("secret");
    make_pipe(&pipe);
    let (absolute, index) = (pipe.display(), "0000/index.xml");
    edit(&workspace, index, "m5/54-lit-ref/reference-1.pdf", "../../secret");
    edit(&workspace, index, "m5/54-lit-ref/reference-2.pdf", &format!("file://{absolute}"));
    edit(
        &workspace,
        index,
        "util/dtd/ich-ectd-3-2.dtd\"",
        &format!("../../secret\" [<!ENTITY % a SYSTEM \"{absolute}\">%a;]"),
    );
    edit(
        &workspace,
        "0000/m1/eu/eu-regional.xml",
        "eu-regional.dtd\"",
        "eu-regional.dtd\" [<!ENTITY b SYSTEM \"../../../../secret\">]",
    );
    edit(&workspace, "0000/m1/eu/eu-regional.xml", "Cover Letter", "&b;");
    assert_says(&workspace, "the file ../secret does not exist");

    // Beside a sequence that is checked alone there may be anything.
    let beside = victim(&format!("[{{remove: {PDF}}}]"));
    fs::write(inside(&beside, "notes.txt"), "abc").unwrap();
    symlink("../../../notes.txt", inside(&beside, PDF)).unwrap();
    let text = report_with(&beside, &[]);
    assert!(text.contains("this is a link") && !text.contains("900150983cd24fb0d6963f7d28e17f72"), "{text}");
}

#[test]
fn a_file_that_changes_during_the_check_is_reported() {
    let touch = |path: &std::path::Path| {
        let earlier = std::time::SystemTime::UNIX_EPOCH;
        fs::File::options().write(true).open(path).unwrap().set_modified(earlier).unwrap();
    };
    let shorten = |path: &std::path::Path| fs::write(path, "%PDF").unwrap();
    let remove = |path: &std::path::Path| fs::remove_file(path).unwrap();
    let swap = |path: &std::path::Path| {
        fs::remove_file(path).unwrap();
        make_pipe(path);
    };
    let checker = Checker::new(RuleSet::load("eu").unwrap());
    for change in [touch, shorten, remove, swap] {
        let workspace = Workspace::clean("eu");
        let dossier = Dossier::load(Submission::open(&inside(&workspace, "")).unwrap(), &Selection::AsGiven).unwrap();
        change(&inside(&workspace, PDF));
        let dossier = Arc::new(dossier);
        let findings = checker.run(&dossier, Lang::En, &Silent).findings;
        assert!(
            findings.iter().any(|finding| finding.rule == "ich/unreadable-file" && dossier.path_of(finding.at) == PDF)
        );
    }
}

#[test]
fn a_sparse_file_of_a_terabyte_is_not_hashed() {
    let workspace = victim("[]");
    fs::File::options().write(true).open(inside(&workspace, PDF)).unwrap().set_len(1 << 40).unwrap();
    assert_says(&workspace, "limit file-mb=50000");
}

#[test]
fn thousands_of_files_that_do_not_open_are_counted_beyond_the_first_thousand() {
    let workspace = victim("[]");
    (0..1003).for_each(|number| fs::write(inside(&workspace, &format!("0000/m5/{number}.pdf")), "").unwrap());
    assert_says(&workspace, "the contents of 3 further files");
}

fn refusal(write: impl FnOnce(&mut zip::ZipWriter<fs::File>), tamper: impl FnOnce(Vec<u8>) -> Vec<u8>) -> String {
    let workspace = Workspace::clean("v4-jp");
    let path = workspace.path().join("in.zip");
    let mut zip = zip::ZipWriter::new(fs::File::create(&path).unwrap());
    zip.start_file("app/0000/index.xml", SimpleFileOptions::default()).unwrap();
    write(&mut zip);
    zip.finish().unwrap();
    fs::write(&path, tamper(fs::read(&path).unwrap())).unwrap();
    let output = capped(&workspace, &["check", "in.zip"]);
    assert!(output.status == 2 && output.stdout.is_empty(), "{}", output.stdout);
    output.stderr
}

#[test]
fn hostile_zips_are_refused() {
    let with = |name: &str| refusal(|zip| zip.start_file(name, SimpleFileOptions::default()).unwrap(), |bytes| bytes);
    assert!(with("app/../../evil.pdf").contains("leads out of it") && with("C:\\evil.pdf").contains("leads out of it"));
    assert!(with("app\\0000\\index.xml").contains("two entries"));
    assert!(with("app/0000/index.xml/a.pdf").contains("both as a file and as a folder"));
    assert!(with(&"a/".repeat(20_000)).contains("zip-depth=64"));
    assert!(with("other/0000/index.xml").contains("several applications"));
    assert!(refusal(|_| {}, |bytes| bytes[..bytes.len() - 30].to_vec()).contains("no whole zip file"));
    let zeros = |zip: &mut zip::ZipWriter<fs::File>| {
        zip.start_file("app/0000/m5/zeros-0.pdf", SimpleFileOptions::default()).unwrap();
        zip.write_all(&vec![0; 50 << 20]).unwrap();
        (1..200).for_each(|copy| {
            zip.shallow_copy_file("app/0000/m5/zeros-0.pdf", &format!("app/0000/m5/zeros-{copy}.pdf")).unwrap()
        });
    };
    assert!(refusal(zeros, |bytes| bytes).contains("zip-ratio=250"));
}
