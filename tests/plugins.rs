//! Native plugins, loaded from real libraries.

use std::env::consts::{DLL_PREFIX, DLL_SUFFIX};
use std::process::Command;

use crate::support::{Workspace, root};

/// Cargo builds the example plugin beside this test, as one of its dependencies.
fn residue() -> String {
    let library = std::env::current_exe().unwrap().with_file_name(format!("{DLL_PREFIX}ectd_residue{DLL_SUFFIX}"));
    library.to_str().unwrap().to_owned()
}

const DRAFT: &str = r#"
- { remove: 0000/m5/54-lit-ref/reference-1.pdf }
- { in: 0000/index.xml, replace: reference-1.pdf, with: notes.docx }
- write: 0000/m5/54-lit-ref/notes.docx
  parts:
    word/document.xml: <w:body><w:p><w:ins/><w:t>See Error! Reference </w:t><w:t>source not found.</w:t></w:p></w:body>
    word/comments.xml: <w:comments><w:comment/><w:comment/></w:comments>
"#;

fn messages(output: &crate::support::Output, list: &str) -> Vec<String> {
    let report = output.json();
    let own = report[list].as_array().unwrap().iter().filter(|finding| finding["rule"] == "residue/drafting");
    own.map(|finding| format!("{}: {}", finding["severity"].as_str().unwrap(), finding["message"].as_str().unwrap()))
        .collect()
}

#[test]
fn the_rust_plugin_finds_residue_and_is_configured_listed_and_waived() {
    let workspace = Workspace::new("eu", DRAFT, "[]");
    let expected = [
        "warning: the document has tracked changes (1)",
        "warning: the document has comments (2)",
        "warning: the text holds \"Error! Reference source not found\"",
    ];
    assert_eq!(messages(&workspace.check(&["--plugin", &residue(), "--format", "json"]), "findings"), expected);
    assert_eq!(messages(&workspace.check(&["--format", "json"]), "findings"), [""; 0]);

    let settings = "rules: { residue/drafting: { severity: error, params: { phrases: [] } } }\nwaivers: [{ rule: residue/drafting, reason: r }]";
    workspace.write("team.yaml", &format!("extends: profile.yaml\nplugins: ['{}']\n{settings}", residue()));
    let output = workspace.run(&["check", &workspace.application, "--profile", "team.yaml", "--format", "json"]);
    assert_eq!(
        messages(&output, "waived"),
        expected[..2].iter().map(|text| text.replace("warning", "error")).collect::<Vec<_>>()
    );
    assert!(workspace.run(&["rules", "--profile", "team.yaml"]).stdout.contains("residue/drafting"));

    assert_eq!(workspace.run(&["export", "--profile", "team.yaml", "--output", "out"]).stderr, "");
    let exported = workspace.run(&["check", &workspace.application, "--profile", "out", "--format", "json"]);
    assert_eq!(exported.json(), output.json());
    let diff = workspace.run(&["diff", "profile.yaml", "out"]).stdout;
    assert!(diff.contains("residue/drafting (error, plugin)"), "{diff}");
}

#[test]
fn the_cases_of_a_plugin_run_like_any_others() {
    let output = crate::support::run(root(), &["test", "plugins/residue/residue", "--plugin", &residue()]);
    assert_eq!((output.status, output.stdout.as_str()), (0, "ok     residue/drafting\n\n1 passed, 0 failed\n"));
}

#[test]
fn a_file_that_is_no_library_is_refused_by_name() {
    let output = Workspace::clean("eu").check(&["--plugin", "profile.yaml"]);
    assert!(output.status == 2 && output.stderr.contains("profile.yaml is no library"), "{}", output.stderr);
}

/// Compiles the C example, changed in one place, with nothing but the header.
fn compile(workspace: &Workspace, library: &str, from: &str, to: &str) {
    let source = std::fs::read_to_string(root().join("plugins/c/draft_title.c")).unwrap();
    assert!(source.contains(from));
    workspace.write("plugin.c", &source.replace(from, to));
    let mut compiler = Command::new("cc");
    compiler
        .current_dir(workspace.path())
        .args(["-shared", "-fPIC", "-Wall", "-Werror", "plugin.c", "-o", library, "-I"]);
    assert!(compiler.arg(root().join("plugins/include")).status().unwrap().success());
}

#[test]
#[ignore = "needs a C compiler"]
fn the_c_plugin_works_and_its_faulty_forms_are_refused() {
    let workspace = Workspace::new("eu", "[{ in: 0000/index.xml, replace: Reference 1, with: DRAFT }]", "[]");
    let check = |from: &str, to: &str| {
        compile(&workspace, "libdraft.so", from, to);
        workspace.check(&["--plugin", "libdraft.so", "--format", "json"])
    };
    assert_eq!(check("DRAFT", "DRAFT").findings("warning"), ["example/draft-title 0000/index.xml"]);
    assert!(check("return ECTD_ABI_VERSION", "return 7").stderr.contains("libdraft.so is a plugin for ABI version 7"));
    assert!(
        check("uint32_t ectd_plugin_abi_version(", "uint32_t other(")
            .stderr
            .contains("libdraft.so is no ectd-rules plugin")
    );
    let misspelt = check("\"title\"", "\"titel\"");
    assert!(
        misspelt.status == 2
            && misspelt.json()["failures"][0]["message"].as_str().unwrap().contains("did you mean `title`?")
    );
}

#[test]
#[ignore = "needs the design and a C compiler"]
fn the_rule_and_the_profile_of_the_design_work_as_written() {
    let design = std::fs::read_to_string(root().join("../shared/design.md")).unwrap();
    let block =
        |language: &str| design.split("```").find_map(|block| block.strip_prefix(language)).unwrap().trim_start();
    let workspace =
        Workspace::new("jp", "[{ write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { linearized: false } }]", "[]");
    workspace.write("acme/title-case.rhai", block("rhai\n"));
    workspace.write("acme.yaml", block("yaml\n"));
    compile(&workspace, "libacme.so", "DRAFT", "DRAFT");
    let output = workspace.run(&["check", &workspace.application, "--profile", "acme.yaml", "--format", "json"]);
    assert_eq!(output.findings("warning"), ["acme/title-case 0002/index.xml"]);
    assert_eq!(output.json()["waived"][0]["rule"], "pdf/fast-web-view");
}
