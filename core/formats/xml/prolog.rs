//! What comes before the root element. It is read leniently, so that it survives later faults.

use quick_xml::Reader;
use quick_xml::events::Event;

use super::{Span, is_space, leading_name, split_quoted};

#[derive(Clone, Debug, Default)]
pub struct Prolog {
    pub declaration: Option<Span>,
    pub doctype: Option<Doctype>,
    pub stylesheets: Vec<Stylesheet>,
}

#[derive(Clone, Debug)]
pub struct Doctype {
    pub name: String,
    pub system_id: Option<String>,
    pub internal_subset: Option<String>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct Stylesheet {
    pub href: String,
    pub span: Span,
}

impl Prolog {
    pub(super) fn read(text: &str) -> Prolog {
        let mut prolog = Prolog::default();
        let mut reader = Reader::from_str(text);
        loop {
            let start = reader.buffer_position() as usize;
            let event = reader.read_event();
            let markup = text.get(start..reader.buffer_position() as usize).unwrap_or_default();
            let span = Span::at(start, markup.len());
            match event {
                Ok(Event::Decl(_)) => prolog.declaration = prolog.declaration.or(Some(span)),
                Ok(Event::DocType(_)) if prolog.doctype.is_none() => prolog.doctype = Doctype::read(markup, span),
                Ok(Event::PI(instruction)) if instruction.target() == "xml-stylesheet" => {
                    let href = pseudo_attribute(markup, "href").map_or("", |(href, _)| href);
                    let href = quick_xml::escape::unescape(href).unwrap_or(href.into()).into_owned();
                    prolog.stylesheets.push(Stylesheet { href, span });
                }
                Ok(Event::Start(_) | Event::Empty(_) | Event::Eof) | Err(_) => return prolog,
                Ok(_) => {}
            }
        }
    }
}

impl Doctype {
    fn read(markup: &str, span: Span) -> Option<Doctype> {
        let body = markup.get("<!DOCTYPE".len()..)?.trim_start();
        let name = leading_name(body);
        let mut rest = body[name.len()..].trim_start();
        rest = rest[leading_name(rest).len()..].trim_start();
        // After either SYSTEM or PUBLIC, the system identifier is the last literal.
        let mut system_id = None;
        while let Some((literal, after)) = split_quoted(rest) {
            system_id = Some(literal.to_owned());
            rest = after.trim_start();
        }
        let subset = rest.strip_prefix('[').and_then(|subset| subset.rsplit_once(']'));
        let internal_subset = subset.map(|(subset, _)| subset.to_owned());
        Some(Doctype { name: name.to_owned(), system_id, internal_subset, span })
    }
}

/// The value of `name="value"` in a processing instruction, and the span of the whole pair.
pub(super) fn pseudo_attribute<'a>(markup: &'a str, name: &str) -> Option<(&'a str, Span)> {
    markup.match_indices(name).find_map(|(start, _)| {
        let assigned = markup[start + name.len()..].trim_start().strip_prefix('=')?;
        let (value, rest) = split_quoted(assigned.trim_start())?;
        markup[..start].ends_with(is_space).then(|| (value, Span::at(start, markup.len() - rest.len() - start)))
    })
}
