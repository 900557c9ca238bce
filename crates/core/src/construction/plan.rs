//! The shape that every derivation of a term has.
//!
//! At linear rank 2 the term decides how often each argument is typed: once for each use of the variable that receives
//! it. So every judgement has its *place* before any rule is chosen.

use crate::limits::{CONSTRUCTED_JUDGEMENTS, Limit};
use crate::term::{Node, NodeId, Term};
use std::ops::Range;

/// One typing of one subterm. Places are numbered in preorder.
#[derive(Clone, Debug)]
pub(crate) struct Place {
    pub(crate) node: NodeId,
    pub(crate) kind: Kind,
    pub(crate) parent: Option<usize>,
    /// The body of a λ, or a function and then each copy of its argument.
    pub(crate) premises: Vec<usize>,
    /// The places at which a λ's variable is typed.
    pub(crate) uses: Vec<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Variable,
    Abstraction,
    Application,
}

/// Why no rule can type a λ.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Flaw {
    Unused,
    /// It uses its variable several times, and its type is part of the type of the argument at this place.
    NotLinear {
        argument: usize,
    },
}

#[derive(Clone, Debug)]
pub(crate) struct Plan {
    pub(crate) places: Vec<Place>,
}

enum Task {
    Visit { node: NodeId, parent: Option<usize> },
    Copy { argument: NodeId, application: usize },
}

impl Plan {
    pub(crate) fn new(term: &Term) -> Result<Self, Limit> {
        if term.size() > CONSTRUCTED_JUDGEMENTS {
            return Err(Limit::Construction);
        }
        let mut plan = Self { places: Vec::new() };
        let mut latest_place = vec![0; term.size()];
        let mut tasks = vec![Task::Visit { node: NodeId::ROOT, parent: None }];
        while let Some(task) = tasks.pop() {
            let (node, parent) = match task {
                Task::Visit { node, parent } => (node, parent),
                Task::Copy { argument, application } => {
                    let copies = plan.receiver(application).map_or(1, |lambda| plan.places[lambda].uses.len().max(1));
                    tasks.extend((0..copies).map(|_| Task::Visit { node: argument, parent: Some(application) }));
                    continue;
                }
            };
            let at = plan.places.len();
            if at == CONSTRUCTED_JUDGEMENTS {
                return Err(Limit::Construction);
            }
            latest_place[node.index()] = at;
            let first_part = Task::Visit { node: node.first_child(), parent: Some(at) };
            let kind = match term.node(node) {
                Node::Free(_) | Node::Bound(_) => Kind::Variable,
                Node::Lam(_) => {
                    tasks.push(first_part);
                    Kind::Abstraction
                }
                Node::App(offset) => {
                    tasks.extend([Task::Copy { argument: node.argument(offset), application: at }, first_part]);
                    Kind::Application
                }
            };
            if let Some(lambda) = term.at(node).binder() {
                plan.places[latest_place[lambda.id().index()]].uses.push(at);
            }
            if let Some(parent) = parent {
                plan.places[parent].premises.push(at);
            }
            plan.places.push(Place { node, kind, parent, premises: Vec::new(), uses: Vec::new() });
        }
        Ok(plan)
    }

    /// The λ of the function that receives this application's argument. `None` if a variable leads the function.
    pub(crate) fn receiver(&self, application: usize) -> Option<usize> {
        let (mut at, mut earlier_arguments) = (self.places[application].premises[0], 0);
        loop {
            match self.places[at].kind {
                Kind::Variable => return None,
                Kind::Abstraction if earlier_arguments == 0 => return Some(at),
                Kind::Abstraction => earlier_arguments -= 1,
                Kind::Application => earlier_arguments += 1,
            }
            at = self.places[at].premises[0];
        }
    }

    /// The copies of an application's argument.
    pub(crate) fn copies(&self, application: usize) -> &[usize] {
        &self.places[application].premises[1..]
    }

    /// How many members the arrow has that this λ or application is about.
    pub(crate) fn members(&self, at: usize) -> usize {
        match self.places[at].kind {
            Kind::Application => self.copies(at).len(),
            Kind::Variable | Kind::Abstraction => self.places[at].uses.len(),
        }
    }

    /// A place and all those above it.
    pub(crate) fn subtree(&self, at: usize) -> Range<usize> {
        let last = std::iter::successors(Some(at), |&at| self.places[at].premises.last().copied()).last();
        at..last.unwrap_or(at) + 1
    }

    pub(crate) fn flaw(&self, at: usize) -> Option<Flaw> {
        match (self.places[at].kind, self.members(at)) {
            (Kind::Abstraction, 0) => Some(Flaw::Unused),
            (Kind::Abstraction, 2..) => self.argument_typed_by(at).map(|argument| Flaw::NotLinear { argument }),
            _ => None,
        }
    }

    /// The argument whose type has this λ's arrow on its right spine, if there is one.
    fn argument_typed_by(&self, lambda: usize) -> Option<usize> {
        let (mut at, mut earlier_arrows) = (lambda, 0);
        loop {
            let parent = self.places[at].parent?;
            match self.places[parent].kind {
                Kind::Application if self.places[parent].premises[0] != at => return Some(at),
                Kind::Application if earlier_arrows == 0 => return None,
                Kind::Application => earlier_arrows -= 1,
                Kind::Variable | Kind::Abstraction => earlier_arrows += 1,
            }
            at = parent;
        }
    }

    /// The first λ that no rule can type. The term has a derivation just if there is none.
    pub(crate) fn first_flawed(&self) -> Option<usize> {
        (0..self.places.len()).find(|&at| self.flaw(at).is_some())
    }
}
