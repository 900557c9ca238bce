//! The nodes of a term, and their positions in preorder.

use super::Name;

/// A subterm, by its position in preorder.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct NodeId(pub(crate) u32);

/// The λ and the application that meet in a β-step, by their positions in one term. If an earlier step copied either of
/// them, the position is that of the original.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Redex {
    /// The abstraction.
    pub lambda: NodeId,
    /// The application.
    pub application: NodeId,
}

impl NodeId {
    /// The whole term.
    pub const ROOT: Self = Self(0);

    /// The subterm that has `position` others before it.
    pub fn new(position: usize) -> Self {
        Self(u32::try_from(position).unwrap_or(u32::MAX))
    }

    /// Its position.
    pub fn index(self) -> usize {
        self.0 as usize
    }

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
    /// The name that the binder was given. [`Naming`](super::Naming) chooses another where this one would capture a variable.
    Lam(Name),
    /// The distance to the argument.
    App(u32),
}

impl Node {
    /// `λf.λx.f (… (f x))`, with n applications.
    pub(crate) fn numeral(n: u32, binders: [Name; 2]) -> impl Iterator<Item = Self> {
        let applications = (0..n).flat_map(|_| [Self::App(2), Self::Bound(1)]);
        binders.map(Self::Lam).into_iter().chain(applications).chain([Self::Bound(0)])
    }
}

/// One level of a term with named variables, whatever stores it.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Shape<'a> {
    Var(&'a str),
    /// A subterm that is shown by its name.
    Abbreviation(&'a str),
    Lam(&'a str, u32),
    App(u32, u32),
}

/// α-equivalence of two terms that share their table of names.
pub(crate) fn same_up_to_alpha(left: &[Node], right: &[Node]) -> bool {
    let same = |pair: (&Node, &Node)| matches!(pair, (Node::Lam(_), Node::Lam(_))) || pair.0 == pair.1;
    left.len() == right.len() && left.iter().zip(right).all(same)
}

/// Points the application at `app` to the next node to be pushed.
pub(crate) fn start_argument(nodes: &mut [Node], app: NodeId) {
    nodes[app.index()] = Node::App((nodes.len() - app.index()) as u32);
}

/// For each node, the position just after its subterm.
pub(super) fn ends(nodes: &[Node]) -> Vec<u32> {
    let mut ends = vec![0; nodes.len()];
    for (at, node) in nodes.iter().enumerate().rev() {
        ends[at] = match *node {
            Node::Bound(_) | Node::Free(_) => at as u32 + 1,
            Node::Lam(_) => ends[at + 1],
            Node::App(offset) => ends[at + offset as usize],
        };
    }
    ends
}
