//! Applies a chain of profiles to the rules.

use std::path::PathBuf;

use anyhow::{Context, Result, bail};
use globset::Glob;

use super::params::Tables;
use super::profile::{self, Profile, Setting};
use super::schemas::Schemas;
use super::shelf::Shelf;
use super::waiver::Waiver;
use super::{Level, Params, Place, Rule, RuleSet, export, genericode, sources};
use crate::source::suggest;

/// The parameter in which rules receive the code lists that a profile names.
const CODE_LISTS: &str = "code_lists";

/// What the command line or a test case adds to a profile.
#[derive(Debug, Clone, Default)]
pub struct Additions {
    pub packs: Vec<PathBuf>,
    pub plugins: Vec<PathBuf>,
    pub schemas: Option<PathBuf>,
    /// A rule to turn on, with parameters for it.
    pub setting: Option<(String, Params)>,
}

impl Shelf {
    fn add_from(&mut self, profile: &Profile, place: &Place, documents: &[String]) -> Result<()> {
        for pack in &profile.packs {
            match place.sibling(pack) {
                Place::Disk(folder) if folder.exists() || pack.contains(['/', '\\']) => self.add_pack(&folder)?,
                // A bare name that is no folder is a built-in pack.
                _ => self
                    .apply(&format!("{pack}/*"), &Setting::default(), documents)
                    .with_context(|| format!("there is no pack `{pack}`"))?,
            }
        }
        for plugin in &profile.plugins {
            if let Place::Disk(library) = place.sibling(plugin) {
                self.add_plugin(&library)?;
            }
        }
        Ok(())
    }

    fn check_waiver(&self, waiver: &Waiver) -> Result<()> {
        let ids = || self.rules.keys().chain(self.failures.iter().map(|failure| &failure.rule)).map(String::as_str);
        if !ids().any(|id| waiver.names_rule(id)) {
            bail!(
                "a waiver names the unknown rule `{}`{}",
                waiver.terms.rule,
                suggest::nearest(&waiver.terms.rule, ids())
            );
        }
        Ok(())
    }

    fn apply(&mut self, pattern: &str, setting: &Setting, documents: &[String]) -> Result<()> {
        if pattern.contains('*') {
            let glob = Glob::new(pattern)?.compile_matcher();
            let mut matching = self.rules.values_mut().filter(|(rule, _)| glob.is_match(&rule.id)).peekable();
            if matching.peek().is_none() {
                bail!("no rule matches it");
            }
            let applies = |(rule, is_on): &&mut (Rule, bool)| *is_on || is_citable(rule, documents);
            return matching.filter(applies).try_for_each(|entry| set(entry, setting));
        }
        match self.rules.get_mut(pattern) {
            Some(entry) => set(entry, setting),
            None if self.failures.iter().any(|failure| failure.rule == pattern) => Ok(()),
            None => bail!("there is no such rule{}", suggest::nearest(pattern, self.rules.keys().map(String::as_str))),
        }
    }
}

fn may_cite(key: &str, documents: &[String]) -> bool {
    sources::document_of(key).is_none_or(|document| documents.iter().any(|listed| listed == document))
}

fn is_citable(rule: &Rule, documents: &[String]) -> bool {
    let keys = rule.header.all_sources();
    keys.is_empty() || keys.iter().any(|key| may_cite(key, documents))
}

fn set((rule, is_on): &mut (Rule, bool), setting: &Setting) -> Result<()> {
    let header = &mut rule.header;
    *is_on = setting.severity != Some(Level::Off);
    if let Some(severity) = setting.severity.and_then(Level::severity) {
        header.severity = severity;
        for clause in header.when.iter_mut().filter(|clause| clause.severity != Some(Level::Off)) {
            clause.severity = None;
        }
    }
    header.params.override_with(&setting.params)?;
    for key in &setting.sources {
        if !header.sources.contains(key) {
            header.sources.push(key.clone());
        }
    }
    for clause in &setting.when {
        header.check_clause(clause)?;
        header.when.push(clause.clone());
    }
    Ok(())
}

/// Drops the keys of documents that the profile does not have, and the clauses that rest on them alone.
fn keep_citable(rule: &mut Rule, documents: &[String]) {
    rule.header.sources.retain(|key| may_cite(key, documents));
    rule.header.when.retain_mut(|clause| {
        clause.sources.retain(|key| may_cite(key, documents));
        clause.severity.is_some() || !clause.sources.is_empty()
    });
}

impl RuleSet {
    /// Resolves a built-in name, `name@edition`, or the path of a profile.
    pub fn load(profile: &str) -> Result<Self> {
        Self::load_with(profile, &Additions::default())
    }

    pub fn load_with(profile: &str, additions: &Additions) -> Result<Self> {
        let chain = profile::load_chain(profile)?;
        let mut shelf = Shelf::built_in();
        additions.packs.iter().try_for_each(|folder| shelf.add_pack(folder))?;
        additions.plugins.iter().try_for_each(|library| shelf.add_plugin(library))?;
        let mut documents: Vec<String> = Vec::new();
        let (mut waivers, mut manifest_mismatches) = (Vec::new(), Vec::new());
        let (mut code_lists, mut schemas) = (serde_json::Map::new(), None);
        for (place, profile) in &chain {
            for list in profile.code_lists.iter().filter_map(|list| place.sibling(list).on_disk()) {
                code_lists.extend(genericode::read(&list).with_context(|| place.to_string())?);
            }
            schemas = profile.schemas.as_ref().and_then(|folder| place.sibling(folder).on_disk()).or(schemas);
            for document in &profile.documents {
                let known = sources::documents();
                if !known.contains_key(document) {
                    bail!(
                        "{place}: unknown document `{document}`{}",
                        suggest::nearest(document, known.keys().map(String::as_str))
                    );
                }
                if !documents.contains(document) {
                    documents.push(document.clone());
                }
            }
            shelf.add_from(profile, place, &documents).with_context(|| place.to_string())?;
            if let (true, Place::Disk(file)) = (profile.exported, place) {
                let folder = file.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(".".as_ref());
                export::scripts(folder)?.into_iter().for_each(|(id, script)| shelf.replace(id, script));
                manifest_mismatches.extend(export::mismatches(folder)?);
            }
            for waiver in &profile.waivers {
                shelf.check_waiver(waiver).with_context(|| place.to_string())?;
                waivers.push(waiver.clone());
            }
            for (pattern, setting) in &profile.rules {
                shelf.apply(pattern, setting, &documents).with_context(|| format!("{place}: rule `{pattern}`"))?;
            }
        }
        if let Some((id, params)) = additions.setting.clone() {
            shelf
                .apply(&id, &Setting { params, ..Setting::default() }, &documents)
                .with_context(|| format!("rule `{id}`"))?;
        }

        let (mut rules, mut disabled, mut tables) = (Vec::new(), Vec::new(), Tables::new());
        for (mut rule, is_on) in shelf.rules.into_values() {
            if !is_on {
                disabled.push(rule);
                continue;
            }
            keep_citable(&mut rule, &documents);
            match rule.header.params.load(&mut tables) {
                Ok(()) => {
                    rule.header.params.add_entries(CODE_LISTS, &code_lists);
                    rules.push(rule);
                }
                Err(error) => shelf.failures.push(rule.failure(None, format!("{error:#}"))),
            }
        }
        let (place, own) = chain.into_iter().next_back().context("a chain ends with the profile itself")?;
        if rules.is_empty() && shelf.failures.is_empty() {
            bail!("{place} turns on no rule; a profile usually starts with `extends: ich`");
        }
        let file_stem = || std::path::Path::new(profile).file_stem().unwrap_or_default().to_string_lossy().into_owned();
        Ok(Self {
            name: own.name.unwrap_or_else(file_stem),
            edition: own.edition,
            title: own.title,
            in_force: own.in_force,
            manifest_mismatches,
            documents,
            rules,
            disabled,
            waivers,
            libraries: shelf.libraries,
            failures: shelf.failures,
            schemas: additions.schemas.clone().or(schemas).as_deref().map(Schemas::read).transpose()?,
        })
    }
}

/// The first of the newest built-in profiles, ICH's before the regions', in which a rule with this
/// id or source key is on. ICH's, if there is none.
pub fn built_in_set_with(name: &str, additions: &Additions) -> Result<RuleSet> {
    let has_it =
        |set: &RuleSet| set.rules.iter().any(|rule| rule.id == name || rule.header.all_sources().contains(&name));
    let ich = RuleSet::load_with("ich", additions)?;
    if has_it(&ich) {
        return Ok(ich);
    }
    let regions = profile::built_in_profiles().into_iter().filter(|profile| profile != "ich" && !profile.contains('@'));
    Ok(regions.filter_map(|profile| RuleSet::load(&profile).ok()).find(has_it).unwrap_or(ich))
}
