//! The dossier as a CTD tree, with each document's findings and its lifecycle across the sequences.

use std::collections::HashMap;
use std::fmt::Write;

use super::escape;
use crate::engine::Finding;
use crate::report::Report;
use crate::report::view::{Contents, Document, View};

struct Tree<'a> {
    out: String,
    report: &'a Report,
    sequences: Vec<&'a str>,
    /// By the sequence and ID of the leaf.
    on_leaves: HashMap<(&'a str, &'a str), Vec<&'a Finding>>,
    on_files: HashMap<&'a str, Vec<&'a Finding>>,
}

pub(super) fn render(report: &Report) -> String {
    let (dossier, lang) = (&*report.dossier, report.lang);
    let Some(last) = dossier.checked_sequences().last() else { return String::new() };
    let sequences = dossier.sequence_ids().take_while(|&id| id <= last).map(|id| dossier[id].name.as_str()).collect();
    let mut tree = Tree { out: String::new(), report, sequences, on_leaves: HashMap::new(), on_files: HashMap::new() };
    for finding in &report.outcome.findings {
        match dossier.leaf_of(finding.subject) {
            Some(leaf) => {
                tree.on_leaves.entry((report.sequence_name(finding), dossier.leaf_text(leaf, "ID"))).or_default()
            }
            _ => tree.on_files.entry(dossier.path_of(finding.at)).or_default(),
        }
        .push(finding);
    }
    tree.contents(&View::new(dossier, last, true).root, 0);
    let columns: String = tree.sequences.iter().map(|name| format!("<th>{}</th>", escape(name))).collect();
    format!(
        "<h2>{}</h2><div class=\"tree\"><table><thead><tr><th>{}</th>{columns}</tr></thead><tbody>\n{}</tbody></table></div>\n",
        lang.pick("Dossier and lifecycle", "申請資料とライフサイクル"),
        lang.pick("Document", "文書"),
        tree.out
    )
}

impl Tree<'_> {
    fn contents(&mut self, contents: &Contents, depth: usize) {
        contents.leaves.iter().for_each(|document| self.document(document, depth));
        for branch in contents.headings.values() {
            let attributes: String = branch.attributes.values().map(|value| format!(" [{value}]")).collect();
            let title = escape(&format!("{} {}{attributes}", branch.section, branch.title));
            let width = self.sequences.len() + 1;
            let _ = writeln!(self.out, "<tr><th colspan=\"{width}\" style=\"--depth:{depth}\">{title}</th></tr>");
            self.contents(&branch.contents, depth + 1);
        }
    }

    fn document(&mut self, document: &Document, depth: usize) {
        let title = escape(document.title);
        let title = if document.is_current { title } else { format!("<s>{title}</s>") };
        let _ = write!(self.out, "<tr><td style=\"--depth:{depth}\" title=\"{}\">{title}", escape(document.path));
        let own = document.history.iter().filter(|event| event.own);
        let on_leaves = own.filter_map(|event| self.on_leaves.get(&(event.sequence, event.id)));
        let on_file = self.on_files.get(document.path).filter(|_| !document.path.is_empty());
        for finding in on_leaves.chain(on_file).flatten() {
            let (severity, rule) = (finding.severity, escape(&finding.rule));
            let label = severity.label(self.report.lang);
            let _ = write!(self.out, " <mark class=\"{severity}\">{label} {rule}</mark>");
        }
        self.out += "</td>";
        // Quiet sequences share a cell, so that a long history does not multiply the size of the page.
        let gap = |width: usize| if width == 0 { String::new() } else { format!("<td colspan=\"{width}\"></td>") };
        let mut next = 0;
        for events in document.history.chunk_by(|a, b| a.sequence == b.sequence) {
            let Some(quiet) = self.sequences[next..].iter().position(|name| *name == events[0].sequence) else {
                continue;
            };
            // What an earlier or later document did is shown faintly.
            let marks = events.iter().map(|event| match (event.own, escape(event.operation)) {
                (true, operation) => format!("<i data-operation=\"{operation}\">{operation}</i>"),
                (false, operation) => format!("<small>({operation})</small>"),
            });
            let _ = write!(self.out, "{}<td>{}</td>", gap(quiet), marks.collect::<String>());
            next += quiet + 1;
        }
        let _ = writeln!(self.out, "{}</tr>", gap(self.sequences.len() - next));
    }
}
