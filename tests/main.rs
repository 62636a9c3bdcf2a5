//! All integration tests, in one binary so that they link once.

mod audit;
mod browser;
mod cli;
mod company;
mod corpus;
mod docs;
mod grammars;
mod hostile;
mod input;
mod lifecycle;
mod pdf;
mod plugins;
mod reading;
mod reports;
mod rules;
mod support;
mod v4;
mod xmllint;
