//! What `--timings` shows.

use std::fmt::Write;
use std::time::Duration;

use indexmap::IndexMap;

use super::Report;
use super::terminal::{BOLD, harmless, paint};
use crate::engine::Phase;
use crate::ruleset::text::Lang;

const SLOWEST: usize = 10;

/// The sums over all reports. `writing` is the time that their output took.
pub fn render(reports: &[Report], writing: Duration, lang: Lang) -> String {
    let mut phases: IndexMap<&str, Duration> = IndexMap::new();
    let mut rules: IndexMap<&str, (Duration, usize)> = IndexMap::new();
    for timings in reports.iter().map(|report| &report.outcome.timings) {
        for &(phase, spent) in &timings.phases {
            let name = match phase {
                Phase::Loading => lang.pick("profile and backbones", "プロファイルとXMLの読込み"),
                Phase::Compiling => lang.pick("compiling rules", "ルールのコンパイル"),
                Phase::Files => lang.pick("checksums and PDFs", "チェックサムとPDF"),
                Phase::Rules => lang.pick("rules", "ルールの実行"),
                Phase::Merging => lang.pick("merging findings", "指摘の集約"),
            };
            *phases.entry(name).or_default() += spent;
        }
        for time in &timings.rules {
            let (spent, nodes) = rules.entry(&time.rule).or_default();
            (*spent, *nodes) = (*spent + time.spent, *nodes + time.nodes);
        }
    }
    phases.insert(lang.pick("reports", "レポートの出力"), writing);
    phases.insert(lang.pick("total", "合計"), phases.values().sum());
    rules.sort_by_key(|_, (spent, _)| std::cmp::Reverse(*spent));
    let milliseconds = |spent: Duration| format!("{:10.1} ms", spent.as_secs_f64() * 1000.0);
    let mut out = paint(BOLD, lang.pick("Phases", "処理段階")) + "\n";
    for (name, spent) in phases {
        let _ = writeln!(out, "{}  {name}", milliseconds(spent));
    }
    let _ = writeln!(
        out,
        "{}",
        paint(BOLD, lang.pick("Slowest rules, summed over the threads", "時間のかかったルール（全スレッドの合計）"))
    );
    for (rule, (spent, nodes)) in rules.into_iter().take(SLOWEST) {
        let _ = writeln!(out, "{}  {} ({nodes} {})", milliseconds(spent), harmless(rule), lang.pick("nodes", "ノード"));
    }
    out
}
