//! The reference of the graph, written from the table that the engine itself reads.

use std::fmt::Write;

use crate::dossier::graph::Kind;
use crate::ruleset::{Rule, RuleSet, sources};

pub fn graph_page() -> String {
    let mut out = String::from(
        "# The graph\n\n\
         Every node and property that a rule can use. This page is generated from the engine's own table, and a\n\
         test keeps it current. A type with `?` may be `()`, and one in brackets is a list.\n",
    );
    for kind in Kind::ALL {
        let _ = write!(out, "\n## {}\n\n| Name | Type | Meaning |\n|---|---|---|\n", kind.name());
        for member in kind.members() {
            let parameters = if member.parameters.is_empty() {
                String::new()
            } else {
                format!("({})", member.parameters.join(", "))
            };
            let _ = writeln!(out, "| `{}{parameters}` | `{}` | {} |", member.name, member.returns, member.doc.trim());
        }
    }
    out
}

/// A table of the rules that check each key with a text in it.
pub fn criteria_table(rule_set: &RuleSet, part: &str) -> String {
    let keys = rule_set.documents.iter().flat_map(|id| sources::documents()[id].keys());
    let mut keys: Vec<String> = keys.filter(|key| key.contains(part)).collect();
    keys.sort_by_key(|key| sources::rank(key));
    let mut out = String::from("| Criterion | Rules |\n|---|---|\n");
    for key in keys {
        let citing = rule_set.rules.iter().filter(|rule| rule.header.all_sources().contains(&key.as_str()));
        let links: Vec<String> = citing.map(|Rule { id, .. }| format!("[`{id}`](../rules/{id}.rhai)")).collect();
        let _ = writeln!(out, "| `{key}` | {} |", links.join(", "));
    }
    out
}
