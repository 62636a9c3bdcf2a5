//! The members of links and bookmarks.

use super::pdfs::zoom_name;
use super::{Node, members};
use crate::dossier::pdf::Arrival;
use crate::dossier::{Dossier, FileId};
use crate::formats::pdf::{Link, Place, Target};

members! { LINK |d, Node::Link(id, index)|
    /// `link` for a link annotation, or `bookmark`.
    kind -> "text" = if link(d, id, index).depth == 0 { "link" } else { "bookmark" };
    /// The page that a link annotation is on.
    page -> "page?" = link(d, id, index).page.map(|page| Node::Page(id, page));
    /// The title of a bookmark.
    title -> "text" = &*link(d, id, index).title;
    /// The number of characters in that title.
    title_length -> "int" = link(d, id, index).title.chars().count();
    /// The level of a bookmark, from 1. It is 0 for a link annotation.
    depth -> "int" = link(d, id, index).depth;
    /// Whether a bookmark has others below it.
    has_children -> "bool" = link(d, id, index).has_children;
    /// Whether a bookmark shows those when the document opens.
    expanded -> "bool" = link(d, id, index).is_open;
    /// `GoTo` (also a plain destination), `GoToR`, `Launch`, `URI`, `JavaScript`, `Named` and so on. Empty if it does nothing.
    action -> "text" = link(d, id, index).action;
    /// How many actions it chains. `each: link` visits each of them.
    action_count -> "int" = u32::from(link(d, id, index).action_count);
    /// Whether this is a later action of a chain.
    chained -> "bool" = link(d, id, index).action_index > 0;
    /// The path or URI as it is stored. Empty for a place in the same file.
    href -> "text" = match &link(d, id, index).target { Target::File(written) | Target::Uri(written) => &**written, _ => "" };
    /// The name of its destination, if it has a named one.
    destination -> "text?" = link(d, id, index).destination.as_ref().and_then(|destination| match &destination.place {
        Place::Named(name) => Some(String::from_utf8_lossy(name).into_owned()),
        _ => None,
    });
    /// How far it could be followed: as a leaf's `reach`, and `web`, `no-page` or `no-destination`. `unreadable` is a PDF that does not open, and `none` an action that leads nowhere.
    reach -> "text" = arrival(d, id, index).reach.name();
    /// Where it leads, from below the application folder.
    target_path -> "text" = arrival(d, id, index).path;
    /// The file that it leads to, which may be its own.
    target_file -> "file?" = arrival(d, id, index).file;
    /// The page that it leads to, also where there is no such page.
    target_page -> "int?" = arrival(d, id, index).page;
    /// Whether `target_path` lies in another sequence.
    leaves_sequence -> "bool" = arrival(d, id, index).path.split('/').next().is_some_and(|first| !first.is_empty() && first != d[d[id].sequence].name);
    /// Where the file is missing: one whose path differs only in case or Unicode form.
    meant_file -> "file?" = d.file_spelt_like(arrival(d, id, index).path);
    /// Where the file is missing: whether a leaf names it too.
    target_has_leaf -> "bool" = d.is_awaited(arrival(d, id, index).path);
    /// `inherit`, a percentage such as `150%`, or a mode such as `Fit` or `FitH`. Absent where no destination is known.
    zoom -> "text?" = arrival(d, id, index).view.map(zoom_name);
    /// The PDF that holds it.
    pdf -> "pdf" = Node::Pdf(id);
    /// The file that holds it.
    file -> "file" = id;
    /// The sequence that holds it.
    sequence -> "sequence" = d[id].sequence;
}

fn link(dossier: &Dossier, id: FileId, index: u32) -> &Link {
    &dossier.opened_pdf(id).links[index as usize]
}

fn arrival(dossier: &Dossier, id: FileId, index: u32) -> Arrival<'_> {
    dossier.arrival(id, link(dossier, id, index))
}

impl Dossier {
    /// The links and bookmarks of a PDF, with each chained action.
    pub(super) fn links(&self, id: FileId) -> impl Iterator<Item = Node> + use<> {
        (0..self.opened_pdf(id).links.len() as u32).map(move |index| Node::Link(id, index))
    }

    /// The links and bookmarks of other PDFs that lead to a file.
    pub(super) fn links_to(&self, target: FileId) -> Vec<Node> {
        let leads_there =
            |node: &Node| matches!(*node, Node::Link(id, index) if arrival(self, id, index).file == Some(target));
        self.linking_files(target).iter().flat_map(|&from| self.links(from)).filter(leads_there).collect()
    }
}
