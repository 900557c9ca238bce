//! λ-terms, stored flat in preorder with de Bruijn indices.

mod names;
mod naming;

pub(crate) use names::{Name, Names, key_of};
pub(crate) use naming::{Naming, Shadowing};

use std::sync::Arc;

index! {
    /// A subterm, by its position in preorder. The whole term is 0.
    NodeId
}

impl NodeId {
    pub(crate) const ROOT: Self = Self(0);

    /// The body of an abstraction, or the function of an application.
    pub(crate) fn first_child(self) -> Self {
        Self(self.0 + 1)
    }

    /// The argument of the application at this position.
    pub(crate) fn argument(self, offset: u32) -> Self {
        Self(self.0 + offset)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Node {
    /// A de Bruijn index: 0 is the nearest binder.
    Bound(u32),
    Free(Name),
    /// The name is a wish. [`Naming`] overrides it where it would capture.
    Lam(Name),
    /// The distance to the argument.
    App(u32),
}

/// One level of a term with named variables, whatever stores it.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Shape<'a> {
    Var(&'a str),
    Lam(&'a str, u32),
    App(u32, u32),
}

/// A λ-term. Equality is α-equivalence, and `Display` gives text that reads back as the same term.
#[derive(Clone, Debug)]
pub struct Term {
    pub(crate) nodes: Vec<Node>,
    pub(crate) names: Arc<Names>,
}

impl Term {
    pub(crate) fn node(&self, id: NodeId) -> Node {
        self.nodes[id.index()]
    }

    /// For each node, the position just after its subterm.
    pub(crate) fn ends(&self) -> Vec<u32> {
        let mut ends = vec![0; self.nodes.len()];
        for (at, node) in self.nodes.iter().enumerate().rev() {
            ends[at] = match *node {
                Node::Bound(_) | Node::Free(_) => at as u32 + 1,
                Node::Lam(_) => ends[at + 1],
                Node::App(offset) => ends[at + offset as usize],
            };
        }
        ends
    }
}

impl PartialEq for Term {
    fn eq(&self, other: &Self) -> bool {
        self.nodes.len() == other.nodes.len()
            && self.nodes.iter().zip(&other.nodes).all(|pair| match pair {
                (Node::Lam(_), Node::Lam(_)) => true,
                (Node::Free(a), Node::Free(b)) => self.names.key(*a) == other.names.key(*b),
                (a, b) => a == b,
            })
    }
}

impl Eq for Term {}

/// Points the application at `app` to the next node to be pushed.
pub(crate) fn start_argument(nodes: &mut [Node], app: NodeId) {
    nodes[app.index()] = Node::App((nodes.len() - app.index()) as u32);
}
