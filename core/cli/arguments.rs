//! The commands and their options.

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand, ValueEnum};

use crate::ruleset::text::Lang;
use crate::ruleset::{Additions, Severity};
use crate::source::limits::Setting;

const EXAMPLES: &str = "\
Examples:
  ectd-rules check --profile jp                 Check the application in this folder
  ectd-rules check 200908001 --sequence latest  Check the newest sequence only
  ectd-rules view 200908001 --sequence 0001     Show the dossier as of a sequence
  ectd-rules explain ich/delete-checksum        Read why a rule exists, and its script

Exit status: 0 no errors, 1 errors found, 2 the check could not be done in full.";

fn examples(lines: &[&str]) -> String {
    lines.iter().fold("Examples:".to_owned(), |text, line| format!("{text}\n  ectd-rules {line}"))
}

/// Validates eCTD submissions with rules that you can read, extend and compare.
#[derive(Parser)]
#[command(name = "ectd-rules", version, after_help = EXAMPLES)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    /// The language of messages [default: by the system's locale]
    #[arg(long, global = true, value_enum)]
    pub lang: Option<Lang>,
    /// The number of threads [default: one for each core]
    #[arg(long, short, global = true, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=256))]
    pub jobs: Option<u16>,
    /// Raise a bound on hostile input, such as xml-mb=512. A finding names the bound that it met
    #[arg(long = "limit", global = true, value_name = "NAME=VALUE")]
    pub limits: Vec<Setting>,
}

#[derive(Subcommand)]
pub enum Command {
    /// Check an application or a sequence
    #[command(after_help = examples(&["check 200908001 --profile jp --lang ja", "check 200908001/0002", "check submission.zip --output report.html"]))]
    Check(Check),
    /// Show the current view as a CTD tree
    #[command(after_help = examples(&["view 200908001 --sequence 0001 --all"]))]
    View(View),
    /// List the rules of a profile
    #[command(after_help = examples(&["rules --profile eu"]))]
    Rules(Rules),
    /// Explain a rule, or the rules that cite a source key
    #[command(after_help = examples(&["explain ich/delete-checksum", "explain eCTD4-064"]))]
    Explain(Explain),
    /// Evaluate a Rhai expression on the graph of a submission
    #[command(after_help = examples(&["query 200908001 \"current.map(|leaf| leaf.title)\""]))]
    Query(Query),
    /// Write a working rule with its cases and snapshot
    #[command(after_help = examples(&["new acme/title-case"]))]
    New(New),
    /// Run the cases of a folder of rules, or of the built-in rules
    #[command(after_help = examples(&["test acme", "test --only jp/ --matrix matrix.csv"]))]
    Test(Test),
    /// Compare two profiles, or two JSON reports
    #[command(after_help = examples(&["diff eu@8.1 eu@8.2 --on h0001234", "diff old.json new.json"]))]
    Diff(Compare),
    /// Write the resolved rules of a profile as plain files
    #[command(after_help = examples(&["export --profile jp --output jp-rules"]))]
    Export(Export),
    /// List the built-in profiles, with their documents and dates
    #[command(after_help = examples(&["profiles --format json"]))]
    Profiles(Profiles),
    /// Print the completions for a shell
    #[command(after_help = examples(&["completions bash > ~/.local/share/bash-completion/completions/ectd-rules", "completions powershell | Out-String | Invoke-Expression"]))]
    Completions { shell: clap_complete::Shell },
}

/// Rules beyond those of the profile.
#[derive(Args)]
pub struct OwnRules {
    /// A folder of your own rules, which are on at their own severity
    #[arg(long = "rules", value_name = "DIR")]
    packs: Vec<PathBuf>,
    /// A native plugin. It runs with your rights, so name only one that you trust
    #[arg(long = "plugin", value_name = "LIB")]
    plugins: Vec<PathBuf>,
    /// The folder of the official eCTD 4.0 schemas, to validate messages against
    #[arg(long, value_name = "DIR")]
    schemas: Option<PathBuf>,
}

impl OwnRules {
    pub fn additions(&self) -> Additions {
        Additions {
            packs: self.packs.clone(),
            plugins: self.plugins.clone(),
            schemas: self.schemas.clone(),
            setting: None,
        }
    }
}

#[derive(Clone, Copy, Default, ValueEnum)]
pub enum Format {
    #[default]
    Text,
    Json,
}

#[derive(Args)]
pub struct Check {
    #[command(flatten)]
    pub own: OwnRules,
    /// An application folder, a sequence folder with its siblings as history, or a zip of either. Several are checked apart, with one summary
    #[arg(value_name = "PATH", default_value = ".")]
    pub paths: Vec<PathBuf>,
    /// A built-in profile such as jp or ich@1.18, or a profile file [default: by the region]
    #[arg(long, short)]
    pub profile: Option<String>,
    /// Check only this sequence, with the others as history
    #[arg(long, value_name = "NNNN|latest")]
    pub sequence: Option<String>,
    /// The form of the report
    #[arg(long, value_enum, default_value_t)]
    pub format: Format,
    /// The lowest severity that makes the exit status 1
    #[arg(long, value_enum, value_name = "LEVEL", default_value = "error")]
    pub fail_on: Severity,
    /// The lowest severity that the text report shows; the others are only counted
    #[arg(long, value_enum, value_name = "LEVEL", default_value = "info")]
    pub show: Severity,
    /// Add to the text report how each criterion of the profile has fared
    #[arg(long, alias = "criteria")]
    pub checklist: bool,
    /// Write a report: .html, .xlsx, .txt, .json, .sarif or .xml (JUnit). May be given several times
    #[arg(long, short, value_name = "FILE")]
    pub output: Vec<PathBuf>,
    /// Show every finding, even when there are hundreds
    #[arg(long)]
    pub all: bool,
    /// Fail only on findings that this earlier JSON report does not have
    #[arg(long, value_name = "REPORT")]
    pub baseline: Option<PathBuf>,
    /// Show the time of each phase and the slowest rules, on standard error
    #[arg(long)]
    pub timings: bool,
}

#[derive(Args)]
pub struct View {
    /// An application folder, a sequence folder, or a zip of either
    #[arg(default_value = ".")]
    pub path: PathBuf,
    /// Show the dossier as of this sequence [default: the latest]
    #[arg(long, value_name = "NNNN|latest")]
    pub sequence: Option<String>,
    /// Show replaced and deleted documents too
    #[arg(long)]
    pub all: bool,
    /// The form of the output
    #[arg(long, value_enum, default_value_t)]
    pub format: Format,
}

#[derive(Args)]
pub struct Rules {
    #[command(flatten)]
    pub own: OwnRules,
    /// A built-in profile or a profile file
    #[arg(long, short, default_value = "ich")]
    pub profile: String,
    /// The form of the output
    #[arg(long, value_enum, default_value_t)]
    pub format: Format,
}

#[derive(Args)]
pub struct Explain {
    #[command(flatten)]
    pub own: OwnRules,
    /// A rule id such as ich/delete-checksum, or a source key such as qa36-11
    pub rule: String,
    /// The profile whose settings to show [default: the first built-in one that has the rule]
    #[arg(long, short)]
    pub profile: Option<String>,
}

#[derive(Args)]
pub struct Query {
    /// An application folder, a sequence folder, or a zip of either
    pub path: PathBuf,
    /// Such as: pdfs.filter(|pdf| pdf.page_count > 50 && pdf.file.module_number == 3)
    pub expression: String,
    /// Let the lists hold only the nodes of this sequence
    #[arg(long, value_name = "NNNN|latest")]
    pub sequence: Option<String>,
    /// The form of the output
    #[arg(long, value_enum, default_value_t)]
    pub format: Format,
}

#[derive(Args)]
pub struct New {
    /// The folder and the name of the rule, such as acme/title-case
    #[arg(value_name = "DIR/NAME")]
    pub name: PathBuf,
}

#[derive(Args)]
pub struct Test {
    /// A folder of rules with their case files [default: the built-in rules]
    #[arg(value_name = "DIR")]
    pub folder: Option<PathBuf>,
    /// Test only the built-in rules whose ids start so
    #[arg(long, value_name = "PREFIX", conflicts_with = "folder")]
    pub only: Option<String>,
    /// Write a traceability matrix of the built-in rules, as CSV
    #[arg(long, value_name = "FILE", conflicts_with = "folder")]
    pub matrix: Option<PathBuf>,
    /// Write the snapshots anew
    #[arg(long, requires = "folder")]
    pub update: bool,
    /// A native plugin, whose rules have their case files in the folder
    #[arg(long = "plugin", value_name = "LIB", requires = "folder")]
    pub plugins: Vec<PathBuf>,
}

#[derive(Clone, Copy, Default, ValueEnum)]
pub enum DiffFormat {
    #[default]
    Text,
    #[value(alias = "md")]
    Markdown,
    Json,
}

#[derive(Args)]
pub struct Compare {
    /// A built-in profile, a profile file, an export or a JSON report
    pub old: String,
    /// Another of the same kind
    pub new: String,
    /// Also run both profiles on this submission, and compare the findings
    #[arg(long, value_name = "PATH")]
    pub on: Option<PathBuf>,
    /// The form of the output
    #[arg(long, value_enum, default_value_t)]
    pub format: DiffFormat,
}

#[derive(Args)]
pub struct Export {
    #[command(flatten)]
    pub own: OwnRules,
    /// A built-in profile or a profile file
    #[arg(long, short)]
    pub profile: String,
    /// A new or empty folder
    #[arg(long, short, value_name = "DIR")]
    pub output: PathBuf,
}

#[derive(Args)]
pub struct Profiles {
    /// The form of the output
    #[arg(long, value_enum, default_value_t)]
    pub format: Format,
}
