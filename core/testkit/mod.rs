//! Builds fixture submissions from case files, and runs rules on them.

pub mod case;
mod documents;
pub mod edit;
pub mod fixture;
mod office;
pub mod pack;
mod runner;
mod seal;

pub use runner::{RuleTest, Runner};
