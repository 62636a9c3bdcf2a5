//! The command line.

mod arguments;
mod audit;
mod commands;
mod progress;

use std::io::{ErrorKind, Write};
use std::panic::{self, AssertUnwindSafe};
use std::process::ExitCode;
use std::sync::{Mutex, PoisonError};

use anyhow::{Result, anyhow};
use clap::Parser;

use crate::report::terminal::{RED, harmless, paint};
use crate::ruleset::text::Lang;
use crate::source::limits::Setting;
use arguments::{Arguments, Command};

/// The exit statuses, which scripts rely on.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Status {
    Clean = 0,
    Findings = 1,
    Incomplete = 2,
}

pub fn run() -> ExitCode {
    let Arguments { command, lang, jobs, limits } = Arguments::parse();
    limits.into_iter().for_each(Setting::apply);
    let is_japanese = || sys_locale::get_locale().is_some_and(|locale| locale.split('-').next() == Some("ja"));
    let lang = lang.unwrap_or_else(|| if is_japanese() { Lang::Ja } else { Lang::En });
    // A script at its limit of nested calls needs more stack than a thread has by default.
    let _ = rayon::ThreadPoolBuilder::new().num_threads(jobs.unwrap_or(0).into()).stack_size(32 << 20).build_global();
    let dispatch = || match command {
        Command::Check(arguments) => commands::check(&arguments, lang),
        Command::View(arguments) => commands::view(&arguments, lang),
        Command::Rules(arguments) => commands::rules(&arguments, lang),
        Command::Explain(arguments) => commands::explain(&arguments, lang),
        Command::Query(arguments) => commands::query(&arguments),
        Command::New(arguments) => commands::new(&arguments),
        Command::Test(arguments) => commands::test(&arguments),
        Command::Diff(arguments) => audit::diff(&arguments, lang),
        Command::Export(arguments) => audit::export(&arguments),
        Command::Profiles(arguments) => audit::profiles(&arguments, lang),
        Command::Completions { shell } => commands::completions(shell),
    };
    // The main thread's stack is small on Windows, so the command runs on one of the pool.
    let result = without_panics(|| rayon::scope(|_| dispatch()));
    let status = result.unwrap_or_else(|error| {
        complain(&error);
        Status::Incomplete
    });
    ExitCode::from(status as u8)
}

/// The readers catch what their libraries panic over in a damaged file, and that must not print a
/// crash report. A panic that nothing caught becomes an error like any other.
fn without_panics(command: impl FnOnce() -> Result<Status>) -> Result<Status> {
    static LAST_PANIC: Mutex<String> = Mutex::new(String::new());
    let last_panic = || LAST_PANIC.lock().unwrap_or_else(PoisonError::into_inner);
    panic::set_hook(Box::new(move |info| *last_panic() = info.to_string()));
    panic::catch_unwind(AssertUnwindSafe(command))
        .unwrap_or_else(|_| Err(anyhow!("internal error, please report it: {}", last_panic())))
}

fn complain(error: &anyhow::Error) {
    let _ =
        writeln!(anstream::stderr(), "{}: {}", paint(RED, "error"), harmless(&format!("{error:#}").replace('\n', " ")));
}

/// Writes to standard output, with colour only on a terminal. A reader that has left is no error.
fn print(text: &str) -> Result<()> {
    let mut out = anstream::stdout().lock();
    match out.write_all(text.as_bytes()).and_then(|()| out.flush()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(()),
    }
}
