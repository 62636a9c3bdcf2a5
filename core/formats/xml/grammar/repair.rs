//! Explains children that break a content model by the fewest edits that would mend them.

use std::collections::{HashSet, VecDeque};

use super::Model;

/// Replacing a child is dearer than one edit and cheaper than two. Undeclared children are
/// reported elsewhere, so they may be dropped or stand in for anything at no cost.
const EDIT_COST: usize = 2;
const REPLACE_COST: usize = 3;
/// Readings this much worse than the best are abandoned.
const BEAM: usize = 32 * EDIT_COST;
/// Trying every exchange of two children is affordable only in a short list.
const MAX_CHILDREN_TO_SWAP: usize = 64;

pub enum Fault<'a> {
    /// The child at an index does not belong there.
    Unexpected(usize),
    Repeated(usize),
    /// Any one of these names is needed.
    Missing(Vec<&'a str>),
}

#[derive(Clone, Copy)]
enum Edit {
    Drop(usize),
    Insert { from: usize, to: usize },
}

/// The cheapest way into a state, as the end of a chain in the log of edits.
#[derive(Clone, Copy)]
struct Route {
    cost: usize,
    last_edit: Option<usize>,
}

struct Search<'a> {
    model: &'a Model,
    routes: Vec<Option<Route>>,
    log: Vec<(Edit, Option<usize>)>,
}

impl Model {
    /// `children` has `None` for each undeclared element.
    pub(super) fn faults(&self, children: &[Option<&str>]) -> Vec<Fault<'_>> {
        let (mut dropped, mut inserted) = (Vec::new(), Vec::new());
        for edit in Search::cheapest_edits(self, children) {
            match edit {
                Edit::Drop(index) => dropped.push(index),
                Edit::Insert { from, to } => inserted.push(self.alternatives(from, to)),
            }
        }
        if dropped.len() + inserted.len() > 1
            && let Some(index) = self.swapped(children, &dropped)
        {
            return vec![Fault::Unexpected(index)];
        }
        let kept = children.iter().enumerate().filter(|(index, _)| dropped.binary_search(index).is_err());
        let kept: HashSet<&str> = kept.filter_map(|(_, name)| *name).collect();
        let mut faults = Vec::new();
        let mut moved = HashSet::new();
        let wanted: HashSet<&str> = inserted.iter().flatten().copied().collect();
        for index in dropped {
            let name = children[index].unwrap_or_default();
            let is_moved = wanted.contains(name) && moved.insert(name);
            let is_single = self.symbols.get_index_of(name).is_some_and(|symbol| !self.is_repeatable(symbol));
            let is_repeated = !is_moved && is_single && kept.contains(name);
            faults.push(if is_repeated { Fault::Repeated(index) } else { Fault::Unexpected(index) });
        }
        inserted.retain(|names| !names.iter().any(|name| moved.remove(name)));
        faults.extend(inserted.into_iter().map(Fault::Missing));
        faults
    }

    /// The names that lead from one state to the same future as another.
    fn alternatives(&self, from: usize, to: usize) -> Vec<&str> {
        let target = &self.states[to];
        let states = self.states[from].next.iter().map(|&state| &self.states[state]);
        let alike = states.filter(|state| state.accepting == target.accepting && target.next.is_subset(&state.next));
        alike.map(|state| self.symbols[state.symbol].as_str()).collect()
    }

    /// A dropped child that mends everything by changing places with a sibling.
    fn swapped(&self, children: &[Option<&str>], dropped: &[usize]) -> Option<usize> {
        if children.len() > MAX_CHILDREN_TO_SWAP {
            return None;
        }
        dropped.iter().copied().find(|&index| {
            (0..children.len()).any(|other| {
                let mut order = children.to_vec();
                order.swap(index, other);
                self.accepts(order.into_iter().flatten())
            })
        })
    }
}

impl<'a> Search<'a> {
    fn cheapest_edits(model: &'a Model, children: &[Option<&str>]) -> Vec<Edit> {
        let mut search = Search { model, routes: vec![None; model.states.len()], log: Vec::new() };
        search.routes[0] = Some(Route { cost: 0, last_edit: None });
        for (index, &child) in children.iter().enumerate() {
            search.insert_missing();
            search.read(index, child);
        }
        search.insert_missing();
        let complete = search.live().filter(|&(state, _)| model.states[state].accepting);
        let last = complete.min_by_key(|(_, route)| route.cost).and_then(|(_, route)| route.last_edit);
        let chain = std::iter::successors(last, |&entry| search.log[entry].1);
        let mut edits: Vec<Edit> = chain.map(|entry| search.log[entry].0).collect();
        edits.reverse();
        edits
    }

    fn live(&self) -> impl Iterator<Item = (usize, Route)> {
        self.routes.iter().enumerate().filter_map(|(state, route)| Some((state, (*route)?)))
    }

    fn insert_missing(&mut self) {
        let mut pending: VecDeque<(usize, Route)> = self.live().collect();
        while let Some((from, route)) = pending.pop_front() {
            for &to in &self.model.states[from].next {
                let improved = self.offer(to, route, EDIT_COST, Some(Edit::Insert { from, to }));
                pending.extend(improved.map(|route| (to, route)));
            }
        }
    }

    fn read(&mut self, index: usize, child: Option<&str>) {
        let best = self.live().map(|(_, route)| route.cost).min().unwrap_or_default();
        let before: Vec<(usize, Route)> = self.live().filter(|(_, route)| route.cost <= best + BEAM).collect();
        self.routes.fill(None);
        let drop = child.map(|_| Edit::Drop(index));
        let cost_of = |edit: Option<Edit>, cost| edit.map_or(0, |_| cost);
        // Dropping is offered first and so wins ties, which blames the later of two rivals.
        for &(state, route) in &before {
            self.offer(state, route, cost_of(drop, EDIT_COST), drop);
        }
        let symbol = child.and_then(|name| self.model.symbols.get_index_of(name));
        for &(state, route) in &before {
            for &to in &self.model.states[state].next {
                if Some(self.model.states[to].symbol) == symbol {
                    self.offer(to, route, 0, None);
                } else if symbol.is_none() {
                    self.offer(to, route, cost_of(drop, REPLACE_COST), drop);
                }
            }
        }
    }

    /// Extends a route into a state, if that is the cheapest way there so far.
    fn offer(&mut self, state: usize, route: Route, added_cost: usize, edit: Option<Edit>) -> Option<Route> {
        let mut route = Route { cost: route.cost + added_cost, ..route };
        if self.routes[state].is_some_and(|known| known.cost <= route.cost) {
            return None;
        }
        if let Some(edit) = edit {
            self.log.push((edit, route.last_edit));
            route.last_edit = Some(self.log.len() - 1);
        }
        self.routes[state] = Some(route);
        Some(route)
    }
}
