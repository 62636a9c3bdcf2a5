//! The checklist of criteria, as text.

use std::fmt::Write;

use crate::engine::Status;
use crate::report::Report;
use crate::report::terminal::{BOLD, DIM, GREEN, YELLOW, counted, harmless, paint, style_of};
use crate::ruleset::sources;
use crate::ruleset::text::Lang;

pub fn status_label(status: Status, lang: Lang) -> &'static str {
    match status {
        Status::Passed => lang.pick("passed", "適合"),
        Status::Failed => lang.pick("failed", "不適合"),
        Status::NotChecked => lang.pick("not checked", "未検証"),
        Status::NotApplicable => lang.pick("not applicable", "対象外"),
    }
}

pub(super) fn render(report: &Report) -> String {
    let (criteria, lang) = (&report.outcome.criteria, report.lang);
    let width = criteria.iter().map(|criterion| criterion.key.len()).max().unwrap_or(0);
    let mut out = String::new();
    for group in criteria.chunk_by(|a, b| sources::document_of(&a.key) == sources::document_of(&b.key)) {
        let title = sources::document_of(&group[0].key)
            .map_or(lang.pick("Other requirements", "その他の要件"), |id| {
                sources::documents()[id].title.get(lang)
            });
        let _ = writeln!(out, "{}", paint(BOLD, title));
        for criterion in group {
            let (style, detail) = match (criterion.status, criterion.severity) {
                (_, Some(severity)) => {
                    let findings = counted(criterion.findings, lang, ["finding", "findings", "指摘"]);
                    (style_of(severity), format!(" ({}, {findings})", severity.label(lang)))
                }
                (Status::Passed, _) => (GREEN, String::new()),
                (Status::NotChecked, _) => (YELLOW, String::new()),
                _ => (DIM, String::new()),
            };
            let (key, status) = (harmless(&criterion.key), paint(style, status_label(criterion.status, lang)));
            let _ = writeln!(out, "  {key:width$}  {status}{detail}  {}", paint(DIM, criterion.rules.join(", ")));
        }
        out.push('\n');
    }
    out
}
