//! Runs a check under a cap on memory and time.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use crate::support::{Output, Workspace, finish};

pub const PDF: &str = "0000/m5/54-lit-ref/reference-1.pdf";

/// The EU base with one ordinary fault in its second sequence, which no attack on the first may hide.
pub fn victim(edits: &str) -> Workspace {
    Workspace::new("eu", edits, "[{write: 0001/m2/25-clin-over/clinical-overview.pdf, says: Changed}]")
}

pub fn inside(workspace: &Workspace, path: &str) -> PathBuf {
    workspace.path().join(&workspace.application).join(path)
}

pub fn edit(workspace: &Workspace, path: &str, from: &str, to: &str) {
    let text = fs::read_to_string(inside(workspace, path)).unwrap();
    assert!(text.contains(from), "{path} has no {from}");
    fs::write(inside(workspace, path), text.replacen(from, to, 1)).unwrap();
}

/// 2 GB of address space, and 10 seconds of processor time, which other tests running meanwhile do not use up.
pub fn capped(workspace: &Workspace, arguments: &[&str]) -> Output {
    let mut command = Command::new("sh");
    command.args(["-c", r#"ulimit -v 2000000 && ulimit -t 10 && exec timeout 120 "$@""#, "sh"]);
    command.args([env!("CARGO_BIN_EXE_ectd-rules"), "--jobs", "2"]).args(arguments);
    finish(command.current_dir(workspace.path()).env("LC_ALL", "C"))
}

/// The text report, which must be whole and have the ordinary fault.
pub fn report_with(workspace: &Workspace, more: &[&str]) -> String {
    let output = capped(workspace, &[&["check", &workspace.application, "--profile", "profile.yaml"], more].concat());
    let text = output.stdout + output.stderr.as_str();
    let shown = &text[text.ceil_char_boundary(text.len().saturating_sub(3000))..];
    assert!(output.status == 1 && text.contains("MD5 of 0001/m2/25-clin-over"), "status {}: {shown}", output.status);
    assert!(text.len() < 1 << 20);
    text
}

#[track_caller]
pub fn assert_says(workspace: &Workspace, expected: &str) {
    let text = report_with(workspace, &[]);
    assert!(text.contains(expected), "{expected} is not in\n{text}");
}
