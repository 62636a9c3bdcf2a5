//! A waiver: findings that a team has decided to accept, and why.

use anyhow::{Result, anyhow, ensure};
use globset::{Glob, GlobMatcher};
use jiff::civil::Date;
use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Terms {
    pub rule: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub path: Option<String>,
    pub reason: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub approver: Option<String>,
    /// The last day on which it holds.
    #[serde(alias = "expiry", skip_serializing_if = "Option::is_none")]
    pub expires: Option<String>,
}

#[derive(Debug, Clone, Deserialize)]
#[serde(try_from = "Terms")]
pub struct Waiver {
    pub terms: Terms,
    rule: GlobMatcher,
    path: Option<GlobMatcher>,
    last_day: Option<Date>,
}

impl TryFrom<Terms> for Waiver {
    type Error = anyhow::Error;

    fn try_from(terms: Terms) -> Result<Self> {
        ensure!(!terms.reason.trim().is_empty(), "the waiver of {} needs a reason", terms.rule);
        let glob = |pattern: &str| Glob::new(&pattern.replace('\\', "/")).map(|glob| glob.compile_matcher());
        let date =
            |text: &str| text.parse().map_err(|_| anyhow!("`expires: {text}` is no date of the form YYYY-MM-DD"));
        Ok(Self {
            rule: glob(&terms.rule)?,
            path: terms.path.as_deref().map(glob).transpose()?,
            last_day: terms.expires.as_deref().map(date).transpose()?,
            terms,
        })
    }
}

impl Waiver {
    pub fn names_rule(&self, id: &str) -> bool {
        self.rule.is_match(id)
    }

    pub fn covers(&self, rule: &str, path: &str) -> bool {
        self.names_rule(rule) && self.path.as_ref().is_none_or(|pattern| pattern.is_match(path))
    }

    pub fn has_expired(&self, today: Date) -> bool {
        self.last_day.is_some_and(|last_day| last_day < today)
    }
}
