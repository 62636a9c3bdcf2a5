//! The built-in profiles, with their source documents and dates.

use anyhow::Result;
use serde::Serialize;

use crate::ruleset::text::Lang;
use crate::ruleset::{InForce, RuleSet, built_in_profiles, sources};

#[derive(Serialize)]
pub struct Editions {
    schema: u32,
    profiles: Vec<Edition>,
}

#[derive(Serialize)]
struct Edition {
    name: String,
    label: String,
    title: String,
    rules: usize,
    digest: String,
    in_force: Option<InForce>,
    documents: Vec<Document>,
}

#[derive(Serialize)]
struct Document {
    id: &'static str,
    title: &'static str,
    issued: Option<&'static str>,
}

impl Editions {
    pub fn built_in(lang: Lang) -> Result<Self> {
        let describe = |name: String| {
            let set = RuleSet::load(&name)?;
            let documents = set.documents.iter().filter_map(|id| sources::documents().get_key_value(id));
            let documents = documents.map(|(id, document)| Document {
                id,
                title: document.title.get(lang),
                issued: document.issued.as_deref(),
            });
            Ok(Edition {
                name,
                label: set.label(),
                title: set.title.as_ref().map_or("", |title| title.get(lang)).to_owned(),
                rules: set.rules.len(),
                digest: set.digest(),
                documents: documents.collect(),
                in_force: set.in_force,
            })
        };
        Ok(Self { schema: 1, profiles: built_in_profiles().into_iter().map(describe).collect::<Result<_>>()? })
    }

    pub fn to_text(&self) -> String {
        let mut out = String::new();
        for edition in &self.profiles {
            let alias = if edition.name == edition.label { String::new() } else { format!(" (or {})", edition.name) };
            out += &format!("{}{alias}: {} ({} rules)\n", edition.label, edition.title, edition.rules);
            if let Some(InForce { from, mandatory_from, until }) = &edition.in_force {
                let dates = [("from", from), ("mandatory from", mandatory_from), ("until", until)];
                let dates = dates.iter().filter_map(|(label, date)| Some(format!("{label} {}", date.as_ref()?)));
                out += &format!("  in force: {}\n", dates.collect::<Vec<_>>().join(", "));
            }
            for Document { title, issued, .. } in &edition.documents {
                out += &format!("  - {title}{}\n", issued.map(|date| format!(", issued {date}")).unwrap_or_default());
            }
            out.push('\n');
        }
        out
    }
}
