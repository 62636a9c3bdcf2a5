//! Contexts of use: what each does, and to what.

use super::headings::Made;
use super::{Content, elements_named, stated, unversioned};
use crate::dossier::reference::Reach;
use crate::dossier::{BackboneId, ContextId, Dossier, LeafId, Operation, SequenceId};
use crate::formats::xml::ElementId;

/// The namespace of references to 3.2.2 leaves, without its version.
const LEAF_NAMESPACE: &str = "2.16.840.1.113883.3.989.2.2.1.13";

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Action {
    Add,
    Replace,
    Suspend,
    Reorder,
}

impl Action {
    pub fn name(self) -> &'static str {
        match self {
            Self::Add => "add",
            Self::Replace => "replace",
            Self::Suspend => "suspend",
            Self::Reorder => "reorder",
        }
    }
}

pub struct Context {
    pub backbone: BackboneId,
    pub element: ElementId,
    /// A UUID as written, or a reference to a 3.2.2 leaf.
    pub id: String,
    pub action: Action,
    pub priority: Option<u32>,
    /// A reordering has none.
    pub leaf: Option<LeafId>,
    /// What it replaces, suspends or reorders.
    pub targets: Vec<Mention>,
    pub document: Option<Mention>,
    /// An earlier context that was added with the same identifier.
    pub namesake: Option<ContextId>,
    /// An active leaf that has its priority number in its group.
    pub rival: Option<LeafId>,
}

/// An `id` element that names a context, a document or a 3.2.2 leaf.
pub struct Mention {
    pub element: ElementId,
    pub id: String,
    pub is_leaf_reference: bool,
    pub reach: Reach,
    pub found: Content,
}

impl Mention {
    pub fn leaf(&self) -> Option<LeafId> {
        if let Content::Leaf(leaf) = self.found { Some(leaf) } else { None }
    }
}

impl Dossier {
    pub(in crate::dossier) fn read_contexts(&mut self, backbone: BackboneId) {
        let Ok(tree) = &self.document(backbone).tree else { return };
        let elements: Vec<ElementId> = elements_named(tree, "contextOfUse").collect();
        let (first, mut made) = (self.contexts.len() as u32, Made::new());
        for element in elements {
            self.add_context(backbone, element, &mut made);
        }
        let sequence = self[backbone].sequence;
        self[sequence].contexts = first..self.contexts.len() as u32;
    }

    fn add_context(&mut self, backbone: BackboneId, element: ElementId, made: &mut Made) {
        let (id, tree) = (ContextId(self.contexts.len() as u32), self.tree(backbone));
        let mention = |element, is_document| self.mention(backbone, element, is_document);
        let own = tree.child(element, "id").map(|element| mention(element, false));
        let document = tree.first(element, "derivedFrom/documentReference/id").map(|element| mention(element, true));
        let replaced = tree.select(element, "replacementOf/relatedContextOfUse/id");
        let component = tree[element].parent.unwrap_or(element);
        let is_known = own.as_ref().is_some_and(|own| own.leaf().is_some());
        let updates_priority = !stated(tree, component, "priorityNumber", "updateMode").is_empty();
        let is_bare = document.is_none() && replaced.is_empty();
        let action = match stated(tree, element, "statusCode", "code") {
            "suspended" => Action::Suspend,
            _ if is_known && updates_priority || is_bare && (is_known || updates_priority) => Action::Reorder,
            _ if replaced.is_empty() => Action::Add,
            _ => Action::Replace,
        };
        let own_id = own.as_ref().map(|own| own.id.clone()).unwrap_or_default();
        let adds = matches!(action, Action::Add | Action::Replace);
        let mut context = Context {
            backbone,
            element,
            action,
            priority: stated(tree, component, "priorityNumber", "value").parse().ok(),
            leaf: None,
            targets: if adds {
                replaced.into_iter().map(|id| mention(id, false)).collect()
            } else {
                Vec::from_iter(own)
            },
            document,
            namesake: None,
            rival: None,
            id: own_id,
        };
        let target = context.targets.first().and_then(Mention::leaf);
        let (operation, heading, content) = match action {
            Action::Reorder => return self.contexts.push(context),
            Action::Suspend => (
                Operation::Delete,
                target.and_then(|leaf| self[leaf].heading),
                target.map_or(Content::Unknown, Content::Leaf),
            ),
            Action::Add | Action::Replace => {
                let operation = if action == Action::Add { Operation::New } else { Operation::Replace };
                let content = context.document.as_ref().map_or(Content::Unknown, |document| document.found);
                (operation, self.place_context(backbone, element, made), content)
            }
        };
        let leaf = self.push_leaf(backbone, element, heading);
        (self[leaf].operation, self[leaf].content, self[leaf].context) = (Some(operation), content, Some(id));
        self[leaf].history.target = target;
        self[leaf].history.reference.reach = context.targets.first().map_or(Reach::None, |target| target.reach);
        if let (true, Content::Document(document)) = (adds, content) {
            self[document].leaves.push(leaf);
        }
        if adds && !context.id.is_empty() {
            self[backbone].leaf_by_id.entry(context.id.clone()).or_insert(leaf);
            context.namesake = Some(*self.register.contexts.entry(context.id.to_lowercase()).or_insert(id));
            context.namesake.take_if(|first| *first == id);
        }
        self.contexts.push(Context { leaf: Some(leaf), ..context });
    }

    fn mention(&self, backbone: BackboneId, element: ElementId, is_document: bool) -> Mention {
        let text = |name| self.tree(backbone)[element].value(name).unwrap_or_default().trim();
        let (root, extension) = (text("root"), text("extension"));
        let is_leaf_reference = unversioned(root) == LEAF_NAMESPACE;
        let id = match extension {
            "" => root.to_owned(),
            _ if is_leaf_reference => extension.to_owned(),
            _ => format!("{root}^{extension}"),
        };
        let sequence = self[backbone].sequence;
        let found = match (is_leaf_reference, is_document) {
            _ if root.is_empty() => Err(Reach::None),
            (true, _) => self.follow_leaf_reference(extension).map(Content::Leaf),
            (false, true) => self.document_with_id(&id).map(Content::Document).ok_or(Reach::Missing),
            (false, false) => {
                let context = self.register.contexts.get(&id.to_lowercase());
                context.and_then(|&context| self[context].leaf).map(Content::Leaf).ok_or(Reach::Missing)
            }
        };
        let (reach, found) = match found {
            Ok(Content::Document(document)) if self[document].sequence > sequence => (Reach::Later, Content::Unknown),
            Ok(found) => (Reach::Found, found),
            Err(Reach::Missing) if !is_leaf_reference && !self[sequence].has_whole_history => {
                (Reach::AbsentSequence, Content::Unknown)
            }
            Err(reach) => (reach, Content::Unknown),
        };
        Mention { element, id, is_leaf_reference, reach, found }
    }

    /// Follows `0000.ich#ID`, or `nda123456.0000.us-regional#ID`.
    pub fn follow_leaf_reference(&self, reference: &str) -> Result<LeafId, Reach> {
        let (place, id) = reference.split_once('#').ok_or(Reach::Missing)?;
        let mut parts = place.rsplitn(3, '.');
        let (kind, number) = parts.next().zip(parts.next()).ok_or(Reach::Missing)?;
        if parts.next().is_some_and(|application| !application.eq_ignore_ascii_case(&self.name)) {
            return Err(Reach::OtherApplication);
        }
        let is_number = number.len() == 4 && crate::dossier::discover::is_number(number);
        let sequence =
            &self[self.sequence_named(number).ok_or(if is_number { Reach::AbsentSequence } else { Reach::Missing })?];
        let backbone = match kind {
            "ich" => sequence.index,
            _ if kind.ends_with("regional") => sequence.regional,
            _ => return Err(Reach::Missing),
        };
        let backbone = backbone.filter(|&backbone| self.is_well_formed(backbone)).ok_or(Reach::Unreadable)?;
        self[backbone].leaf_by_id.get(id).copied().ok_or(Reach::Missing)
    }

    /// Carries out the contexts of a sequence. Any number may replace any number.
    pub(in crate::dossier) fn apply_contexts(&mut self, sequence: SequenceId) {
        let mut placed = Vec::new();
        for id in self[sequence].contexts() {
            let earlier =
                self[id].targets.iter().filter_map(Mention::leaf).filter(|&leaf| self[leaf].sequence < sequence);
            let targets: Vec<LeafId> = earlier.map(|leaf| self.origin(leaf)).collect();
            let own = self[id].leaf;
            for &target in &targets {
                let history = &mut self[target].history;
                match own {
                    Some(leaf) => {
                        history.modified_by.push(leaf);
                        history.ended_by.get_or_insert(leaf);
                    }
                    None => history.reordered_by.push(id),
                }
            }
            placed.extend(own.or(targets.first().copied()).map(|leaf| (id, leaf)));
        }
        for (id, leaf) in placed {
            let (Some(context), Some(priority)) = (self[leaf].context, self[id].priority) else { continue };
            if !self.state_as_of(leaf, sequence).is_current() || self[leaf].heading.is_none() {
                continue;
            }
            let key = (self.group(context), priority);
            let mut holders = self.register.places.remove(&key).unwrap_or_default();
            holders.retain(|&other| {
                other != leaf
                    && self.state_as_of(other, sequence).is_current()
                    && self.priority_as_of(other, sequence) == Some(priority)
            });
            self[id].rival = holders.first().copied();
            // One holder is enough to show a clash, and more would make a flood of them quadratic.
            holders.truncate(1);
            holders.push(leaf);
            self.register.places.insert(key, holders);
        }
    }

    pub fn priority_as_of(&self, leaf: LeafId, sequence: SequenceId) -> Option<u32> {
        let reorderings = self[leaf].history.reordered_by.iter().copied();
        let mut known = self[leaf].context.into_iter().chain(reorderings);
        self[known.rfind(|&context| self[self[context].backbone].sequence <= sequence)?].priority
    }

    /// Equal for two contexts exactly when they have the same code and keywords, whatever the versions of the lists.
    pub fn group(&self, id: ContextId) -> String {
        let (context, message) = (&self[id], self[self[id].backbone].file);
        let keywords = self.keywords(message, context.element);
        let mut parts: Vec<String> =
            keywords.iter().map(|keyword| format!("{}@{}", keyword.code, unversioned(keyword.system))).collect();
        parts.sort();
        parts.insert(0, stated(self.tree_of(message), context.element, "code", "code").to_owned());
        parts.join(" ")
    }
}
