//! The HTML report: one file that needs no network, and can be read without scripts.

mod tree;

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;

use super::table::Table;
use super::terminal::{harmless, plain};
use super::{Report, text};
use crate::engine::Finding;
use crate::ruleset::Severity;

/// A rule with more findings starts folded, which spares the browser laying them out.
const OPEN_UP_TO: usize = 20;

/// Safe in the text and the attributes of HTML and XML.
pub(super) fn escape(text: &str) -> String {
    quick_xml::escape::escape(harmless(text).replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}")).into_owned()
}

pub(super) fn render(reports: &[Report]) -> String {
    let lang = reports.first().map(|report| report.lang).unwrap_or_default();
    let names: Vec<&str> = reports.iter().map(|report| report.dossier.name.as_str()).collect();
    let overall = if reports.len() > 1 { verdict(reports) } else { String::new() };
    format!(
        "<!DOCTYPE html>\n<html lang=\"{code}\"><head><meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <title>{title}: {names}</title><style>{style}</style></head>\n\
         <body><p class=\"kind\">{title}</p>{overall}{applications}<script>{script}</script></body></html>\n",
        code = lang.pick("en", "ja"),
        title = lang.pick("eCTD validation report", "eCTD検証レポート"),
        names = escape(&names.join(", ")),
        style = include_str!("report.css"),
        applications = reports.iter().map(application).collect::<String>(),
        script = include_str!("report.js"),
    )
}

fn verdict(reports: &[Report]) -> String {
    let has_passed = reports.iter().all(|report| report.is_complete() && report.count(Severity::Error) == 0);
    let text = escape(plain(&text::verdict(reports)).trim_end());
    format!("<p class=\"verdict {}\">{text}</p>\n", if has_passed { "passed" } else { "error" })
}

fn application(report: &Report) -> String {
    let mut out = format!("<section><h1>{}</h1>", escape(&report.dossier.name));
    out += &verdict(std::slice::from_ref(report));
    out += &table(&report.counts_table());
    out += &findings(report);
    out += &tree::render(report);
    let tables = [Report::checklist_table, Report::waived_table, Report::unchecked_table];
    out.extend(tables.map(|table_of| table(&table_of(report))));
    out += &table(&Table { title: report.lang.pick("Provenance", "検証の記録"), ..report.provenance_table() });
    out + "</section>\n"
}

fn table(table: &Table) -> String {
    if table.rows.is_empty() {
        return String::new();
    }
    let head: String = table.columns.iter().map(|name| format!("<th>{name}</th>")).collect();
    let row = |cells: &Vec<String>| {
        format!("<tr>{}</tr>\n", cells.iter().map(|cell| format!("<td>{}</td>", escape(cell))).collect::<String>())
    };
    let body: String = table.rows.iter().map(row).collect();
    format!("<h2>{}</h2><table><thead><tr>{head}</tr></thead><tbody>\n{body}</tbody></table>\n", table.title)
}

fn findings(report: &Report) -> String {
    let (lang, all) = (report.lang, &report.outcome.findings);
    if all.is_empty() {
        return String::new();
    }
    let mut out = format!("<h2>{}</h2>{}", lang.pick("Findings", "指摘事項"), filters(report));
    let mut groups: BTreeMap<_, Vec<&Finding>> = BTreeMap::new();
    for finding in all {
        groups.entry((std::cmp::Reverse(finding.severity), finding.rule.as_str())).or_default().push(finding);
    }
    for ((severity, rule), findings) in groups {
        let (severity, count) = (severity.0, findings.len());
        let title = report.rule_set().rule(rule).map_or("", |rule| rule.header.title.get(lang));
        let _ = writeln!(
            out,
            "<details class=\"{severity}\" data-severity=\"{severity}\" data-rule=\"{rule}\"{open}>\
             <summary><b>{label}</b> <code>{rule}</code> (<output>{count}</output>) <small>{demands}: {title}</small></summary>",
            demands = lang.pick("Requirement", "要件"),
            rule = escape(rule),
            open = if count <= OPEN_UP_TO { " open" } else { "" },
            label = severity.label(lang),
            title = escape(title),
        );
        for finding in findings {
            let shown = plain(&text::findings(report, [finding]));
            let details: Vec<String> = shown.trim_end().lines().skip(1).map(escape).collect();
            let (sequence, message) = (escape(report.sequence_name(finding)), escape(&finding.message));
            let _ = writeln!(
                out,
                "<article data-sequence=\"{sequence}\"><p>{message}</p><pre>{}</pre></article>",
                details.join("\n")
            );
        }
        out += "</details>\n";
    }
    out
}

/// Hidden until the script shows them.
fn filters(report: &Report) -> String {
    let (lang, findings) = (report.lang, report.outcome.findings.iter());
    let select = |name: &str, label: &str, choices: BTreeSet<(String, &str)>| {
        let options = choices.iter().filter(|(value, _)| !value.is_empty());
        let options =
            options.map(|(value, text)| format!("<option value=\"{}\">{}</option>", escape(value), escape(text)));
        let (all, options) = (lang.pick("all", "すべて"), options.collect::<String>());
        format!("<label>{label} <select name=\"{name}\"><option value=\"\">{all}</option>{options}</select></label>")
    };
    let severities = findings.clone().map(|finding| (finding.severity.to_string(), finding.severity.label(lang)));
    let rules = findings.clone().map(|finding| (finding.rule.clone(), finding.rule.as_str()));
    let sequences = findings.map(|finding| report.sequence_name(finding)).map(|name| (name.to_owned(), name));
    format!(
        "<form hidden>{}{}{}<label>{} <input name=\"text\" type=\"search\"></label></form>\n",
        select("severity", lang.pick("Severity", "重要度"), severities.collect()),
        select("rule", lang.pick("Rule", "ルール"), rules.collect()),
        select("sequence", lang.pick("Sequence", "提出連続番号"), sequences.collect()),
        lang.pick("Text", "検索"),
    )
}
