//! The tables that the HTML and Excel reports share.

use super::Report;
use super::view::View;
use crate::engine::{Finding, Status};
use crate::ruleset::sources;
use crate::ruleset::text::Lang;

pub(super) struct Table {
    pub title: &'static str,
    pub columns: Vec<&'static str>,
    pub rows: Vec<Vec<String>>,
}

/// Takes the title and the columns in English and Japanese.
fn table(lang: Lang, title: [&'static str; 2], columns: &[[&'static str; 2]], rows: Vec<Vec<String>>) -> Table {
    let pick = |[en, ja]: &[&'static str; 2]| lang.pick(*en, *ja);
    Table { title: pick(&title), columns: columns.iter().map(pick).collect(), rows }
}

const RULE: [&str; 2] = ["Rule", "ルール"];
const PLACE: [&str; 2] = ["Place", "場所"];
const MESSAGE: [&str; 2] = ["Message", "内容"];
const REASON: [&str; 2] = ["Reason", "理由"];
const SEQUENCE: [&str; 2] = ["Sequence", "提出連続番号"];
const CITATION: [&str; 2] = ["Citation", "根拠"];

impl Report {
    pub(super) fn sequence_name(&self, finding: &Finding) -> &str {
        self.dossier.sequence_of(finding.at).map_or("", |id| &self.dossier[id].name)
    }

    pub(super) fn citations(&self, finding: &Finding) -> String {
        finding.sources.iter().map(|key| sources::citation(key, self.lang)).collect::<Vec<_>>().join("; ")
    }

    pub(super) fn findings_table(&self) -> Table {
        let row = |finding: &Finding| {
            vec![
                finding.severity.label(self.lang).to_owned(),
                finding.rule.clone(),
                self.sequence_name(finding).to_owned(),
                self.dossier.describe(finding.at),
                finding.at.page().map(|page| page.to_string()).unwrap_or_default(),
                finding.count.to_string(),
                finding.message.clone(),
                finding.help.clone().unwrap_or_default(),
                self.citations(finding),
            ]
        };
        let (severity, page, times) = (["Severity", "重要度"], ["Page", "ページ"], ["Times", "箇所数"]);
        let columns = [severity, RULE, SEQUENCE, PLACE, page, times, MESSAGE, ["Fix", "対処"], CITATION];
        table(self.lang, ["Findings", "指摘事項"], &columns, self.outcome.findings.iter().map(row).collect())
    }

    pub(super) fn counts_table(&self) -> Table {
        let mut counts = std::collections::BTreeMap::<_, [usize; 3]>::new();
        for finding in &self.outcome.findings {
            let folder = self.dossier.path_of(finding.at).split('/').nth(1);
            let number = match self.dossier.leaf_of(finding.subject) {
                Some(leaf) => self.dossier.section(leaf).split('.').next(),
                _ => folder.and_then(|folder| folder.strip_prefix('m')),
            };
            let module = ["m1", "m2", "m3", "m4", "m5"].into_iter().find(|module| Some(&module[1..]) == number);
            let place = [self.sequence_name(finding), module.unwrap_or("-")];
            counts.entry(place).or_default()[2 - finding.severity as usize] += 1;
        }
        let rows = counts.into_iter().map(|(place, counts)| {
            place.map(str::to_owned).into_iter().chain(counts.map(|count| count.to_string())).collect()
        });
        let columns =
            [SEQUENCE, ["Module", "モジュール"], ["Errors", "エラー"], ["Warnings", "警告"], ["Infos", "情報"]];
        table(self.lang, ["Counts", "件数"], &columns, rows.collect())
    }

    pub(super) fn view_table(&self) -> Table {
        let view = self.dossier.checked_sequences().last().map(|sequence| View::new(&self.dossier, sequence, false));
        let columns = [
            ["Section", "項"],
            ["Heading", "見出し"],
            ["Title", "タイトル"],
            ["File", "ファイル"],
            ["Lifecycle", "ライフサイクル"],
        ];
        table(self.lang, ["Current view", "現行の文書"], &columns, view.map(|view| view.rows()).unwrap_or_default())
    }

    pub(super) fn checklist_table(&self) -> Table {
        let lang = self.lang;
        let rows = self.outcome.criteria.iter().map(|criterion| {
            let status = match criterion.status {
                Status::Failed => lang.pick("failed", "指摘あり"),
                Status::NotChecked => lang.pick("not checked", "未検証"),
                Status::Passed => lang.pick("passed", "適合"),
                Status::NotApplicable => lang.pick("not applicable", "該当なし"),
            };
            vec![criterion.key.clone(), status.to_owned(), sources::citation(&criterion.key, lang)]
        });
        table(
            lang,
            ["Checklist", "チェックリスト"],
            &[["Criterion", "基準"], ["Result", "結果"], CITATION],
            rows.collect(),
        )
    }

    pub(super) fn waived_table(&self) -> Table {
        let rows = self.outcome.waived.iter().map(|(finding, terms)| {
            let [approver, expires] = [&terms.approver, &terms.expires].map(|text| text.clone().unwrap_or_default());
            let place = self.dossier.describe(finding.at);
            vec![finding.rule.clone(), place, finding.message.clone(), terms.reason.clone(), approver, expires]
        });
        let columns = [RULE, PLACE, MESSAGE, REASON, ["Approver", "承認者"], ["Expires", "期限"]];
        table(self.lang, ["Waived", "適用除外"], &columns, rows.collect())
    }

    /// A rule that failed to run has checked nothing either.
    pub(super) fn unchecked_table(&self) -> Table {
        let failed = self.outcome.failures.iter().map(|it| vec![it.rule.clone(), it.file.clone(), it.message.clone()]);
        let entries = self.outcome.not_checked.iter();
        let skipped = entries.map(|it| vec![it.rule.clone(), self.dossier.describe(it.at), it.reason.clone()]);
        table(self.lang, ["Not checked", "未検証"], &[RULE, PLACE, REASON], failed.chain(skipped).collect())
    }

    pub(super) fn provenance_table(&self) -> Table {
        let (lang, rule_set) = (self.lang, self.rule_set());
        let verdict = super::terminal::plain(&super::text::verdict(std::slice::from_ref(self)));
        let checked: Vec<_> = self.dossier.checked_sequences().map(|id| self.dossier[id].name.as_str()).collect();
        let items = [
            (lang.pick("Result", "結果"), verdict.trim_end().to_owned()),
            (lang.pick("Application", "申請"), self.dossier.name.clone()),
            (lang.pick("Sequences checked", "検証した提出連続番号"), checked.join(", ")),
            (lang.pick("Profile", "プロファイル"), rule_set.label()),
            (lang.pick("Tool", "ツール"), format!("ectd-rules {}", env!("CARGO_PKG_VERSION"))),
            (lang.pick("Rule digest", "ルールのダイジェスト"), self.digests().rules.clone()),
            (lang.pick("Input digest", "入力のダイジェスト"), self.digests().input.clone()),
            (lang.pick("Differs from the manifest", "マニフェストとの不一致"), rule_set.manifest_mismatches.join(", ")),
        ];
        let rows =
            items.into_iter().filter(|(_, value)| !value.is_empty()).map(|(name, value)| vec![name.to_owned(), value]);
        table(lang, ["Summary", "概要"], &[["Item", "項目"], ["Value", "値"]], rows.collect())
    }
}
