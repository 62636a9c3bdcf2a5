//! Content models, and the position automaton that recognises them.

use indexmap::IndexSet;

/// The automaton is quadratic in the number of names in one model.
const MAX_POSITIONS: usize = 1024;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Particle {
    pub term: Term,
    pub optional: bool,
    pub repeated: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Term {
    Name(String),
    Sequence(Vec<Particle>),
    Choice(Vec<Particle>),
}

impl Particle {
    /// The same particle with choices sorted and redundant parentheses dropped.
    fn canonical(self) -> Particle {
        let (parts, is_choice) = match self.term {
            Term::Name(_) => return self,
            Term::Sequence(parts) => (parts, false),
            Term::Choice(parts) => (parts, true),
        };
        let mut parts: Vec<Particle> = parts.into_iter().map(Particle::canonical).collect();
        if parts.len() == 1 {
            let only = parts.remove(0);
            return Particle {
                term: only.term,
                optional: only.optional || self.optional,
                repeated: only.repeated || self.repeated,
            };
        }
        let mut flat = Vec::new();
        for part in parts {
            match (part.optional || part.repeated, is_choice, part.term) {
                (false, true, Term::Choice(inner)) | (false, false, Term::Sequence(inner)) => flat.extend(inner),
                (_, _, term) => flat.push(Particle { term, ..part }),
            }
        }
        if is_choice {
            flat.sort();
        }
        Particle { term: if is_choice { Term::Choice(flat) } else { Term::Sequence(flat) }, ..self }
    }
}

/// Having just read one occurrence of a name in the model. State 0 is the start.
#[derive(Debug, Default)]
pub(super) struct State {
    pub symbol: usize,
    pub next: IndexSet<usize>,
    pub accepting: bool,
    repeatable: bool,
}

#[derive(Debug)]
pub struct Model {
    canonical: Particle,
    /// A name's index is its symbol.
    pub(super) symbols: IndexSet<String>,
    pub(super) states: Vec<State>,
}

/// The states that a particle can start and end in.
struct Ends {
    first: Vec<usize>,
    last: Vec<usize>,
    nullable: bool,
}

impl PartialEq for Model {
    fn eq(&self, other: &Self) -> bool {
        self.canonical == other.canonical
    }
}

impl Model {
    /// `None` if the model is too large.
    pub fn new(particle: &Particle) -> Option<Model> {
        let start = State { symbol: usize::MAX, ..State::default() };
        let mut model =
            Model { canonical: particle.clone().canonical(), symbols: IndexSet::new(), states: vec![start] };
        let ends = model.add(particle, false)?;
        model.link(&[0], &ends.first);
        model.states[0].accepting = ends.nullable;
        for state in ends.last {
            model.states[state].accepting = true;
        }
        Some(model)
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.symbols.iter().map(String::as_str)
    }

    pub(super) fn is_repeatable(&self, symbol: usize) -> bool {
        self.states.iter().any(|state| state.symbol == symbol && state.repeatable)
    }

    pub(super) fn accepts<'a>(&self, names: impl Iterator<Item = &'a str>) -> bool {
        let (mut current, mut following) = (vec![0], Vec::new());
        for name in names {
            let symbol = self.symbols.get_index_of(name);
            let reachable = current.drain(..).flat_map(|state: usize| &self.states[state].next);
            following.extend(reachable.filter(|&&state| Some(self.states[state].symbol) == symbol));
            following.sort_unstable();
            following.dedup();
            std::mem::swap(&mut current, &mut following);
        }
        current.iter().any(|&state| self.states[state].accepting)
    }

    fn add(&mut self, particle: &Particle, in_repetition: bool) -> Option<Ends> {
        let repeatable = in_repetition || particle.repeated;
        let mut ends = Ends { first: Vec::new(), last: Vec::new(), nullable: false };
        match &particle.term {
            Term::Name(_) if self.states.len() > MAX_POSITIONS => return None,
            Term::Name(name) => {
                ends.first.push(self.states.len());
                ends.last.push(self.states.len());
                let symbol = self.symbols.insert_full(name.clone()).0;
                self.states.push(State { symbol, repeatable, ..State::default() });
            }
            Term::Choice(parts) => {
                for part in parts {
                    let part = self.add(part, repeatable)?;
                    ends.first.extend(part.first);
                    ends.last.extend(part.last);
                    ends.nullable |= part.nullable;
                }
            }
            Term::Sequence(parts) => {
                ends.nullable = true;
                for part in parts {
                    let part = self.add(part, repeatable)?;
                    self.link(&ends.last, &part.first);
                    if ends.nullable {
                        ends.first.extend(part.first);
                    }
                    if !part.nullable {
                        ends.last.clear();
                    }
                    ends.last.extend(part.last);
                    ends.nullable &= part.nullable;
                }
            }
        }
        if particle.repeated {
            self.link(&ends.last, &ends.first);
        }
        ends.nullable |= particle.optional;
        Some(ends)
    }

    fn link(&mut self, from: &[usize], to: &[usize]) {
        for &state in from {
            self.states[state].next.extend(to);
        }
    }
}
