//! Links, bookmarks and destinations.

use hayro_syntax::object::{self, Array, Dict, MaybeRef, Name, Object};

use super::objects::{self, Visited};
use super::{Reader, budget};

/// A link annotation or a bookmark, with one of its actions.
pub struct Link {
    /// The page of a link annotation.
    pub page: Option<u32>,
    /// The level of a bookmark, from 1. It is 0 for a link annotation.
    pub depth: u32,
    pub title: Box<str>,
    pub has_children: bool,
    /// Whether a bookmark shows its children when the document opens.
    pub is_open: bool,
    /// How many actions there are in all, and which of them this is, from 0.
    pub action_count: u16,
    pub action_index: u16,
    /// The action's type. A plain destination is `GoTo`.
    pub action: &'static str,
    pub target: Target,
    pub destination: Option<Destination>,
}

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub enum Target {
    #[default]
    None,
    ThisFile,
    File(Box<str>),
    Uri(Box<str>),
}

#[derive(Debug, Clone, PartialEq)]
pub struct Destination {
    pub place: Place,
    pub view: View,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Place {
    /// From 1. It may lie beyond the last page.
    Page(u32),
    Named(Box<[u8]>),
    /// A page object that is not in the document, or no page at all.
    Nowhere,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum View {
    InheritZoom,
    Zoom(f32),
    Fit(&'static str),
}

const FITS: [&str; 7] = ["Fit", "FitH", "FitV", "FitR", "FitB", "FitBH", "FitBV"];
const ACTIONS: [&str; 16] = [
    "GoTo",
    "GoToR",
    "Launch",
    "URI",
    "JavaScript",
    "Named",
    "GoToE",
    "Thread",
    "Sound",
    "Movie",
    "Rendition",
    "GoTo3DView",
    "Hide",
    "SubmitForm",
    "ResetForm",
    "ImportData",
];
/// The most actions that are followed from one trigger.
const CHAIN_LIMIT: usize = 256;

fn known(names: &[&'static str], name: &[u8]) -> Option<&'static str> {
    names.iter().copied().find(|known| known.as_bytes() == name)
}

/// An action and those that it chains by `Next`, in order.
fn chain<'a>(first: Option<Dict<'a>>) -> Vec<Dict<'a>> {
    if first.as_ref().is_none_or(|action| !action.contains_key("Next")) {
        return Vec::from_iter(first);
    }
    let (mut pending, mut actions, mut visited) = (Vec::from_iter(first), Vec::new(), Visited::default());
    while let Some(action) = pending.pop().filter(|_| actions.len() < CHAIN_LIMIT && !budget::is_spent()) {
        if visited.is_new(&action) {
            let first_next = pending.len();
            pending.extend(action.get::<Dict>("Next").into_iter().chain(objects::dictionaries(&action, "Next")));
            pending[first_next..].reverse();
            actions.push(action);
        }
    }
    actions
}

impl<'a> Reader<'a> {
    pub(super) fn destination(&self, written: Object) -> Destination {
        let named = |name: &[u8]| Destination { place: Place::Named(name.into()), view: View::InheritZoom };
        match written {
            Object::Name(name) => named(&name),
            Object::String(name) => named(&name),
            Object::Array(parts) => self.explicit_destination(&parts),
            Object::Dict(wrapper) => self.explicit_destination(&wrapper.get::<Array>("D").unwrap_or_default()),
            _ => self.explicit_destination(&Array::default()),
        }
    }

    fn explicit_destination(&self, array: &Array) -> Destination {
        let mut parts = array.raw_iter();
        let place = match parts.next() {
            Some(MaybeRef::Ref(page)) => {
                self.page_numbers.get(&page.obj_number).copied().map_or(Place::Nowhere, Place::Page)
            }
            Some(MaybeRef::NotRef(Object::Number(index))) => {
                u32::try_from(index.as_i64().saturating_add(1)).map_or(Place::Nowhere, Place::Page)
            }
            _ => Place::Nowhere,
        };
        let fit =
            if let Some(MaybeRef::NotRef(Object::Name(kind))) = parts.next() { known(&FITS, &kind) } else { None };
        let view = match (fit, parts.nth(2)) {
            (Some(fit), _) => View::Fit(fit),
            (None, Some(MaybeRef::NotRef(Object::Number(zoom)))) if zoom.as_f32() != 0.0 => View::Zoom(zoom.as_f32()),
            (None, _) => View::InheritZoom,
        };
        Destination { place, view }
    }

    /// Notes what is active in an action and its chain, and returns them with their types.
    pub(super) fn scan_actions(
        &mut self,
        first: Option<Dict<'a>>,
        holder: &'static str,
        page: Option<u32>,
    ) -> Vec<(&'static str, Dict<'a>)> {
        let typed = |action: Dict<'a>| {
            budget::charge_for(&action);
            (action.get::<Name>("S").and_then(|kind| known(&ACTIONS, &kind)).unwrap_or("Other"), action)
        };
        let actions: Vec<_> = chain(first).into_iter().map(typed).collect();
        for (kind, _) in &actions {
            match *kind {
                "JavaScript" => self.note_feature("javascript", holder, page),
                "Sound" | "Movie" | "Rendition" => self.note_feature("multimedia", holder, page),
                _ => {}
            }
        }
        actions
    }

    /// Notes what is active in the actions that events trigger.
    pub(super) fn scan_triggers(&mut self, owner: &Dict<'a>, holder: &'static str, page: Option<u32>) {
        let Some(triggers) = owner.get::<Dict>("AA") else { return };
        for event in triggers.keys().take_while(|_| budget::charge(128)) {
            self.scan_actions(triggers.get(&*event), holder, page);
        }
    }

    /// Adds one link for each action of a link annotation or a bookmark.
    pub(super) fn read_link(&mut self, owner: &Dict<'a>, page: Option<u32>, depth: u32) {
        let actions = self.scan_actions(owner.get("A"), if depth == 0 { "link" } else { "bookmark" }, page);
        let mut steps: Vec<_> =
            actions.iter().map(|(kind, action)| (*kind, target(kind, action), action.get::<Object>("D"))).collect();
        if steps.is_empty() {
            steps.push(match owner.get::<Object>("Dest").filter(|written| !matches!(written, Object::Null(_))) {
                Some(written) => ("GoTo", Target::ThisFile, Some(written)),
                None => ("", Target::None, None),
            });
        }
        let title = if depth == 0 { String::new() } else { objects::text(owner, "Title").unwrap_or_default() };
        let action_count = steps.iter().filter(|step| !step.0.is_empty()).count() as u16;
        for ((action, target, written), action_index) in steps.into_iter().zip(0..) {
            let written = written.or_else(|| (target == Target::ThisFile).then_some(Object::Null(object::Null)));
            let href = if let Target::File(href) | Target::Uri(href) = &target { href.len() } else { 0 };
            budget::charge(title.len() + href);
            self.pdf.links.push(Link {
                page,
                depth,
                title: title.as_str().into(),
                has_children: depth > 0 && owner.contains_key("First"),
                is_open: depth > 0 && owner.get::<i32>("Count").is_some_and(|count| count > 0),
                action_count,
                action_index,
                action,
                destination: written
                    .filter(|_| matches!(action, "GoTo" | "GoToR"))
                    .map(|written| self.destination(written)),
                target,
            });
        }
    }

    pub(super) fn read_bookmarks(&mut self) {
        let first = self.catalog.get::<Dict>("Outlines").and_then(|outlines| outlines.get::<Dict>("First"));
        let (mut pending, mut visited) = (Vec::from_iter(first.map(|item| (item, 1))), Visited::default());
        while let Some((item, depth)) = pending.pop() {
            if visited.is_new(&item) && budget::charge_for(&item) {
                self.read_link(&item, None, depth);
                pending.extend(item.get::<Dict>("Next").map(|next| (next, depth)));
                pending.extend(item.get::<Dict>("First").map(|child| (child, depth + 1)));
            }
        }
    }
}

fn target(kind: &str, action: &Dict) -> Target {
    let file =
        || action.get::<Object>("F").or_else(|| action.get::<Dict>("Win")?.get("F")).and_then(objects::file_path);
    match kind {
        "GoTo" => Target::ThisFile,
        "GoToR" | "Launch" => file().map_or(Target::None, |path| Target::File(path.into())),
        "URI" => action
            .get::<object::String>("URI")
            .map_or(Target::None, |uri| Target::Uri(objects::decode_system_text(&uri).into())),
        _ => Target::None,
    }
}
