//! The text report. It is styled; the writer strips the styles where there is no terminal.

mod checklist;
mod diagnostic;

use std::fmt::Write;

use indexmap::{IndexMap, IndexSet};

use super::Report;
use super::terminal::{BOLD, GREEN, RED, YELLOW, counted, harmless, paint, style_of};
use crate::engine::{Finding, NotChecked};
use crate::ruleset::text::Lang;
use crate::ruleset::{RuleFailure, Severity};

/// How many places and rules are named for one reason under "not checked".
const NAMED: usize = 3;

/// What the text report shows.
#[derive(Clone, Copy)]
pub struct Layout {
    pub checklist: bool,
    /// Whether a great many findings are cut to the first few of each rule.
    pub folds: bool,
    /// Findings below this are only counted.
    pub lowest: Severity,
}

impl Default for Layout {
    fn default() -> Self {
        Self { checklist: false, folds: false, lowest: Severity::Info }
    }
}

const FOLD_ABOVE: usize = 200;
const FIRST_FEW: usize = 5;

pub fn render(reports: &[Report], layout: Layout) -> String {
    let mut out = String::new();
    for report in reports {
        let shown: Vec<_> =
            report.outcome.findings.iter().filter(|finding| finding.severity >= layout.lowest).collect();
        out += &if layout.folds && shown.len() > FOLD_ABOVE { folded(report, shown) } else { findings(report, shown) };
        out += &waived(report);
        out += &not_checked(report, &report.outcome.not_checked);
        out += &failures(&report.outcome.failures, report.lang);
        if layout.checklist {
            out += &checklist::render(report);
        }
        out += &provenance(report);
        out += &scope(report);
        if reports.len() > 1 {
            out += &verdict(std::slice::from_ref(report));
            out += "\n";
        }
    }
    out + verdict(reports).as_str()
}

pub fn findings<'a>(report: &Report, findings: impl IntoIterator<Item = &'a Finding>) -> String {
    findings.into_iter().map(|finding| diagnostic::render(&report.dossier, finding, report.lang) + "\n\n").collect()
}

/// What the terminal gets when the report goes to a file.
pub fn summary(reports: &[Report]) -> String {
    let of = |report: &Report| [failures(&report.outcome.failures, report.lang), provenance(report), scope(report)];
    reports.iter().flat_map(of).chain([verdict(reports)]).collect()
}

/// The gravest come last, next to the prompt.
fn folded(report: &Report, shown: Vec<&Finding>) -> String {
    let mut groups = std::collections::BTreeMap::<_, Vec<_>>::new();
    for finding in shown {
        groups.entry((finding.severity, &finding.rule)).or_default().push(finding);
    }
    let mut out = String::new();
    for ((_, rule), group) in groups {
        out += &findings(report, group.iter().copied().take(FIRST_FEW));
        if let (more @ 1.., rule) = (group.len().saturating_sub(FIRST_FEW), harmless(rule)) {
            out += &report.lang.pick(
                format!("... and {more} more of {rule}; see all with --all or --output report.html\n\n"),
                format!("… {rule} は他に {more} 件あります。すべて見るには --all または --output report.html\n\n"),
            );
        }
    }
    out
}

/// Which tool, rules and files gave the verdict. The JSON report has the digests in full.
fn provenance(report: &Report) -> String {
    let short = |digest: &str| digest[.."sha256:".len() + 16].to_owned();
    let (version, rule_set) = (env!("CARGO_PKG_VERSION"), report.rule_set());
    let (rules, input) = (short(&report.digests().rules), short(&report.digests().input));
    let mut out = report.lang.pick(
        format!("ectd-rules {version}, rules {rules}, input {input}\n"),
        format!("ectd-rules {version}、ルール {rules}、入力 {input}\n"),
    );
    if !rule_set.manifest_mismatches.is_empty() {
        let notice = report.lang.pick(
            "The exported rule set no longer matches its manifest",
            "エクスポートされたルールセットがマニフェストと一致しません",
        );
        out += &format!("{}: {}\n", paint(BOLD, notice), harmless(&rule_set.manifest_mismatches.join(", ")));
    }
    out
}

fn waived(report: &Report) -> String {
    let lang = report.lang;
    let mut out = String::new();
    for (finding, terms) in &report.outcome.waived {
        let title = paint(BOLD, format!("{}[{}]", lang.pick("waived", "適用除外"), harmless(&finding.rule)));
        let _ = writeln!(
            out,
            "{title}: {}\n --> {}",
            harmless(&finding.message),
            harmless(&report.dossier.describe(finding.at))
        );
        let details = [
            (lang.pick("reason", "理由"), Some(&terms.reason)),
            (lang.pick("approver", "承認者"), terms.approver.as_ref()),
            (lang.pick("expires", "期限"), terms.expires.as_ref()),
        ];
        out.extend(details.iter().filter_map(|(name, value)| Some(format!("  = {name}: {}\n", harmless((*value)?)))));
        out.push('\n');
    }
    out
}

/// The first few items, and how many more there are.
fn first_few(items: &IndexSet<String>, lang: Lang) -> String {
    let named = items.iter().take(NAMED).map(String::as_str).collect::<Vec<_>>().join(", ");
    match items.len().saturating_sub(NAMED) {
        0 => named,
        more => lang.pick(format!("{named} and {more} more"), format!("{named} ほか {more} 件")),
    }
}

pub fn not_checked<'a>(report: &Report, entries: impl IntoIterator<Item = &'a NotChecked>) -> String {
    let lang = report.lang;
    let mut by_reason: IndexMap<&str, (IndexSet<String>, IndexSet<String>)> = IndexMap::new();
    for entry in entries {
        let (places, rules) = by_reason.entry(&entry.reason).or_default();
        places.insert(harmless(&report.dossier.describe(entry.at)));
        rules.insert(entry.rule.clone());
    }
    let mut out = String::new();
    for (reason, (places, rules)) in by_reason {
        let _ = writeln!(out, "{}: {}", paint(BOLD, lang.pick("not checked", "未検証")), harmless(reason));
        let _ = writeln!(out, " --> {}", first_few(&places, lang));
        let _ = writeln!(out, "  = {}: {}\n", lang.pick("rules", "ルール"), first_few(&rules, lang));
    }
    out
}

pub fn failures(failures: &[RuleFailure], lang: Lang) -> String {
    let describe = |failure: &RuleFailure| {
        let title = paint(RED, format!("{}[{}]", lang.pick("rule failed", "ルールの実行エラー"), failure.rule));
        let line = failure.line.map(|line| format!(":{line}")).unwrap_or_default();
        format!("{title}: {}\n --> {}{line}\n\n", harmless(&failure.message), harmless(&failure.file))
    };
    failures.iter().map(describe).collect()
}

/// What was checked, and with which rules.
fn scope(report: &Report) -> String {
    let (dossier, lang) = (&report.dossier, report.lang);
    let checked: Vec<_> = dossier.checked_sequences().map(|id| &dossier[id]).collect();
    let names = match checked.as_slice() {
        [only] => lang.pick(format!("sequence {}", only.name), format!("提出連続番号 {}", only.name)),
        [first, .., last] => {
            let (count, first, last) = (checked.len(), &first.name, &last.name);
            lang.pick(
                format!("{count} sequences, {first} to {last}"),
                format!("提出連続番号 {first}〜{last}（{count} 件）"),
            )
        }
        [] => String::new(),
    };
    let formats = dossier.checked_formats();
    let format_names = formats.iter().map(|format| format.name()).collect::<Vec<_>>().join(lang.pick(" and ", "・"));
    let names = format!("eCTD {format_names}{}{names}", lang.pick(", ", "、"));
    let leaves =
        counted(checked.iter().map(|sequence| sequence.leaves().count()).sum(), lang, ["leaf", "leaves", "リーフ"]);
    let files =
        counted(checked.iter().map(|sequence| sequence.files().count()).sum(), lang, ["file", "files", "ファイル"]);
    let rules = counted(report.rule_set().rules_for(&formats).count(), lang, ["rule", "rules", "ルール"]);
    let detected = match (report.profile_detected, dossier.region()) {
        (false, _) => String::new(),
        (true, Some(region)) => {
            lang.pick(format!(", picked for the detected region {region}"), format!("、検出した地域 {region} から選択"))
        }
        (true, None) => lang.pick(", as no region was detected", "、地域を検出できないため選択").to_owned(),
    };
    let (name, profile) = (&dossier.name, report.rule_set().label());
    let line = lang.pick(
        format!("Checked {name} ({names}; {leaves}, {files}) with profile {profile} ({rules}{detected})."),
        format!("{name}（{names}、{leaves}、{files}）をプロファイル {profile}（{rules}{detected}）で検証しました。"),
    );
    harmless(&line) + "\n"
}

pub(super) fn verdict(reports: &[Report]) -> String {
    let lang = reports.first().map(|report| report.lang).unwrap_or_default();
    let total = |count: &dyn Fn(&Report) -> usize| reports.iter().map(count).sum::<usize>();
    let nouns = [
        (Severity::Error, ["error", "errors", "エラー"]),
        (Severity::Warning, ["warning", "warnings", "警告"]),
        (Severity::Info, ["info", "infos", "情報"]),
    ];
    let mut counts: Vec<String> = Vec::new();
    for (severity, noun) in nouns {
        let count = total(&|report| report.count(severity));
        let text = counted(count, lang, noun);
        counts.push(if count > 0 { paint(style_of(severity), text) } else { text });
    }
    let waived = total(&|report| report.outcome.waived.len());
    if waived > 0 {
        counts.push(counted(waived, lang, ["waived", "waived", "適用除外"]));
    }
    let unchecked = total(&|report| report.outcome.not_checked.len());
    if unchecked > 0 {
        counts.push(counted(unchecked, lang, ["check not made", "checks not made", "未検証"]));
    }
    let failed = total(&|report| report.outcome.failures.len());
    let word = if failed > 0 {
        counts.push(counted(failed, lang, ["rule failed", "rules failed", "実行できなかったルール"]));
        paint(YELLOW, lang.pick("Incomplete", "検証未完了"))
    } else if total(&|report| report.count(Severity::Error)) > 0 {
        paint(RED, lang.pick("Failed", "エラーあり"))
    } else {
        paint(GREEN, lang.pick("Passed", "エラーなし"))
    };
    format!("{word}: {}\n", counts.join(lang.pick(", ", "、")))
}
