//! Computes in parallel the costly facts that the enabled rules will ask for.
//!
//! A fact that is missed here is still computed on first use, only with less parallelism.

use std::collections::HashSet;

use rayon::prelude::*;

use crate::dossier::{Dossier, FileId, Wanted};
use crate::formats::pdf::Sample;
use crate::ruleset::{Rule, RuleSet};

/// Told how the reading of files advances, in bytes.
pub trait Progress: Sync {
    fn start(&self, _total: u64) {}
    fn advance(&self, _bytes: u64) {}
    fn finish(&self) {}
}

pub struct Silent;

impl Progress for Silent {}

pub(super) fn run(dossier: &Dossier, rule_set: &RuleSet, progress: &dyn Progress) {
    let rules: Vec<&Rule> = rule_set.rules_for(&dossier.checked_formats()).collect();
    let names = names_used(rule_set, &rules);
    let backbones: Vec<_> = dossier.checked_sequences().flat_map(|sequence| dossier[sequence].backbones()).collect();
    backbones.into_par_iter().for_each(|backbone| {
        dossier.validation(backbone);
    });
    let uses = |wanted: &[&str]| wanted.iter().any(|name| names.contains(name));
    let needs_pdfs = uses(&["pdf", "pdf_problem"]) || rules.iter().any(|rule| rule.header.each.is_in_pdf());
    let sample = rules.iter().filter_map(|rule| rule.header.sample()).max().unwrap_or(Sample::Pages(0));
    let files = files_in_play(dossier);
    progress.start(files.iter().map(|&file| dossier[file].size).sum());
    dossier.sweep(files, Wanted { pdfs: needs_pdfs.then_some(sample), advance: &|bytes| progress.advance(bytes) });
    progress.finish();
}

/// Every property name that a rule may read.
fn names_used<'a>(rule_set: &'a RuleSet, rules: &[&'a Rule]) -> HashSet<&'a str> {
    let mut names = HashSet::new();
    for rule in rules {
        for script in rule_set.libraries_of(rule).into_values().chain([&rule.script]) {
            let after_dots = script.body().split('.').skip(1);
            names.extend(after_dots.filter_map(|rest| rest.split(|c: char| !c.is_alphanumeric() && c != '_').next()));
        }
        names.extend(rule.header.filter.names());
    }
    names
}

/// The files of the checked sequences and those that their leaves name. The input digest needs them all.
fn files_in_play(dossier: &Dossier) -> Vec<FileId> {
    let own = dossier.checked_sequences().flat_map(|sequence| dossier[sequence].files());
    let named = dossier
        .checked_sequences()
        .flat_map(|sequence| dossier[sequence].leaves())
        .filter_map(|leaf| dossier[leaf].reference.file);
    let mut files: Vec<FileId> = own.chain(named).collect();
    files.sort();
    files.dedup();
    files
}
