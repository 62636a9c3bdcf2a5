//! The current view: the dossier as a CTD tree, as of one sequence.

use std::collections::BTreeSet;
use std::fmt::Write;

use indexmap::IndexMap;
use serde::Serialize;

use super::terminal::{BOLD, DIM, GREEN, YELLOW, counted, harmless, paint};
use crate::dossier::{Dossier, HeadingId, LeafId, Operation, SequenceId, State, section};
use crate::ruleset::text::Lang;

#[derive(Serialize)]
pub struct View<'a> {
    schema: u32,
    application: &'a str,
    sequence: &'a str,
    /// The backbones that could not be read, whose leaves the view therefore lacks.
    unreadable: Vec<String>,
    #[serde(flatten)]
    pub(super) root: Contents<'a>,
}

#[derive(Default, Serialize)]
pub(super) struct Contents<'a> {
    pub(super) leaves: Vec<Document<'a>>,
    #[serde(serialize_with = "as_list")]
    pub(super) headings: IndexMap<String, Branch<'a>>,
}

#[derive(Serialize)]
pub(super) struct Branch<'a> {
    /// Empty for a heading without a number of its own, such as a node extension.
    pub(super) section: &'a str,
    pub(super) title: &'a str,
    pub(super) attributes: IndexMap<&'a str, &'a str>,
    #[serde(flatten)]
    pub(super) contents: Contents<'a>,
}

#[derive(Serialize)]
pub(super) struct Document<'a> {
    id: &'a str,
    pub(super) title: &'a str,
    pub(super) path: &'a str,
    state: &'static str,
    pub(super) history: Vec<Event<'a>>,
    /// Its place in its context group, in eCTD 4.0.
    #[serde(skip_serializing_if = "Option::is_none")]
    priority: Option<u32>,
    #[serde(skip)]
    pub(super) is_current: bool,
}

/// One step in the life of a document, or of those that it replaced.
#[derive(Serialize)]
pub(super) struct Event<'a> {
    pub(super) sequence: &'a str,
    pub(super) operation: &'a str,
    pub(super) id: &'a str,
    /// Whether this step brought the document itself.
    pub(super) own: bool,
}

fn as_list<S: serde::Serializer>(headings: &IndexMap<String, Branch>, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_seq(headings.values())
}

impl<'a> View<'a> {
    /// With `with_ended`, replaced and deleted documents are shown too.
    pub fn new(dossier: &'a Dossier, sequence: SequenceId, with_ended: bool) -> Self {
        let mut root = Contents::default();
        for leaf in dossier.documents_as_of(sequence) {
            let state = dossier.state_as_of(leaf, sequence);
            if with_ended || state.is_current() {
                let headings = dossier.headings_above(dossier[leaf].heading);
                let place = headings.into_iter().fold(&mut root, |contents, heading| contents.branch(dossier, heading));
                place.leaves.push(Document::new(dossier, leaf, sequence, state));
            }
        }
        root.sort();
        let mut unreadable = Vec::new();
        for earlier in dossier.sequence_ids().take_while(|&id| id <= sequence).map(|id| &dossier[id]) {
            unreadable
                .extend(earlier.index.is_none().then(|| format!("{}/{}", earlier.name, earlier.format.main_file())));
            unreadable.extend(
                earlier
                    .backbones()
                    .filter(|&id| !dossier.is_well_formed(id))
                    .map(|id| dossier[dossier[id].file].path.clone()),
            );
        }
        Self { schema: 1, application: &dossier.name, sequence: &dossier[sequence].name, unreadable, root }
    }

    /// Each document's section, heading, title, file and lifecycle, in CTD order.
    pub(super) fn rows(&self) -> Vec<Vec<String>> {
        fn add(contents: &Contents, section: &str, heading: &str, rows: &mut Vec<Vec<String>>) {
            for leaf in &contents.leaves {
                let events = leaf.history.iter().map(|event| format!("{} {}", event.sequence, event.operation));
                let history = events.collect::<Vec<_>>().join(" → ");
                rows.push([section, heading, leaf.title, leaf.path, &history].map(str::to_owned).into());
            }
            for branch in contents.headings.values() {
                add(&branch.contents, branch.section, branch.title, rows);
            }
        }
        let mut rows = Vec::new();
        add(&self.root, "", "", &mut rows);
        rows
    }

    pub fn is_complete(&self) -> bool {
        self.unreadable.is_empty()
    }

    pub fn to_text(&self, lang: Lang) -> String {
        let (name, sequence) = (self.application, self.sequence);
        let title =
            lang.pick(format!("{name} as of sequence {sequence}"), format!("{name}（提出連続番号 {sequence} の時点）"));
        let mut out = paint(BOLD, harmless(&title)) + "\n";
        self.root.write(&mut out, "", lang);
        let _ = writeln!(
            out,
            "\n{}",
            counted(self.root.count_current(), lang, ["current document", "current documents", "有効な文書"])
        );
        for path in self.unreadable.iter().map(|path| harmless(path)) {
            let warning = lang.pick(
                format!("{path} cannot be read, so the view lacks its leaves"),
                format!("{path} を読み込めないため、そのリーフは表示されていません"),
            );
            let _ = writeln!(out, "{}: {warning}", paint(YELLOW, lang.pick("warning", "警告")));
        }
        out
    }
}

impl<'a> Document<'a> {
    fn new(dossier: &'a Dossier, leaf: LeafId, sequence: SequenceId, state: State) -> Self {
        let mut steps = BTreeSet::from([leaf]);
        let mut pending = vec![leaf];
        while let Some(later) = pending.pop() {
            if dossier[later].operation == Some(Operation::Replace) {
                let replaced = dossier.targets(later).into_iter().map(|target| dossier.origin(target));
                pending.extend(replaced.filter(|&earlier| earlier < later && steps.insert(earlier)));
            }
        }
        let modifiers = dossier.history(leaf).modified_by.iter().filter(|&&later| dossier[later].sequence <= sequence);
        let steps: Vec<LeafId> = steps.into_iter().chain(modifiers.copied()).collect();
        let event = |step: LeafId| Event {
            sequence: &dossier[dossier[step].sequence].name,
            operation: dossier.leaf_text(step, "operation"),
            id: dossier.leaf_text(step, "ID"),
            own: step == leaf,
        };
        let latest = dossier.statement_as_of(leaf, sequence);
        Self {
            id: dossier.leaf_text(latest, "ID"),
            title: dossier.leaf_text(latest, "title").trim(),
            path: &dossier[leaf].reference.path,
            state: state.name(),
            history: steps.into_iter().map(event).collect(),
            priority: dossier.priority_as_of(leaf, sequence),
            is_current: state.is_current(),
        }
    }

    fn line(&self, lang: Lang) -> String {
        let state = match (lang, self.state) {
            (Lang::Ja, "current") => "有効",
            (Lang::Ja, "appended") => "有効・追加あり",
            (Lang::Ja, "replaced") => "置換済み",
            (Lang::Ja, "deleted") => "削除済み",
            (_, state) => state,
        };
        let mut history: Vec<String> =
            self.history.iter().map(|event| harmless(&format!("{} {}", event.operation, event.sequence))).collect();
        history.dedup();
        let title = if self.title.is_empty() && self.path.is_empty() { self.id } else { self.title };
        let state = paint(if self.is_current { GREEN } else { YELLOW }, state);
        format!("{} [{state}: {}] {}", harmless(title), history.join(" → "), paint(DIM, harmless(self.path)))
    }
}

impl<'a> Contents<'a> {
    fn branch(&mut self, dossier: &'a Dossier, id: HeadingId) -> &mut Self {
        let heading = &dossier[id];
        let is_numbered = heading.parent.is_none_or(|parent| dossier[parent].section != heading.section);
        // The regional backbone and `index.xml` each have a heading for Module 1.
        let is_module = heading.parent.is_none() && section::split_name(&heading.name).is_some();
        let key = if is_module { heading.section.clone() } else { heading.position.clone() };
        let new = || Branch {
            section: if is_numbered { &heading.section } else { "" },
            title: if is_module && heading.section == "1" && heading.title.is_ascii() {
                "administrative information"
            } else {
                &heading.title
            },
            attributes: heading.attributes.iter().map(|(name, value)| (name.as_str(), value.as_str())).collect(),
            contents: Self::default(),
        };
        &mut self.headings.entry(key).or_insert_with(new).contents
    }

    fn sort(&mut self) {
        self.leaves.sort_by_key(|document| document.priority);
        self.headings.sort_by_cached_key(|_, branch| (branch.section.is_empty(), section::order(branch.section)));
        self.headings.values_mut().for_each(|branch| branch.contents.sort());
    }

    fn count_current(&self) -> usize {
        self.leaves.iter().filter(|leaf| leaf.is_current).count()
            + self.headings.values().map(|branch| branch.contents.count_current()).sum::<usize>()
    }

    fn write(&self, out: &mut String, indent: &str, lang: Lang) {
        let mut remaining = self.leaves.len() + self.headings.len();
        let mut next_fork = || {
            remaining -= 1;
            if remaining == 0 { ("└── ", "    ") } else { ("├── ", "│   ") }
        };
        for leaf in &self.leaves {
            let _ = writeln!(out, "{indent}{}{}", next_fork().0, leaf.line(lang));
        }
        for branch in self.headings.values() {
            let (fork, below) = next_fork();
            let attributes: Vec<String> =
                branch.attributes.iter().map(|(name, value)| format!("{name}: {value}")).collect();
            let attributes =
                if attributes.is_empty() { String::new() } else { format!(" ({})", attributes.join(", ")) };
            let label =
                harmless(format!("{}{attributes}", format!("{} {}", branch.section, branch.title).trim()).trim_start());
            let _ = writeln!(out, "{indent}{fork}{}", paint(BOLD, label));
            branch.contents.write(out, &format!("{indent}{below}"), lang);
        }
    }
}
