//! All integration tests, in one binary so that they link once.

mod cli;
mod corpus;
mod docs;
mod grammars;
mod lifecycle;
mod rules;
mod support;
mod xmllint;
