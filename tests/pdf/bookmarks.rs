//! Every bookmark must be listed, above all the faulty ones.

use ectd_rules::internal::formats::pdf::{Link, Pdf, Place, Target};

use super::facts;

fn outline(entries: &str) -> Pdf {
    facts(&format!(
        "pages: 2, catalog: '/Outlines << /First @item >> /Dests << /known [@page2 /Fit] >>',
         objects: {{ item: '<< {entries} >>' }}"
    ))
}

fn only(entries: &str) -> Link {
    let mut links = outline(entries).links;
    assert_eq!(links.len(), 1, "{entries}");
    links.remove(0)
}

#[test]
fn each_kind_of_destination_and_action_is_kept() {
    let named = |name: &str| Some(Place::Named(name.as_bytes().into()));
    let file = || Target::File("a.pdf".into());
    for (entries, action, target, place) in [
        ("/Dest (unknown)", "GoTo", Target::ThisFile, named("unknown")),
        ("/Dest /known", "GoTo", Target::ThisFile, named("known")),
        ("/Dest []", "GoTo", Target::ThisFile, Some(Place::Nowhere)),
        ("/A << /S /URI /URI (https://example.org) >>", "URI", Target::Uri("https://example.org".into()), None),
        ("/A << /S /Launch /F (a.pdf) >>", "Launch", file(), None),
        ("/A << /S /GoToR /F (a.pdf) /D [4 /Fit] >>", "GoToR", file(), Some(Place::Page(5))),
        ("/Title (Idle)", "", Target::None, None),
    ] {
        let link = only(entries);
        let found = (link.action, link.target, link.destination.map(|destination| destination.place));
        assert_eq!(found, (action, target, place), "{entries}");
    }
}

#[test]
fn a_named_destination_leads_to_its_page() {
    assert_eq!(outline("/Dest /known").destinations[&b"known"[..]].place, Place::Page(2));
}

#[test]
fn a_circle_is_followed_once() {
    assert_eq!(&*only("/Title (Again) /Next @item /First @item").title, "Again");
}

#[test]
fn titles_are_decoded() {
    for (written, title) in [("<80E9A0>", "•é€"), ("<FEFF0041004200>", "AB"), ("<FEFFD842DFB77530>", "𠮷田")] {
        assert_eq!(&*only(&format!("/Title {written}")).title, title);
    }
}

#[test]
fn repeated_titles_keep_their_order_and_depth() {
    let pdf = facts(
        "bookmarks: [{ title: 表, open: true }, { title: 表, depth: 2 }, { title: 表, depth: 3 }, { title: 表 }]",
    );
    let found: Vec<_> =
        pdf.links.iter().map(|link| (&*link.title, link.depth, link.has_children, link.is_open)).collect();
    assert_eq!(
        found,
        [("表", 1, true, true), ("表", 2, true, false), ("表", 3, false, false), ("表", 1, false, false)]
    );
    assert_eq!(pdf.page_mode.as_deref(), Some("UseOutlines"));
}
