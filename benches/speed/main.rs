//! The speed and memory of `ectd-rules check`. `docs/speed.md` is its manual.

mod generate;
mod measure;

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use clap::{Parser, ValueEnum};

use generate::{Application, Region, noise, pdf};

#[derive(Parser)]
struct Arguments {
    /// The workloads to run [default: all]
    workloads: Vec<Workload>,
    /// A folder of real PDFs, for the workload `pdfs`
    #[arg(long, value_name = "DIR")]
    pdfs: Option<PathBuf>,
    /// Write the applications here and keep them, to profile with
    #[arg(long, value_name = "DIR")]
    keep: Option<PathBuf>,
    /// Cargo passes this
    #[arg(long, hide = true)]
    bench: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, ValueEnum)]
enum Workload {
    Large,
    Pdfs,
    Leaves,
    Sequences,
    Links,
    ManyLeaves,
    HugeFiles,
    Small,
}

/// What was measured, and whether that reaches the required figure.
type Verdict = (String, bool);

/// Two processes, each with half of the files.
const MD5SUM: &str = "find . -type f > ../files; xargs -P 2 -n $(( ($(wc -l < ../files) + 1) / 2 )) md5sum < ../files";

fn main() -> Result<()> {
    let arguments = Arguments::parse();
    let is_wanted = |workload: &&Workload| arguments.workloads.is_empty() || arguments.workloads.contains(workload);
    let mut missed = Vec::new();
    for &workload in Workload::value_variants().iter().filter(is_wanted) {
        let scratch = tempfile::tempdir()?;
        let folder = arguments.keep.as_deref().unwrap_or(scratch.path()).join(format!("{workload:?}").to_lowercase());
        let (text, is_reached) = match (workload, &arguments.pdfs) {
            (Workload::Large, _) => large(&folder)?,
            (Workload::Pdfs, Some(real)) => pdfs(&folder, real)?,
            (Workload::Pdfs, None) => ("not run: name a folder of PDFs with --pdfs".to_owned(), true),
            (Workload::Leaves, _) => growth(&folder, "leaves", 2_000, |at, count| plain(at, Region::Eu, 1, count, 0))?,
            (Workload::Sequences, _) => sequences(&folder)?,
            (Workload::Links, _) => {
                growth(&folder, "links", 100_000, |at, count| plain(at, Region::Eu, 1, count / 1_000, 1_000))?
            }
            (Workload::ManyLeaves, _) => memory(&plain(&folder, Region::Eu, 200, 500, 0)?, 1_000.0)?,
            (Workload::HugeFiles, _) => huge_files(&folder)?,
            (Workload::Small, _) => small(&folder)?,
        };
        println!("{workload:?}: {text}{}", if is_reached { "" } else { "  MISSED" });
        missed.extend((!is_reached).then_some(workload));
    }
    ensure!(missed.is_empty(), "{missed:?} missed the required figure");
    Ok(())
}

/// Sequences of one-page PDFs.
fn plain(folder: &Path, region: Region, sequences: usize, leaves: usize, links: usize) -> Result<Application> {
    let mut application = Application::new(folder, region)?;
    for sequence in 0..sequences {
        (0..leaves).try_for_each(|leaf| application.add("pdf", pdf(sequence * leaves + leaf, links, b"0", 0)))?;
        application.close_sequence()?;
    }
    Ok(application)
}

fn against(application: &Application, baseline: &str, required: f64) -> Result<Verdict> {
    let (own, theirs) = measure::side_by_side(application, baseline)?;
    Ok((format!("{own:.3} s against {theirs:.3} s, {:.1} times faster", theirs / own), theirs / own >= required))
}

fn large(folder: &Path) -> Result<Verdict> {
    let mut application = Application::new(folder, Region::Eu)?;
    for index in 0..128 {
        let size = 4_000_000 + index * 37 % 128 * 16_000_000 / 127;
        application.add("pdf", pdf(index, 0, &noise(size, index as u64), 0))?;
    }
    application.close_sequence()?;
    against(&application, MD5SUM, 2.5)
}

fn pdfs(folder: &Path, real: &Path) -> Result<Verdict> {
    let listing = real.read_dir().with_context(|| format!("cannot read {}", real.display()))?;
    let mut files: Vec<PathBuf> = listing.map(|entry| Ok(entry?.path())).collect::<Result<_>>()?;
    files.retain(|file| file.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("pdf")));
    files.sort();
    ensure!(files.len() > 1, "{} holds fewer than two PDFs", real.display());
    let mut application = Application::new(folder, Region::Eu)?;
    for copy in 0..700usize.div_ceil(files.len()) {
        for file in &files {
            application.add("pdf", [fs::read(file)?, format!("\n% copy {copy}\n").into_bytes()].concat().into())?;
        }
    }
    application.close_sequence()?;
    let tools = "for tool in pdfinfo pdffonts; do find . -name '*.pdf' | xargs -P 2 -n 1 $tool; done";
    against(&application, &format!("xmllint --noout --valid 0000/index.xml; {MD5SUM}; {tools}"), 10.0)
}

/// The cost for each item of ten times as many.
fn growth(
    folder: &Path,
    items: &str,
    few: usize,
    make: impl Fn(&Path, usize) -> Result<Application>,
) -> Result<Verdict> {
    let seconds = |count: usize| measure::seconds(&make(&folder.join(count.to_string()), count)?);
    let (small, large) = (seconds(few)?, seconds(few * 10)?);
    let ratio = large / small / 10.0;
    Ok((
        format!("{} {items} {large:.3} s, {few} {small:.3} s, {ratio:.2} times the cost for each", few * 10),
        ratio <= 1.2,
    ))
}

/// Each backbone lists 500 documents, and each sequence after the first adds one.
fn sequences(folder: &Path) -> Result<Verdict> {
    growth(folder, "sequences", 10, |at, count| {
        let mut application = plain(at, Region::Jp, 1, 500, 0)?;
        for sequence in 1..count {
            application.add("pdf", pdf(500 + sequence, 0, b"0", 0))?;
            application.close_sequence()?;
        }
        Ok(application)
    })
}

fn memory(application: &Application, limit: f64) -> Result<Verdict> {
    let (megabytes, seconds) = measure::heap(application)?;
    Ok((format!("{megabytes:.0} MB of heap, {seconds:.1} s"), megabytes < limit))
}

fn huge_files(folder: &Path) -> Result<Verdict> {
    let mut application = Application::new(folder, Region::Eu)?;
    (0..8).try_for_each(|index| application.add("pdf", pdf(index, 0, b"", 400_000_000)))?;
    application.add("xpt", generate::dataset(5_000_000_000)?)?;
    application.close_sequence()?;
    memory(&application, 500.0)
}

/// Two documents, with the Module 1 and the util folder that go with them.
fn small(folder: &Path) -> Result<Verdict> {
    let seconds = measure::seconds(&plain(folder, Region::Eu, 1, 2, 0)?)?;
    Ok((format!("{:.0} ms", seconds * 1000.0), seconds < 0.1))
}
