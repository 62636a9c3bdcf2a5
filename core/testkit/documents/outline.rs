//! Turns a list of bookmarks into the linked tree that a PDF holds.

use anyhow::{Result, ensure};
use serde::Deserialize;

use super::pdf::Names;
use super::text;
use crate::testkit::edit::expand_repeats;

#[derive(Debug, Clone, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Bookmark {
    title: Option<String>,
    depth: Option<usize>,
    open: bool,
    entries: Option<String>,
}

/// The root, whose object number is `root`, and then each bookmark.
pub(super) fn objects(bookmarks: &[Bookmark], root: usize, names: &Names) -> Result<Vec<String>> {
    // Node 0 is the root, and node 1 the first bookmark.
    let mut children: Vec<Vec<usize>> = vec![Vec::new(); bookmarks.len() + 1];
    let mut entries = vec!["/Type /Outlines".to_owned()];
    let mut ancestors = vec![0];
    for (node, bookmark) in (1..).zip(bookmarks) {
        let depth = bookmark.depth.unwrap_or(1);
        ensure!((1..=ancestors.len()).contains(&depth), "bookmark {node} has no parent at the depth above {depth}");
        ancestors.truncate(depth);
        let parent = ancestors[depth - 1];
        let title = bookmark.title.as_deref().map_or_else(|| format!("Bookmark {node}"), expand_repeats);
        let own = names.resolve(bookmark.entries.as_deref().unwrap_or("/Dest [@page1 /XYZ null null null]"))?;
        entries.push(format!("/Title {} /Parent {} 0 R", text::string(&title), root + parent));
        if let Some(&previous) = children[parent].last() {
            entries[previous] += format!(" /Next {} 0 R", root + node).as_str();
            entries[node] += format!(" /Prev {} 0 R", root + previous).as_str();
        }
        entries[node] += format!(" {own}").as_str();
        children[parent].push(node);
        ancestors.push(node);
    }
    // How many descendants each node shows.
    let mut shown = vec![0; entries.len()];
    for node in (0..entries.len()).rev() {
        let (Some(first), Some(last)) = (children[node].first(), children[node].last()) else { continue };
        let count: usize = children[node].iter().map(|&child| 1 + shown[child]).sum();
        let is_open = node == 0 || bookmarks[node - 1].open;
        shown[node] = if is_open { count } else { 0 };
        let sign = if is_open { "" } else { "-" };
        entries[node] +=
            format!(" /First {} 0 R /Last {} 0 R /Count {sign}{count}", root + first, root + last).as_str();
    }
    Ok(entries.iter().map(|entries| format!("<< {entries} >>")).collect())
}
