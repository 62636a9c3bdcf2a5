//! Ordinary forms of input give the result of clean input, or a finding that names the cause.

use std::fs;
use std::io::Write;

use ectd_rules::internal::source::limits::Limit;
use ectd_rules::internal::testkit::fixture::Fixture;
use serde_json::Value;
use zip::CompressionMethod;
use zip::write::SimpleFileOptions;

use crate::support::{Workspace, root, run};

const FAULT: &str = "[{write: 0000/m5/54-lit-ref/reference-1.pdf, says: Changed}]";

/// Zips the faulty Japanese base under the names that `rename` gives.
fn write_zip(workspace: &Workspace, name: &str, options: SimpleFileOptions, rename: impl Fn(&str) -> Option<String>) {
    let files = Fixture::build("jp", None, &[], &serde_yaml::from_str::<Vec<_>>(FAULT).unwrap()).unwrap().tree.files;
    let mut zip = zip::ZipWriter::new(fs::File::create(workspace.path().join(name)).unwrap());
    zip.start_file("__MACOSX/250401001/0000/._index.xml", options).unwrap();
    for (name, bytes) in files.iter().filter_map(|(path, bytes)| Some((rename(path)?, bytes))) {
        zip.start_file(name, options).unwrap();
        zip.write_all(bytes).unwrap();
    }
    zip.finish().unwrap();
}

fn report(workspace: &Workspace, path: &str) -> Value {
    workspace.run(&["check", path, "--profile", "profile.yaml", "--format", "json"]).json()
}

#[test]
fn a_zip_gives_the_report_of_its_folder() {
    let workspace = Workspace::new("jp", "[]", FAULT);
    let (expected, plain) = (report(&workspace, "250401001"), SimpleFileOptions::default());
    assert_eq!(expected["summary"]["errors"], 1);
    let forms = [
        (plain, "250401001/", "/"),
        (plain.large_file(true), "./提出 資料/final/250401001/", "/"),
        (plain.compression_method(CompressionMethod::Stored), "250401001\\", "\\"),
    ];
    for (options, folder, separator) in forms {
        write_zip(&workspace, "in.ZIP", options, |path| Some(format!("{folder}{}", path.replace('/', separator))));
        assert_eq!(report(&workspace, "in.ZIP"), expected, "{folder}");
    }
}

#[test]
fn a_zip_needs_no_folder_for_its_application_or_its_sequence() {
    let workspace = Workspace::clean("jp");
    let kept: [fn(&str) -> Option<&str>; 3] =
        [|path| Some(path), |path| path.starts_with("0000").then_some(path), |path| path.strip_prefix("0000/")];
    for keep in kept {
        write_zip(&workspace, "upload.zip", SimpleFileOptions::default(), |path| keep(path).map(str::to_owned));
        let report = report(&workspace, "upload.zip");
        let findings = report["findings"].as_array().unwrap();
        assert!(findings.len() == 1 && findings[0]["path"] == "0000/index.xml", "{findings:?}");
        assert!(report["not_checked"].to_string().contains("no application folder"));
    }
}

#[test]
fn names_in_shift_jis_are_read_and_a_damaged_entry_is_a_finding() {
    let workspace = Workspace::clean("jp");
    let stored = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
    write_zip(&workspace, "in.zip", stored, |path| Some(format!("250401001/{}", path.replace("reference-2", "QQQQ"))));
    let mut bytes = fs::read(workspace.path().join("in.zip")).unwrap();
    // The second byte of the first character is that of a backslash.
    for (from, to) in [(&b"QQQQ"[..], &*encoding_rs::SHIFT_JIS.encode("表紙").0), (b"Changed", b"Changes")] {
        let places: Vec<usize> = memchr::memmem::find_iter(&bytes, from).collect();
        places.into_iter().for_each(|at| bytes[at..at + to.len()].copy_from_slice(to));
    }
    fs::write(workspace.path().join("in.zip"), bytes).unwrap();
    let findings = report(&workspace, "in.zip")["findings"].to_string();
    assert!(findings.contains("0000/m5/54-lit-ref/表紙.pdf") && findings.contains("damaged in the zip"), "{findings}");
}

#[test]
fn encodings_and_escapes_change_nothing() {
    let (index, regional) = ("0000/index.xml", "0000/m1/eu/eu-regional.xml");
    let declared = |file, name, encoding| {
        format!(
            "[{{in: {file}, replace: UTF-8, with: {name}}}, {{encode: {file}, as: {encoding}}}, {{in: {file}, after: <title>, insert: '°'}}]"
        )
    };
    let forms = [
        declared(index, "UTF-16", "utf-16le"),
        declared(regional, "UTF-16", "utf-16be"),
        declared(index, "Shift_JIS", "shift_jis"),
        declared(regional, "ISO-8859-1", "iso-8859-1"),
        format!("[{{encode: {index}, as: utf-8-bom}}]"),
    ];
    for edits in forms {
        let output = Workspace::new("eu", &edits, "[]").check(&["--fail-on", "info"]);
        assert_eq!(output.status, 0, "{edits}\n{}", output.stdout);
    }
    let escaped =
        Workspace::new("jp", "[{in: 0000/index.xml, replace: reference-1.pdf, with: reference%2D1.pdf}]", "[]");
    assert_eq!(escaped.check(&[]).status, 0);
}

#[test]
fn forbidden_forms_are_one_finding_that_names_the_cause() {
    let reference = "m5/54-lit-ref/reference-1.pdf";
    let href = |with: &str| format!("[{{in: 0000/index.xml, replace: {reference}, with: '{with}'}}]");
    let forms = [
        (
            "[{in: 0000/index.xml, after: <title>, insert: 概要}, {encode: 0000/index.xml, as: shift_jis}]".to_owned(),
            "saved as Shift_JIS",
        ),
        ("[{encode: 0000/index-md5.txt, as: utf-16le}]".to_owned(), "byte-order mark"),
        ("[{append: 0000/index-md5.txt, text: \" *index.xml\\n\"}]".to_owned(), "ich/index-md5-format"),
        (href("m5\\54-lit-ref\\reference-1.pdf"), "backslashes"),
        (href("m5/54-lit-ref/Reference-1.pdf"), "letter case"),
        (
            format!(
                "[{{move: 0000/{reference}, to: \"0000/m5/54-lit-ref/e\\u0301.pdf\"}}, {}",
                &href("m5/54-lit-ref/é.pdf")[1..]
            ),
            "Unicode form",
        ),
    ];
    for (edits, cause) in forms {
        let text = Workspace::new("eu", &edits, "[]").check(&[]).stdout;
        assert!(text.contains(cause) && text.matches("= help").count() == 1, "{edits}\n{text}");
    }
}

#[test]
fn any_path_to_a_read_only_submission_will_do() {
    let workspace = Workspace::clean("eu");
    let folder = workspace.path().join("申請 資料");
    fs::create_dir(&folder).unwrap();
    fs::rename(workspace.path().join(&workspace.application), folder.join("h 1")).unwrap();
    let index = folder.join("h 1").join("0001").join("index.xml");
    let mut permissions = index.metadata().unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(&index, permissions).unwrap();
    for path in [folder.join("h 1"), index] {
        assert_eq!(report(&workspace, path.to_str().unwrap())["findings"], Value::Array(Vec::new()));
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_name_that_is_not_unicode_is_shown_with_escapes_and_read() {
    use std::os::unix::ffi::OsStrExt;
    let workspace = Workspace::clean("eu");
    let folder = workspace.path().join(&workspace.application).join("0000/m5/54-lit-ref");
    fs::rename(folder.join("reference-1.pdf"), folder.join(std::ffi::OsStr::from_bytes(b"r\xe9f.pdf"))).unwrap();
    assert!(workspace.check(&[]).stdout.contains("r%e9f.pdf has the stated checksum"));
}

#[test]
fn rules_cases_and_profiles_may_be_saved_as_windows_saves_them() {
    let workspace = Workspace::clean("jp");
    assert_eq!(workspace.run(&["new", "acme/title"]).status, 0);
    workspace.write("acme.yaml", "extends: .\\profile.yaml\npacks: [.\\acme]\n");
    for (name, is_wide) in
        [("acme/title.rhai", false), ("acme/title.cases.yaml", true), ("acme.yaml", true), ("profile.yaml", false)]
    {
        let path = workspace.path().join(name);
        let text = format!("\u{feff}{}", fs::read_to_string(&path).unwrap().replace('\n', "\r\n"));
        fs::write(
            path,
            if is_wide { text.encode_utf16().flat_map(u16::to_le_bytes).collect() } else { text.into_bytes() },
        )
        .unwrap();
    }
    assert_eq!(workspace.run(&["test", "acme"]).status, 0);
    assert!(workspace.run(&["rules", "--profile", "acme.yaml"]).stdout.contains("acme/title"));
}

#[test]
fn a_profile_in_a_chinese_or_korean_code_page_is_not_taken_for_shift_jis() {
    let workspace = Workspace::clean("jp");
    let saved_as = |encoding: &'static encoding_rs::Encoding, name: &str| {
        fs::write(workspace.path().join("own.yaml"), encoding.encode(&format!("name: {name}\nextends: jp\n")).0)
            .unwrap();
        workspace.run(&["check", &workspace.application, "--profile", "own.yaml"])
    };
    assert!(saved_as(encoding_rs::SHIFT_JIS, "社内のﾙｰﾙ").stdout.contains("社内のﾙｰﾙ"));
    for (encoding, name) in [(encoding_rs::GBK, "社外秘"), (encoding_rs::EUC_KR, "사내 규칙")] {
        assert!(saved_as(encoding, name).stderr.contains("line 1 is not UTF-8"), "{name}");
    }
}

#[test]
fn the_manual_states_each_limit() {
    let page = fs::read_to_string(root().join("docs/input.md")).unwrap();
    for limit in Limit::ALL {
        assert!(page.contains(&format!("| `{limit}` |")), "{limit}");
    }
}

#[test]
fn completions_and_examples_are_there() {
    for shell in ["bash", "zsh", "fish", "powershell"] {
        assert!(run(root(), &["completions", shell]).stdout.contains("fail-on"), "{shell}");
    }
    assert!(run(root(), &["check", "--help"]).stdout.contains("ectd-rules check submission.zip"));
}
