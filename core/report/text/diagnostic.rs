//! One finding, laid out as rustc lays out an error.

use std::ops::Range;

use annotate_snippets::{AnnotationKind, Group, Level, Origin, Renderer, Snippet};

use crate::dossier::Dossier;
use crate::dossier::graph::Location;
use crate::engine::Finding;
use crate::report::terminal::harmless;
use crate::ruleset::text::Lang;
use crate::ruleset::{Severity, sources};

/// The width that lines of XML are cut to. It is fixed, so that the output is the same everywhere.
const WIDTH: usize = 140;
/// Some tools write a whole backbone on one line, and only this much of it is laid out.
const WINDOW: usize = 600;

/// The line at a location, and the part of it to underline.
struct Excerpt {
    line: u32,
    text: String,
    underline: Range<usize>,
    is_whole: bool,
}

fn excerpt(dossier: &Dossier, at: Location) -> Option<Excerpt> {
    let Location::Text(file, span) = at else { return None };
    let source = &dossier.xml(file).text;
    let (line, _) = source.position(span.start);
    let (all, bounds) = (source.as_str(), source.line_span(line)?);
    let (line_start, line_end) = (bounds.start as usize, bounds.end as usize);
    let start = all.floor_char_boundary((span.start as usize).clamp(line_start, line_end));
    let end = all.floor_char_boundary((span.end as usize).clamp(start, line_end.min(start + WINDOW)));
    let from = all.floor_char_boundary(start.saturating_sub(WINDOW).max(line_start));
    let to = all.floor_char_boundary((end + WINDOW).min(line_end));
    let show = |range: Range<usize>| harmless(&all[range].replace('\t', " "));
    let (before, inside) = (show(from..start), show(start..end));
    let underline = before.len()..before.len() + inside.len();
    let is_whole = before.chars().count() == all[line_start..start].chars().count();
    Some(Excerpt { line, text: [before, inside, show(end..to)].concat(), underline, is_whole })
}

fn with_location<'a>(group: Group<'a>, dossier: &Dossier, at: Location, lang: Lang) -> Group<'a> {
    let path = harmless(dossier.path_of(at));
    let Some(excerpt) = excerpt(dossier, at).filter(|excerpt| !excerpt.text.is_empty()) else {
        let page = at.page().map(|page| lang.pick(format!(", page {page}"), format!("、{page} ページ")));
        return group.element(Origin::path(harmless(&dossier.describe(at)) + page.unwrap_or_default().as_str()));
    };
    let snippet = Snippet::source(excerpt.text)
        .line_start(excerpt.line as usize)
        .annotation(AnnotationKind::Primary.span(excerpt.underline));
    match dossier.line_and_column(at) {
        // The column that the renderer would count in a cut line is not the file's.
        Some((line, column)) if !excerpt.is_whole => {
            group.element(Origin::path(path).line(line as usize).char_column(column as usize)).element(snippet)
        }
        _ => group.element(snippet.path(path)),
    }
}

/// How often a grouped finding occurs in its file, and where first.
pub fn repeats(finding: &Finding, lang: Lang) -> String {
    let count = finding.count;
    let pages = finding.pages.iter().map(u32::to_string).collect::<Vec<_>>().join(", ");
    let noun = if finding.pages.len() == 1 { "page" } else { "pages" };
    match finding.pages.is_empty() {
        true => lang.pick(format!("{count} times in this file"), format!("このファイルに {count} 箇所あります")),
        false => lang.pick(
            format!("{count} times in this file, first on {noun} {pages}"),
            format!("このファイルに {count} 箇所あります（最初は {pages} ページ）"),
        ),
    }
}

pub(super) fn render(dossier: &Dossier, finding: &Finding, lang: Lang) -> String {
    let level = match finding.severity {
        Severity::Error => Level::ERROR,
        Severity::Warning => Level::WARNING,
        Severity::Info => Level::INFO,
    };
    let title =
        level.with_name(finding.severity.label(lang)).primary_title(harmless(&finding.message)).id(&finding.rule);
    let mut group = with_location(Group::with_title(title), dossier, finding.at, lang);
    let mut groups = Vec::new();
    if let Some(see) = finding.see {
        let other = Level::NOTE
            .with_name(lang.pick("note", "参照"))
            .secondary_title(lang.pick("compare with this", "こちらと比較してください"));
        groups.push(std::mem::replace(&mut group, with_location(Group::with_title(other), dossier, see, lang)));
    }
    let note = |name: &'static str, text: String| Level::NOTE.with_name(name).message(text);
    if finding.count > 1 {
        group = group.element(note(lang.pick("note", "補足"), repeats(finding, lang)));
    }
    if !finding.restated_in.is_empty() {
        let names: Vec<&str> = finding.restated_in.iter().map(|&id| dossier[id].name.as_str()).collect();
        group = group.element(note(lang.pick("also in", "同じ記述がある提出"), harmless(&names.join(", "))));
    }
    for key in &finding.sources {
        let citation = sources::citation(key, lang);
        let text = if citation == *key { citation } else { format!("{citation} [{key}]") };
        group = group.element(note(lang.pick("source", "根拠"), harmless(&text)));
    }
    if let Some(help) = &finding.help {
        group = group.element(note(lang.pick("help", "対処"), harmless(help)));
    }
    groups.push(group);
    Renderer::styled().term_width(WIDTH).render(&groups)
}
