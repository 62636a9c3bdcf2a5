//! The lifecycle: which leaf modifies which, and what is current as of each sequence.
//!
//! A document is known by its first statement, its origin. Only cumulative backbones state a
//! document more than once.

use super::cumulative::Statements;
use super::reference::Reference;
use super::{ContextId, Dossier, Format, LeafId, Operation, SequenceId};

pub struct History {
    /// Where `modified-file` leads.
    pub reference: Reference,
    pub target: Option<LeafId>,
    pub origin: LeafId,
    /// On an origin: the later leaves that restate it.
    pub restatements: Vec<LeafId>,
    /// On an origin: the leaves that append to it, replace it or delete it.
    pub modified_by: Vec<LeafId>,
    /// On an origin: the first leaf that took it out of the current view.
    pub ended_by: Option<LeafId>,
    /// The contexts of use that gave it another priority number.
    pub reordered_by: Vec<ContextId>,
}

impl History {
    pub(super) fn of(leaf: LeafId) -> Self {
        Self {
            reference: Reference::default(),
            target: None,
            origin: leaf,
            restatements: Vec::new(),
            modified_by: Vec::new(),
            ended_by: None,
            reordered_by: Vec::new(),
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum State {
    Current,
    /// Current, and appended to.
    Appended,
    Replaced,
    Deleted,
    /// A `delete` leaf, which is an instruction and no document.
    Deletion,
}

impl State {
    pub fn name(self) -> &'static str {
        match self {
            Self::Current => "current",
            Self::Appended => "appended",
            Self::Replaced => "replaced",
            Self::Deleted => "deleted",
            Self::Deletion => "deletion",
        }
    }

    pub fn is_current(self) -> bool {
        matches!(self, Self::Current | Self::Appended)
    }
}

impl Dossier {
    pub(super) fn resolve_lifecycle(&mut self) {
        let mut statements = Statements::default();
        for sequence in self.sequence_ids() {
            if self[sequence].format == Format::V4 {
                self.apply_contexts(sequence);
                continue;
            }
            for leaf in self[sequence].leaves() {
                (self[leaf].history.reference, self[leaf].history.target) = self.find_target(leaf);
            }
            if self.cumulative {
                self.match_restatements(sequence, &mut statements);
            }
            let mut astray = Vec::new();
            for leaf in self[sequence].leaves() {
                if !self.is_restated(leaf) && !self.apply(leaf) {
                    astray.push(leaf);
                }
            }
            if self.cumulative {
                self.find_dropped(sequence, &astray);
            }
        }
    }

    /// Carries out a leaf's operation. Returns false if it should have had an effect and had none.
    fn apply(&mut self, id: LeafId) -> bool {
        let leaf = &self[id];
        let (operation, target) = match (leaf.operation, leaf.history.target) {
            (Some(Operation::New), _) => return self.modified_file(id).is_empty(),
            (Some(operation), Some(target)) => (operation, target),
            _ => return false,
        };
        let document = self.origin(target);
        let in_time = match operation {
            Operation::Append => self[target].sequence <= leaf.sequence && target != id,
            _ => self[target].sequence < leaf.sequence,
        };
        // A target that stands elsewhere and is still listed was most likely named by mistake.
        let mistaken = self.position(document) != self.position(id)
            && self.is_stated_in(document, leaf.sequence)
            && operation.ends_target();
        if !in_time || mistaken {
            return false;
        }
        let was_current =
            self[document].history.ended_by.is_none() && self[document].operation != Some(Operation::Delete);
        self[document].history.modified_by.push(id);
        if was_current && operation.ends_target() {
            self[document].history.ended_by = Some(id);
        }
        was_current
    }

    pub fn origin(&self, id: LeafId) -> LeafId {
        self[id].history.origin
    }

    pub fn is_restated(&self, id: LeafId) -> bool {
        self.origin(id) != id
    }

    /// The leaves that a leaf modifies. Only a context of use can have several.
    pub fn targets(&self, id: LeafId) -> Vec<LeafId> {
        match self[id].context {
            Some(context) => self[context].targets.iter().filter_map(|target| target.leaf()).collect(),
            None => Vec::from_iter(self[id].history.target),
        }
    }

    /// What is known about the document that a leaf states.
    pub fn history(&self, id: LeafId) -> &History {
        &self[self.origin(id)].history
    }

    /// The latest statement of a leaf's document up to a sequence.
    pub fn statement_as_of(&self, id: LeafId, sequence: SequenceId) -> LeafId {
        let restatements = &self.history(id).restatements;
        let known = restatements.partition_point(|&later| self[later].sequence <= sequence);
        known.checked_sub(1).map_or(self.origin(id), |last| restatements[last])
    }

    pub(super) fn is_stated_in(&self, id: LeafId, sequence: SequenceId) -> bool {
        self[self.statement_as_of(id, sequence)].sequence == sequence
    }

    pub fn state_as_of(&self, id: LeafId, sequence: SequenceId) -> State {
        let history = self.history(id);
        let happened = |leaf: &LeafId| self[*leaf].sequence <= sequence;
        let appends = |leaf: &LeafId| self[*leaf].operation == Some(Operation::Append);
        match history.ended_by.filter(happened) {
            _ if self[id].operation == Some(Operation::Delete) => State::Deletion,
            Some(ender) if self[ender].operation == Some(Operation::Delete) => State::Deleted,
            Some(_) => State::Replaced,
            None if history.modified_by.iter().any(|leaf| happened(leaf) && appends(leaf)) => State::Appended,
            None => State::Current,
        }
    }

    /// The first statement of each document filed up to a sequence. Backbones are no documents.
    pub fn documents_as_of(&self, sequence: SequenceId) -> impl Iterator<Item = LeafId> {
        let is_document = |&id: &LeafId| {
            !self.is_restated(id) && self[id].operation != Some(Operation::Delete) && !self.names_backbone(id)
        };
        (0..self[sequence].leaves.end).map(LeafId).filter(is_document)
    }

    pub fn current_as_of(&self, sequence: SequenceId) -> impl Iterator<Item = LeafId> {
        self.documents_as_of(sequence).filter(move |&id| self.state_as_of(id, sequence).is_current())
    }
}
