//! Memory must not follow the size of the files.

use std::fs::File;
use std::io::{Seek, SeekFrom, Write};
use std::path::Path;
use std::process::Command;

use super::{generate, split_at_startxref};
use crate::support::{Workspace, finish};

/// One page with a script, and an update that replaces its image with 400 MB of zeros, which take no disk space.
fn write_sparse(path: &Path) {
    const SIDE: i64 = 20_000;
    let original = generate(
        "linearized: false, content: '595 0 0 842 0 0 cm /Im Do', resources: '/XObject << /Im @image >>',
         catalog: '/OpenAction << /S /JavaScript /JS (1) >>', streams: { image: {} }",
    );
    let image = lopdf::Document::load_mem(&original).unwrap().max_id;
    let mut file = File::create(path).unwrap();
    file.write_all(&original).unwrap();
    let entries = format!("/Subtype /Image /Width {SIDE} /Height {SIDE} /BitsPerComponent 8 /ColorSpace /DeviceGray");
    writeln!(file, "{image} 0 obj\n<< {entries} /Length {} >>\nstream", SIDE * SIDE).unwrap();
    file.seek(SeekFrom::Current(SIDE * SIDE)).unwrap();
    writeln!(file, "\nendstream\nendobj").unwrap();
    let (table, previous) = (file.stream_position().unwrap(), split_at_startxref(&original).1);
    writeln!(file, "xref\n{image} 1\n{:010} 00000 n ", original.len()).unwrap();
    writeln!(file, "trailer\n<< /Size {} /Root 3 0 R /Prev {previous} >>\nstartxref\n{table}\n%%EOF", image + 1)
        .unwrap();
}

#[test]
#[ignore = "reads 3.2 GB"]
fn eight_huge_files_are_checked_in_500_mb() {
    let paths: Vec<String> = (1..=8).map(|number| format!("m5/54-lit-ref/huge-{number}.pdf")).collect();
    let leaf = |(index, path): (usize, &String)| {
        format!(
            r#"<leaf ID="huge-{index}" operation="new" checksum-type="md5" checksum="{{{{md5}}}}" xlink:href="{path}"><title>Scan {index}</title></leaf>"#
        )
    };
    let leaves: String = paths.iter().enumerate().map(leaf).collect();
    let edits = format!(r#"[{{ in: 0000/index.xml, before: '<leaf ID="ref-1"', insert: '{leaves}' }}]"#);
    let workspace = Workspace::new("eu", &edits, "[]");
    for path in &paths {
        write_sparse(&workspace.path().join(&workspace.application).join("0000").join(path));
    }
    let mut limited = Command::new("sh");
    limited.args(["-c", r#"ulimit -d 500000 && exec "$@""#, "sh", env!("CARGO_BIN_EXE_ectd-rules")]);
    limited.args(["check", &workspace.application, "--profile", "profile.yaml", "--format", "json"]);
    let report = finish(limited.current_dir(workspace.path()).env("LC_ALL", "C").env("RAYON_NUM_THREADS", "8")).json();
    // Only a file that was read can be known to hold a script.
    for path in paths {
        let tells_of_script = |finding: &serde_json::Value| {
            finding["path"] == format!("0000/{path}") && finding.to_string().contains("JavaScript")
        };
        assert!(report["findings"].as_array().unwrap().iter().any(tells_of_script), "{path}");
    }
}
