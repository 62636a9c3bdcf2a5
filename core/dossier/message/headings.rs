//! Gives a context of use the headings that its code and keywords stand for.
//!
//! They have the names and attributes of 3.2.2, so that both formats share one tree and one set of rules.

use std::collections::HashMap;
use std::sync::LazyLock;

use super::stated;
use crate::dossier::grammars::Grammar;
use crate::dossier::{BackboneId, Dossier, Heading, HeadingId, section};
use crate::formats::xml::ElementId;

/// The heading that holds the keywords for which 3.2.2 has no attribute.
const GROUP: &str = "context-group";

type Attributes = Vec<(String, String)>;

/// The headings of one message, by their parent, name and attributes.
pub(super) type Made = HashMap<(Option<HeadingId>, String, Attributes), HeadingId>;

/// The 3.2.2 element of a section, and the attributes that it takes.
fn element_of(number: &str, region: Option<&str>) -> Option<&'static (String, Vec<String>)> {
    type Table = HashMap<String, (String, Vec<String>)>;
    fn table(grammar: &str) -> Table {
        let mut table = Table::new();
        for (name, attributes) in Grammar::named(grammar).map(Grammar::elements).unwrap_or_default() {
            if let Some((number, _)) = section::split_name(&name) {
                // The introduction is the one heading whose name repeats the number of its parent.
                let number = if table.contains_key(&number) { format!("{number}.I") } else { number };
                table.entry(number).or_insert((name, attributes));
            }
        }
        table
    }
    static ICH: LazyLock<Table> = LazyLock::new(|| table("ich-3.2"));
    static US: LazyLock<Table> = LazyLock::new(|| table("us-3.3"));
    ICH.get(number).or_else(|| (region == Some("us")).then(|| US.get(number)).flatten())
}

/// `3.2.S.1` for `ich_3.2.s.1`. A regional code may have no number in it.
fn section_in(code: &str) -> Option<String> {
    let number = code.rsplit('_').next()?.trim_start_matches('m').to_uppercase();
    let mut parts = number.split('.');
    let is_part = |part: &str| (1..=3).contains(&part.len()) && part.bytes().all(|byte| byte.is_ascii_alphanumeric());
    (matches!(parts.next()?, "1" | "2" | "3" | "4" | "5") && parts.clone().count() < 10 && parts.all(is_part))
        .then_some(number)
}

impl Dossier {
    pub(super) fn place_context(
        &mut self,
        backbone: BackboneId,
        element: ElementId,
        made: &mut Made,
    ) -> Option<HeadingId> {
        let message = self[backbone].file;
        let code = stated(self.tree(backbone), element, "code", "code").to_owned();
        if code.is_empty() {
            return None;
        }
        let keywords = self.keywords(message, element);
        let mut rest: Attributes =
            keywords.iter().map(|keyword| (keyword.attribute().to_owned(), keyword.name.to_owned())).collect();
        rest.sort();
        let own_number = section_in(&code);
        let number = own_number.as_deref().unwrap_or(if code.starts_with("ich_") { "" } else { "1" });
        let mut chain: Vec<(String, &str, Attributes)> = Vec::new();
        for end in number.match_indices('.').map(|(at, _)| at).chain([number.len()]).filter(|&end| end > 0) {
            let known = element_of(&number[..end], self[backbone].region.as_deref());
            let name = known.map_or_else(|| format!("m{}", number[..end].replace('.', "-")), |known| known.0.clone());
            let takes = |(name, _): &mut (String, String)| known.is_some_and(|known| known.1.contains(name));
            chain.push((name, &number[..end], rest.extract_if(.., takes).collect()));
        }
        if own_number.is_none() {
            chain.push((code.clone(), number, Vec::new()));
        }
        if !rest.is_empty() {
            chain.push((GROUP.to_owned(), number, rest));
        }
        chain.into_iter().fold(None, |parent, (name, section, attributes)| {
            let id = HeadingId(self.headings.len() as u32);
            let heading = *made.entry((parent, name.clone(), attributes.clone())).or_insert(id);
            if heading == id {
                let words = section::split_name(&name).map(|(_, words)| words);
                let title = words.unwrap_or_else(|| if name == GROUP { String::new() } else { name.clone() });
                let section = section.to_owned();
                self.add_heading(Heading {
                    section,
                    ..Heading::new(id, backbone, element, parent, name, title, attributes)
                });
            }
            Some(heading)
        })
    }
}

#[cfg(test)]
mod tests {
    use super::section_in;

    #[test]
    fn codes_give_their_sections() {
        assert_eq!(section_in("ich_3.2.s.1").unwrap(), "3.2.S.1");
        assert_eq!(section_in("jp_m1.13.4.1").unwrap(), "1.13.4.1");
        assert_eq!([section_in("100000164024"), section_in("us_form_type_2x"), section_in("ich_")], [None, None, None]);
    }
}
