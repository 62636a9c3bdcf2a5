//! The reference of the graph, written from the table that the engine itself reads.

use std::fmt::Write;

use crate::dossier::graph::Kind;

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
