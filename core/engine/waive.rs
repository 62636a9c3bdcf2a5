//! Sets waived findings apart, and reports the waivers that no longer do anything.

use jiff::Timestamp;
use jiff::tz::Offset;

use super::weigh::engine_text;
use super::{Finding, Outcome};
use crate::dossier::Dossier;
use crate::dossier::graph::{Location, Node};
use crate::ruleset::Severity;
use crate::ruleset::text::{self, Lang};
use crate::ruleset::waiver::{Terms, Waiver};

/// The present, or `SOURCE_DATE_EPOCH`, so that a run can be repeated.
fn now() -> Timestamp {
    let fixed = std::env::var("SOURCE_DATE_EPOCH")
        .ok()
        .and_then(|seconds| Timestamp::from_second(seconds.trim().parse().ok()?).ok());
    fixed.unwrap_or_else(Timestamp::now)
}

pub(super) fn apply(dossier: &Dossier, waivers: &[Waiver], lang: Lang, outcome: &mut Outcome) {
    let today = Offset::UTC.to_datetime(now()).date();
    let mut is_used = vec![false; waivers.len()];
    for finding in std::mem::take(&mut outcome.findings) {
        let covers = |index: &usize| {
            !waivers[*index].has_expired(today) && waivers[*index].covers(&finding.rule, dossier.path_of(finding.at))
        };
        let covering: Vec<usize> = (0..waivers.len()).filter(covers).collect();
        covering.iter().for_each(|&index| is_used[index] = true);
        match covering.first() {
            Some(&index) => outcome.waived.push((finding, waivers[index].terms.clone())),
            None => outcome.findings.push(finding),
        }
    }
    for (waiver, is_used) in waivers.iter().zip(is_used) {
        if waiver.has_expired(today) {
            outcome.findings.push(notice("expired", &waiver.terms, lang));
        } else if !is_used && was_tried(dossier, waiver, outcome) {
            outcome.findings.push(notice("stale", &waiver.terms, lang));
        }
    }
}

/// A waiver is not stale just because its sequence was left out, or its rule failed to run.
fn was_tried(dossier: &Dossier, waiver: &Waiver, outcome: &Outcome) -> bool {
    let named = waiver.terms.path.as_deref().and_then(|path| dossier.sequence_named(path.split('/').next()?));
    let is_in_scope = named.map_or_else(
        || dossier.sequences.iter().all(|sequence| sequence.checked),
        |sequence| dossier[sequence].checked,
    );
    is_in_scope && !outcome.failures.iter().any(|failure| waiver.names_rule(&failure.rule))
}

fn notice(kind: &str, terms: &Terms, lang: Lang) -> Finding {
    let value = |name: &str| match name {
        "rule" => Some(terms.rule.clone()),
        "path" => Some(terms.path.clone().unwrap_or_else(|| "*".to_owned())),
        _ => terms.expires.clone(),
    };
    Finding {
        rule: format!("waiver/{kind}"),
        severity: Severity::Warning,
        sources: Vec::new(),
        subject: Node::Application,
        at: Location::Application,
        see: None,
        message: text::fill(engine_text(&format!("{kind}-waiver"), lang), value).unwrap_or_default(),
        help: Some(engine_text(&format!("{kind}-waiver-help"), lang).to_owned()),
        identity: vec![terms.rule.clone(), terms.path.clone().unwrap_or_default()],
        count: 1,
        pages: Vec::new(),
        restated_in: Vec::new(),
    }
}
