//! The functions on texts, lists and paths that rules get beyond Rhai's own.

use std::cell::RefCell;
use std::collections::{HashMap, HashSet};

use regex::Regex;
use rhai::{Array, Dynamic, Engine, EvalAltResult, FuncRegistration};
use unicode_normalization::UnicodeNormalization;

use crate::dossier::section;
use crate::source::{path, suggest};

type Fallible<T> = Result<T, Box<EvalAltResult>>;

/// Scripts may build patterns from data, so the cache must not grow for ever.
const CACHED_PATTERNS: usize = 2048;

fn with_regex<T>(pattern: &str, apply: impl FnOnce(&Regex) -> T) -> Fallible<T> {
    thread_local!(static CACHE: RefCell<HashMap<String, Regex>> = RefCell::default());
    CACHE.with_borrow_mut(|cache| {
        if let Some(regex) = cache.get(pattern) {
            return Ok(apply(regex));
        }
        if cache.len() >= CACHED_PATTERNS {
            cache.clear();
        }
        let regex = Regex::new(pattern).map_err(|error| format!("bad regular expression: {error}"))?;
        Ok(apply(cache.entry(pattern.to_owned()).or_insert(regex)))
    })
}

fn captures(text: &str, pattern: &str) -> Fallible<Dynamic> {
    with_regex(pattern, |regex| {
        let Some(groups) = regex.captures(text) else { return Dynamic::UNIT };
        Dynamic::from_array(groups.iter().map(|group| group.map_or("", |group| group.as_str()).into()).collect())
    })
}

fn is_date(text: &str) -> bool {
    text.len() == 10 && text.as_bytes()[4] == b'-' && text.parse::<jiff::civil::Date>().is_ok()
}

fn texts(items: &Array) -> Vec<String> {
    items.iter().map(Dynamic::to_string).collect()
}

pub(super) fn register(engine: &mut Engine) {
    engine
        .register_fn("matches", |text: &str, pattern: &str| with_regex(pattern, |regex| regex.is_match(text)))
        .register_fn("captures", captures)
        .register_fn("find_all", |text: &str, pattern: &str| {
            with_regex(pattern, |regex| regex.find_iter(text).map(|found| found.as_str().into()).collect::<Array>())
        })
        .register_fn("replaced", |text: &str, pattern: &str, with: &str| {
            with_regex(pattern, |regex| regex.replace_all(text, with).into_owned())
        })
        .register_fn("trimmed", |text: &str| text.trim().to_owned())
        .register_fn("is_blank", |text: &str| text.trim().is_empty())
        .register_fn("normalized", |text: &str| text.nfkc().collect::<String>())
        .register_fn("is_date", is_date)
        .register_fn("closest", |text: &str, candidates: Array| {
            suggest::closest(text, texts(&candidates).iter().map(String::as_str)).map_or(Dynamic::UNIT, Into::into)
        })
        .register_fn("within", |number: &str, parent: &str| section::is_within(number, parent))
        .register_fn("within", |number: &str, parents: Array| {
            texts(&parents).iter().any(|parent| section::is_within(number, parent))
        })
        .register_fn("joined", |items: Array, separator: &str| texts(&items).join(separator))
        .register_fn("distinct", |mut items: Array| {
            let mut seen = HashSet::new();
            items.retain(|item| seen.insert(format!("{:?}", super::bindings::from_script(item))));
            items
        })
        .register_fn("resolve_path", path::resolve)
        .register_fn("relative_path", path::relative);
    // Rhai's own `sleep` would let a script stall a run without using up its operations.
    let refuse = || -> Fallible<()> { Err("scripts cannot sleep".into()) };
    FuncRegistration::new("sleep").register_into_engine(engine, move |_: i64| refuse());
    FuncRegistration::new("sleep").register_into_engine(engine, move |_: f64| refuse());
}
