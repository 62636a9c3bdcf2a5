//! The digest of a rule set: what it does, apart from where its files lie.

use std::collections::{BTreeMap, HashMap};

use rayon::prelude::*;
use serde_json::json;

use super::{Rule, RuleSet, Script};
use crate::formats::digest::sha256_of;

impl Script {
    /// The names of the libraries that it imports itself.
    pub fn imports(&self) -> impl Iterator<Item = &str> {
        let body = self.body();
        body.match_indices("import")
            .filter_map(|(start, word)| body[start + word.len()..].trim_start().strip_prefix('"')?.split('"').next())
    }

    /// The script without the header and explanation at its top.
    pub fn body(&self) -> &str {
        let is_top = |line: &&str| line.trim().is_empty() || line.trim_start().starts_with("//!");
        &self.text[self.text.split_inclusive('\n').take_while(is_top).map(str::len).sum()..]
    }
}

impl RuleSet {
    /// The libraries that a rule imports, directly or not.
    pub fn libraries_of<'a>(&'a self, rule: &'a Rule) -> BTreeMap<&'a str, &'a Script> {
        let mut found = BTreeMap::new();
        let mut pending: Vec<&str> = rule.script.imports().collect();
        while let Some(name) = pending.pop() {
            if let Some(library) = self.libraries.get(name)
                && found.insert(name, library).is_none()
            {
                pending.extend(library.imports());
            }
        }
        found
    }

    pub fn digest(&self) -> String {
        let libraries: HashMap<&str, String> =
            self.libraries.iter().map(|(name, library)| (name.as_str(), sha256_of(library.text.as_bytes()))).collect();
        let describe = |rule: &Rule| {
            let imported: Vec<_> = self.libraries_of(rule).into_keys().map(|name| (name, &libraries[name])).collect();
            let parts = (&rule.id, &rule.header, rule.script.body(), imported);
            sha256_of(&serde_json::to_vec(&parts).expect("a header is plain data"))
        };
        let rules: Vec<String> = self.rules.par_iter().map(describe).collect();
        let waivers: Vec<_> = self.waivers.iter().map(|waiver| &waiver.terms).collect();
        let files = self.schemas.iter().flat_map(|schemas| schemas.files.values());
        let schemas: Vec<String> = files.map(|file| sha256_of(file)).collect();
        format!("sha256:{}", sha256_of(json!([rules, waivers, schemas]).to_string().as_bytes()))
    }
}
