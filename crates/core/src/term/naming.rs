//! Chooses the name shown for each binder, in time linear in the term.

use super::node::ends;
use super::{Abbreviations, Name, Names, Node, NodeId, Shape};
use hashbrown::HashMap;
use std::sync::Arc;

/// Whether a binder may hide an outer name that its body does not use.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Shadowing {
    Allowed,
    /// Barendregt's convention, which derivations need.
    Forbidden,
}

/// The name at every variable and abstraction of one term.
#[derive(Clone, Debug)]
pub(crate) struct Naming {
    at: Vec<Name>,
    /// The λ of each bound variable.
    binders: Vec<NodeId>,
    pub(crate) names: Arc<Names>,
}

const NOWHERE: u32 = u32::MAX;

/// A binder whose body is being walked.
struct Scope {
    lambda: NodeId,
    end: u32,
    wish: Name,
    shown: Name,
    /// The next use of the variable that this one hides.
    hidden: Option<u32>,
}

impl Naming {
    /// Keeps each binder's own name unless a variable of that name, bound further out, occurs in its body,
    /// or one of `abbreviations` with that name does.
    pub(crate) fn new(nodes: &[Node], names: &Arc<Names>, abbreviations: &Abbreviations, shadowing: Shadowing) -> Self {
        let ends = ends(nodes);
        let (following, mut next_use) = chain_uses(nodes, names.len(), &ends);
        let mut names = Arc::clone(names);
        let mut at = vec![Name(0); nodes.len()];
        let mut binders = vec![NodeId::ROOT; nodes.len()];
        let mut abbreviated = places_by_name(abbreviations, names.len());
        let mut scopes: Vec<Scope> = Vec::new();
        // Replacement names that went out of scope, so that siblings get the same one.
        let mut spare: HashMap<Name, Vec<Name>> = HashMap::new();
        let mut counters: HashMap<Option<char>, u32> = HashMap::new();
        for (position, node) in nodes.iter().enumerate() {
            while let Some(scope) = scopes.pop_if(|scope| scope.end as usize <= position) {
                next_use[scope.shown.index()] = scope.hidden;
                if scope.shown != scope.wish {
                    spare.entry(scope.wish).or_default().push(scope.shown);
                }
            }
            let shown = match *node {
                Node::App(_) => continue,
                Node::Free(name) => name,
                Node::Bound(index) => {
                    let scope = &scopes[scopes.len() - 1 - index as usize];
                    binders[position] = scope.lambda;
                    scope.shown
                }
                Node::Lam(wish) => {
                    let end = ends[position];
                    let clash =
                        next_use[wish.index()].is_some_and(|next| next < end || shadowing == Shadowing::Forbidden);
                    let hides_a_name = abbreviated.get_mut(wish.index()).is_some_and(|places| {
                        while places.pop_if(|place| place.index() <= position).is_some() {}
                        places.last().is_some_and(|place| place.0 < end)
                    });
                    let mut shown = wish;
                    if clash || hides_a_name {
                        shown = spare.get_mut(&wish).and_then(Vec::pop).unwrap_or_else(|| {
                            let counter = counters.entry(names.spelling(wish).chars().next());
                            Arc::make_mut(&mut names).fresh(wish, counter.or_default())
                        });
                        next_use.resize(names.len(), None);
                    }
                    scopes.push(Scope {
                        lambda: NodeId::new(position),
                        end,
                        wish,
                        shown,
                        hidden: next_use[shown.index()],
                    });
                    shown
                }
            };
            at[position] = shown;
            next_use[shown.index()] = Some(following[position]);
        }
        Self { at, binders, names }
    }

    pub(crate) fn name(&self, id: NodeId) -> Name {
        self.at[id.index()]
    }

    /// The λ of the bound variable at `id`.
    pub(crate) fn binder(&self, id: NodeId) -> NodeId {
        self.binders[id.index()]
    }

    pub(crate) fn spelling(&self, id: NodeId) -> &str {
        self.names.spelling(self.name(id))
    }

    pub(crate) fn shape(&self, nodes: &[Node], id: u32) -> Shape<'_> {
        match nodes[id as usize] {
            Node::Bound(_) | Node::Free(_) => Shape::Var(self.spelling(NodeId(id))),
            Node::Lam(_) => Shape::Lam(self.spelling(NodeId(id)), id + 1),
            Node::App(offset) => Shape::App(id + 1, id + offset),
        }
    }
}

/// For each name, the subterms that it abbreviates, last first. Empty if nothing is abbreviated.
fn places_by_name(abbreviations: &Abbreviations, names: usize) -> Vec<Vec<NodeId>> {
    let mut places = vec![Vec::new(); if abbreviations.0.is_empty() { 0 } else { names }];
    for &(node, name) in abbreviations.0.iter().rev() {
        places[name.index()].push(node);
    }
    places
}

/// For each binder and variable, where that variable next occurs; and where each free name first does.
fn chain_uses(nodes: &[Node], names: usize, ends: &[u32]) -> (Vec<u32>, Vec<Option<u32>>) {
    let mut following = vec![NOWHERE; nodes.len()];
    let mut first_free: Vec<Option<u32>> = vec![None; names];
    let mut last_free = first_free.clone();
    // The end of each open binder's body, and the latest mention of its variable.
    let mut binders: Vec<(u32, u32)> = Vec::new();
    for (position, node) in (0..).zip(nodes) {
        while binders.pop_if(|(end, _)| *end <= position).is_some() {}
        match *node {
            Node::App(_) => {}
            Node::Lam(_) => binders.push((ends[position as usize], position)),
            Node::Bound(index) => {
                let level = binders.len() - 1 - index as usize;
                following[std::mem::replace(&mut binders[level].1, position) as usize] = position;
            }
            Node::Free(name) => match last_free[name.index()].replace(position) {
                Some(last) => following[last as usize] = position,
                None => first_free[name.index()] = Some(position),
            },
        }
    }
    (following, first_free)
}
