//! Cumulative backbones: which leaves restate an earlier document, and which documents vanish.
//!
//! Tools differ in whether a restated leaf keeps its ID, operation and `modified-file`, so none of
//! those decides. A restatement names the same file at the same position.

use std::collections::{HashMap, HashSet};

use super::{BackboneKind, Dossier, HeadingId, LeafId, Operation, SequenceId};

/// The documents of earlier sequences, by each path and checksum that they were stated with.
#[derive(Default)]
pub(super) struct Statements {
    by_path: HashMap<String, Vec<LeafId>>,
    by_checksum: HashMap<String, Vec<LeafId>>,
}

fn remember(index: &mut HashMap<String, Vec<LeafId>>, key: &str, document: LeafId) {
    match index.get_mut(key) {
        Some(documents) if documents.contains(&document) => {}
        Some(documents) => documents.push(document),
        None if key.is_empty() => {}
        None => drop(index.insert(key.to_owned(), vec![document])),
    }
}

impl Dossier {
    pub(super) fn match_restatements(&mut self, sequence: SequenceId, known: &mut Statements) {
        self.match_headings(sequence);
        let mut unmatched: Vec<LeafId> = self[sequence].leaves().filter(|&leaf| !self.names_backbone(leaf)).collect();
        // Leaves that kept their ID go first, for when several leaves name one file.
        for needs_same_id in [true, false] {
            unmatched.retain(|&leaf| {
                let document = self.same_document(leaf, known, needs_same_id);
                !self.restate(leaf, document)
            });
        }
        let ending = unmatched.iter().filter(|&&leaf| self[leaf].operation.is_some_and(Operation::ends_target));
        let ending: HashSet<LeafId> =
            ending.filter_map(|&leaf| Some(self.origin(self[leaf].history.target?))).collect();
        for leaf in unmatched {
            let document = self.flawed_restatement(leaf, known, &ending);
            self.restate(leaf, document);
        }
        for leaf in self[sequence].leaves().filter(|&leaf| self[leaf].operation != Some(Operation::Delete)) {
            remember(&mut known.by_path, &self[leaf].reference.path, self.origin(leaf));
            if !self.is_restated(leaf) {
                remember(&mut known.by_checksum, &self.leaf_text(leaf, "checksum").to_lowercase(), leaf);
            }
        }
    }

    fn restate(&mut self, leaf: LeafId, document: Option<LeafId>) -> bool {
        let Some(document) = document else { return false };
        self[leaf].history.origin = document;
        self[document].history.restatements.push(leaf);
        true
    }

    /// Whether `leaf` could restate `document`: it does not modify it, and no other leaf restates it.
    fn may_restate(&self, leaf: LeafId, document: LeafId) -> bool {
        let modifies_it = self[leaf].operation != Some(Operation::New)
            && self[leaf].history.target.map(|target| self.origin(target)) == Some(document);
        let carries_on =
            self[leaf].operation == self[document].operation && self[leaf].operation == Some(Operation::Append);
        (!modifies_it || carries_on) && !self.is_stated_in(document, self[leaf].sequence)
    }

    fn same_document(&self, leaf: LeafId, known: &Statements, needs_same_id: bool) -> Option<LeafId> {
        if self[leaf].operation == Some(Operation::Delete) {
            let earlier = self.history(self[leaf].history.target?).ended_by?;
            return (self[earlier].operation == Some(Operation::Delete) && self.may_restate(leaf, earlier))
                .then_some(earlier);
        }
        let candidates = known.by_path.get(&self[leaf].reference.path)?.iter().copied().filter(|&document| {
            let latest = self.statement_as_of(document, self[leaf].sequence);
            self.may_restate(leaf, document)
                && [document, latest].iter().any(|&statement| self.position(statement) == self.position(leaf))
                && (!needs_same_id || self.leaf_text(latest, "ID") == self.leaf_text(leaf, "ID"))
        });
        let (current, ended): (Vec<LeafId>, Vec<LeafId>) =
            candidates.partition(|&document| self[document].history.ended_by.is_none());
        // A new `replace` may well bring back the file of an ended document. That restates nothing.
        let replaces_current = self[leaf].operation == Some(Operation::Replace)
            && self[leaf].history.target.is_some_and(|target| self.history(target).ended_by.is_none());
        current.first().or(ended.last().filter(|_| !replaces_current && !needs_same_id)).copied()
    }

    /// A document that would otherwise vanish, and that `leaf` restates with a wrong position or a
    /// wrong reference. Seeing it as the same document keeps that fault to one finding.
    fn flawed_restatement(&self, leaf: LeafId, known: &Statements, ending: &HashSet<LeafId>) -> Option<LeafId> {
        if self[leaf].operation == Some(Operation::Delete) {
            return None;
        }
        let would_vanish = |document: &LeafId| {
            self[*document].history.ended_by.is_none()
                && !ending.contains(document)
                && self.may_restate(leaf, *document)
        };
        let same_file = known.by_path.get(&self[leaf].reference.path).into_iter().flatten();
        let same_content =
            known.by_checksum.get(&self.leaf_text(leaf, "checksum").to_lowercase()).into_iter().flatten();
        let in_place = same_content.filter(|&&document| self.position(document) == self.position(leaf));
        same_file.chain(in_place).copied().find(would_vanish)
    }

    fn match_headings(&mut self, sequence: SequenceId) {
        let Some(previous) = self.previous(sequence) else { return };
        let earlier: HashMap<&str, HeadingId> =
            self[previous].headings().map(|id| (self[id].position.as_str(), self[id].origin)).collect();
        let origins: Vec<_> =
            self[sequence].headings().filter_map(|id| Some((id, *earlier.get(self[id].position.as_str())?))).collect();
        for (heading, origin) in origins {
            self[heading].origin = origin;
        }
    }

    /// Finds the documents that the previous sequence listed and this one neither lists nor ends.
    /// Each leaf in `astray` modifies nothing, and is taken to mean one of them at its position.
    pub(super) fn find_dropped(&mut self, sequence: SequenceId, astray: &[LeafId]) {
        let Some(previous) = self.previous(sequence) else { return };
        // An absent sequence between the two may have ended any document.
        if self[previous].number.zip(self[sequence].number).is_some_and(|(before, now)| now.saturating_sub(before) > 1)
        {
            return;
        }
        let is_readable = |kind| {
            let backbone = if kind == BackboneKind::Index { self[sequence].index } else { self[sequence].regional };
            backbone.is_some_and(|backbone| self.is_well_formed(backbone))
        };
        let mut dropped: Vec<LeafId> = self[previous]
            .leaves()
            .filter(|&leaf| is_readable(self[self[leaf].backbone].kind) && !self.names_backbone(leaf))
            .filter(|&leaf| self.state_as_of(leaf, sequence).is_current() && !self.is_stated_in(leaf, sequence))
            .collect();
        for &leaf in astray.iter().filter(|&&leaf| self[leaf].operation != Some(Operation::Append)).collect::<Vec<_>>()
        {
            let named = self[leaf].history.target.map(|target| self.origin(target));
            let find = |fits: &dyn Fn(LeafId) -> bool| dropped.iter().position(|&other| fits(other));
            let in_place = |other| self.position(other) == self.position(leaf);
            let meant = find(&|other| Some(self.origin(other)) == named)
                .or_else(|| {
                    find(&|other| in_place(other) && self.leaf_text(other, "title") == self.leaf_text(leaf, "title"))
                })
                .or_else(|| find(&in_place));
            if let Some(index) = meant {
                let document = self.origin(dropped.remove(index));
                self[document].history.ended_by = Some(leaf);
            }
        }
        self[sequence].dropped = dropped;
    }
}
