//! An eCTD validator whose rules are scripts that anyone can read.
//!
//! ```no_run
//! let options = ectd_rules::Options::default().profile("jp");
//! let report = ectd_rules::check("200908001", &options)?;
//! println!("{} errors", report.count(ectd_rules::Severity::Error));
//! # Ok::<(), anyhow::Error>(())
//! ```

// Each module uses only those above it, so the order is not for rustfmt to sort.
mod source;

mod formats;

mod dossier;

mod ruleset;

mod engine;

mod report;

mod testkit;

mod audit;

mod cli;

pub use report::{Options, Report, check};
pub use ruleset::Severity;
pub use ruleset::text::Lang;

/// What the binary and this project's own tests need. It is no part of the public interface, and
/// may change in any release.
#[doc(hidden)]
pub mod internal {
    macro_rules! expose {
        ($($module:ident),+) => { $(pub mod $module { pub use crate::$module::*; })+ };
    }
    expose!(source, formats, dossier, ruleset, engine, report, testkit, cli);
}
