//! Runs the release binary and the baselines, and takes their time and memory.

use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};

use crate::generate::Application;

const RUNS: usize = 5;

fn check(application: &Application) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_ectd-rules"));
    command.arg("check").arg(&application.folder).args(["--jobs", "2", "--lang", "en"]).stdout(Stdio::null());
    command
}

/// Fails unless the planted checksum is the only wrong one that is found. This also warms the file cache.
pub fn verify(application: &Application) -> Result<()> {
    let output = check(application).args(["--format", "json"]).stdout(Stdio::piped()).output()?;
    ensure!(output.status.code() == Some(1), "the check ended with {}", output.status);
    let report: serde_json::Value = serde_json::from_slice(&output.stdout)?;
    let findings = report["findings"].as_array().context("the report has no findings")?;
    let wrong: Vec<_> = findings.iter().filter(|finding| finding["rule"] == "ich/checksum").collect();
    let is_found = wrong.len() == 1 && wrong[0]["see"]["path"] == application.planted.as_str();
    ensure!(is_found, "the fault in {} was not the one checksum fault: {wrong:?}", application.planted);
    Ok(())
}

fn time(command: &mut Command, expected_status: i32) -> Result<f64> {
    let start = Instant::now();
    let status = command.status()?;
    ensure!(status.code() == Some(expected_status), "{command:?} ended with {status}");
    Ok(start.elapsed().as_secs_f64())
}

fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

/// The median of several checks, in seconds.
pub fn seconds(application: &Application) -> Result<f64> {
    verify(application)?;
    Ok(median((0..RUNS).map(|_| time(&mut check(application), 1)).collect::<Result<_>>()?))
}

/// The medians of a check and of a shell script, which take turns.
pub fn side_by_side(application: &Application, script: &str) -> Result<(f64, f64)> {
    verify(application)?;
    let mut baseline = Command::new("sh");
    baseline.args(["-ec", script]).current_dir(&application.folder).stdout(Stdio::null()).stderr(Stdio::null());
    let turns = (0..RUNS).map(|_| Ok((time(&mut check(application), 1)?, time(&mut baseline, 0)?)));
    let (own, theirs) = turns.collect::<Result<(Vec<_>, Vec<_>)>>()?;
    Ok((median(own), median(theirs)))
}

/// The peak of a check's anonymous memory in megabytes, sampled each millisecond, and its seconds.
pub fn heap(application: &Application) -> Result<(f64, f64)> {
    verify(application)?;
    let (start, mut child, mut peak) = (Instant::now(), check(application).spawn()?, None);
    let status = Path::new("/proc").join(child.id().to_string()).join("status");
    while child.try_wait()?.is_none() {
        let text = std::fs::read_to_string(&status).unwrap_or_default();
        let line = text.lines().find_map(|line| line.strip_prefix("RssAnon:"));
        peak = peak.max(line.and_then(|line| line.split_whitespace().next()?.parse::<u64>().ok()));
        std::thread::sleep(Duration::from_millis(1));
    }
    Ok((peak.context("memory can be measured only on Linux")? as f64 / 1024.0, start.elapsed().as_secs_f64()))
}
