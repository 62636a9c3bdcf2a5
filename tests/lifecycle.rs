//! Holds the lifecycle to a simple model, on seeded random histories.

use std::collections::BTreeMap;

use ectd_rules::internal::dossier::{Dossier, Selection, SequenceId, Submission};
use ectd_rules::internal::source::Memory;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

const HEADINGS: [&str; 3] = ["m2-2-introduction", "m2-4-nonclinical-overview", "m2-5-clinical-overview"];
const OPERATIONS: [&str; 4] = ["new", "append", "replace", "delete"];

/// An operation, a number that picks its heading or target, and one that picks the statement to name.
type Step = (usize, usize, usize);

/// The ways in which tools write cumulative backbones.
#[derive(Debug, Clone, Copy)]
struct Style {
    renames_ids: bool,
    restates_as_new: bool,
    restates_deletes: bool,
}

struct Entry {
    sequence: usize,
    heading: usize,
    operation: &'static str,
    modified_file: String,
    state: &'static str,
    /// The sequence and ID of each statement.
    statements: Vec<(usize, String)>,
}

impl Entry {
    fn is_current(&self) -> bool {
        matches!(self.state, "current" | "appended")
    }
}

/// The model: a list of entries, whose states each step changes at once.
#[derive(Default)]
struct Model {
    entries: Vec<Entry>,
    tree: Memory,
    /// For each sequence, the state of each document by its title.
    views: Vec<BTreeMap<String, &'static str>>,
}

impl Model {
    fn step(&mut self, sequence: usize, (operation, pick, statement): Step) {
        let targets: Vec<usize> = (0..self.entries.len())
            .filter(|&index| self.entries[index].sequence < sequence && self.entries[index].is_current())
            .collect();
        let operation = if targets.is_empty() { "new" } else { OPERATIONS[operation] };
        let (mut heading, mut modified_file) = (pick % HEADINGS.len(), String::new());
        if operation != "new" {
            let target = &mut self.entries[targets[pick % targets.len()]];
            let (stated_in, id) = &target.statements[statement % target.statements.len()];
            (heading, modified_file) =
                (target.heading, format!(r#" modified-file="../{stated_in:04}/index.xml#{id}""#));
            target.state = match operation {
                "append" => "appended",
                "replace" => "replaced",
                _ => "deleted",
            };
        }
        let state = if operation == "delete" { "deletion" } else { "current" };
        self.entries.push(Entry { sequence, heading, operation, modified_file, state, statements: Vec::new() });
    }

    fn write(&mut self, sequence: usize, style: Option<Style>, omitted: Option<usize>) {
        let mut bodies = HEADINGS.map(|_| String::new());
        for (index, entry) in self.entries.iter_mut().enumerate() {
            let is_restated = entry.sequence < sequence;
            let restates = |style: Style| entry.is_current() || style.restates_deletes && entry.operation == "delete";
            if is_restated && !style.is_some_and(restates) || omitted == Some(index) {
                continue;
            }
            let id = if style.is_some_and(|style| style.renames_ids) {
                format!("d{index}-{sequence}")
            } else {
                format!("d{index}")
            };
            let as_new = is_restated && entry.operation != "delete" && style.is_some_and(|style| style.restates_as_new);
            let (operation, target) =
                if as_new { ("new", "") } else { (entry.operation, entry.modified_file.as_str()) };
            let path = format!("{:04}/m2/d{index}.pdf", entry.sequence);
            let file = if operation == "delete" {
                String::new()
            } else {
                format!(r#" checksum="{index:032}" xlink:href="../{path}""#)
            };
            bodies[entry.heading] +=
                &format!(r#"<leaf ID="{id}" operation="{operation}"{target}{file}><title>{index}</title></leaf>"#);
            entry.statements.push((sequence, id));
            self.tree.files.insert(path, Vec::new());
        }
        let body: String = HEADINGS.iter().zip(bodies).map(|(name, body)| format!("<{name}>{body}</{name}>")).collect();
        self.tree.files.insert(
            format!("{sequence:04}/index.xml"),
            format!("<ectd:ectd><m2-summaries>{body}</m2-summaries></ectd:ectd>").into_bytes(),
        );
        if style.is_some() {
            self.tree.files.insert(format!("{sequence:04}/m1/jp/jp-regional-index.xml"), b"<universal/>".to_vec());
        }
        let documents = self.entries.iter().enumerate().filter(|(_, entry)| entry.operation != "delete");
        self.views.push(documents.map(|(index, entry)| (index.to_string(), entry.state)).collect());
    }

    fn of(history: &[Vec<Step>], style: Option<Style>) -> Self {
        let mut model = Self::default();
        for (sequence, steps) in history.iter().enumerate() {
            steps.iter().for_each(|&step| model.step(sequence, step));
            model.write(sequence, style, None);
        }
        model
    }

    fn dossier(&self) -> Dossier {
        Dossier::load(Submission::in_source(self.tree.clone(), "application").unwrap(), &Selection::AsGiven).unwrap()
    }
}

fn views_of(dossier: &Dossier) -> Vec<BTreeMap<String, &'static str>> {
    let view = |sequence: SequenceId| {
        let documents: Vec<_> = dossier
            .documents_as_of(sequence)
            .map(|leaf| (dossier.leaf_text(leaf, "title").to_owned(), dossier.state_as_of(leaf, sequence).name()))
            .collect();
        let by_title: BTreeMap<_, _> = documents.iter().cloned().collect();
        assert_eq!(by_title.len(), documents.len(), "a restated leaf counts as a second document");
        by_title
    };
    dossier.sequence_ids().map(view).collect()
}

fn histories() -> impl Strategy<Value = Vec<Vec<Step>>> {
    prop::collection::vec(prop::collection::vec((0..4usize, 0..60usize, 0..6usize), 0..6), 1..7)
}

fn styles() -> impl Strategy<Value = Style> {
    any::<[bool; 3]>().prop_map(|[renames_ids, restates_as_new, restates_deletes]| Style {
        renames_ids,
        restates_as_new,
        restates_deletes,
    })
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(322), failure_persistence: None, ..Config::default() })]

    #[test]
    fn the_view_follows_the_operations(history in histories()) {
        let model = Model::of(&history, None);
        prop_assert_eq!(views_of(&model.dossier()), model.views);
    }

    #[test]
    fn every_cumulative_style_gives_the_same_view(history in histories(), style in styles()) {
        let model = Model::of(&history, Some(style));
        let dossier = model.dossier();
        prop_assert_eq!(views_of(&dossier), model.views);
        prop_assert!(dossier.sequences.iter().all(|sequence| sequence.dropped.is_empty()));
    }

    #[test]
    fn exactly_the_omitted_document_is_dropped(history in histories(), style in styles(), pick in 0..60usize) {
        let mut model = Model::of(&history, Some(style));
        let current: Vec<usize> = (0..model.entries.len()).filter(|&index| model.entries[index].is_current()).collect();
        prop_assume!(!current.is_empty());
        let omitted = current[pick % current.len()];
        model.write(history.len(), Some(style), Some(omitted));
        let dossier = model.dossier();
        let dropped: Vec<&str> = dossier.sequences.iter().flat_map(|sequence| &sequence.dropped).map(|&leaf| dossier.leaf_text(leaf, "title")).collect();
        prop_assert_eq!(dropped, [omitted.to_string()]);
    }
}
