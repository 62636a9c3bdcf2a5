//! Evaluates one expression on the graph.

use std::sync::Arc;

use anyhow::{Result, anyhow};
use rayon::prelude::*;
use rhai::{Dynamic, Scope};

use super::bindings::{Run, from_script};
use crate::dossier::Dossier;
use crate::dossier::graph::{Kind, Node, Value};

const LISTS: [(&str, Kind); 15] = [
    ("sequences", Kind::Sequence),
    ("folders", Kind::Folder),
    ("files", Kind::File),
    ("backbones", Kind::Backbone),
    ("headings", Kind::Heading),
    ("leaves", Kind::Leaf),
    ("pdfs", Kind::Pdf),
    ("pages", Kind::Page),
    ("fonts", Kind::Font),
    ("links", Kind::Link),
    ("stfs", Kind::Stf),
    ("studies", Kind::Study),
    ("contexts", Kind::Context),
    ("documents", Kind::Document),
    ("definitions", Kind::Definition),
];

pub fn query(dossier: &Arc<Dossier>, expression: &str) -> Result<Value> {
    let words: Vec<&str> = expression.split(|c: char| !c.is_alphanumeric() && c != '_').collect();
    let lists = LISTS.iter().filter(|(name, _)| words.contains(name));
    if words.contains(&"pdf") || lists.clone().any(|(_, kind)| kind.is_in_pdf()) {
        let files: Vec<_> = dossier
            .checked_sequences()
            .flat_map(|id| dossier[id].files())
            .filter(|&file| dossier.is_pdf(file))
            .collect();
        files.into_par_iter().for_each(|file| {
            let _ = dossier.pdf(file);
        });
    }
    let run = Run::new(dossier);
    let mut scope = Scope::new();
    scope.push_dynamic("application", run.begin(Node::Application));
    for (name, kind) in lists {
        scope.push_dynamic(*name, run.to_script(Value::list(dossier.nodes(*kind))));
    }
    if let Some(last) = dossier.checked_sequences().last().filter(|_| words.contains(&"current")) {
        scope.push_dynamic("current", run.to_script(Value::list(dossier.current_as_of(last))));
    }
    let result = super::sandbox().eval_with_scope::<Dynamic>(&mut scope, expression).map_err(|error| {
        let (cause, _, position) = super::innermost(*error);
        let names = || LISTS.map(|list| list.0).join(", ");
        let hint = if matches!(cause, rhai::EvalAltResult::ErrorVariableNotFound(..)) {
            format!("; a query has application, current, {}", names())
        } else {
            String::new()
        };
        anyhow!("the query fails at character {}: {}{hint}", position.position().unwrap_or(1), super::describe(cause))
    })?;
    Ok(from_script(&result))
}
