//! Terms in which an application has a list of arguments: one copy for each use of the variable.

use super::{Abbreviations, Name, Names, Naming, Node, NodeId, Shadowing, Term};
use hashbrown::HashMap;
use std::fmt;
use std::sync::Arc;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Free,
    /// A use of the variable of the λ whose identity is `binder`. It takes that λ's `copy`-th argument.
    Use {
        binder: NodeId,
        copy: u32,
    },
    Lam,
    App {
        copies: u32,
    },
}

impl Kind {
    pub(crate) fn children(self) -> usize {
        match self {
            Self::Free | Self::Use { .. } => 0,
            Self::Lam => 1,
            Self::App { copies } => 1 + copies as usize,
        }
    }
}

/// One node of an [`ExpandedTerm`]. The methods of [`ExpandedSubterm`] describe the fields.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ExpandedNode {
    pub(crate) identity: NodeId,
    pub(crate) origin: NodeId,
    pub(crate) kind: Kind,
    pub(crate) times: u32,
    pub(crate) abbreviation: Option<Name>,
}

impl ExpandedNode {
    /// A node that is written once, with the abbreviation that its origin has in `source`.
    pub(crate) fn new(source: &Term, identity: usize, origin: NodeId, kind: Kind) -> Self {
        Self { identity: NodeId::new(identity), origin, kind, times: 1, abbreviation: source.abbreviations.get(origin) }
    }
}

/// A term's [expansion](crate::Expansion), or what some steps have made of it. `Display` writes the copies of an
/// argument between `⟨` and `⟩`, as in `(λx.x ⟨x⟩) ⟨λy.y, λy.y⟩`, with nothing abbreviated.
#[derive(Clone)]
pub struct ExpandedTerm {
    pub(crate) source: Arc<Term>,
    /// In preorder.
    pub(crate) nodes: Vec<ExpandedNode>,
    /// For each node, the position just after its subterm.
    ends: Vec<u32>,
    /// The position of each λ, by its identity.
    lambdas: HashMap<NodeId, u32>,
    /// The name at each variable and each λ. None captures another.
    shown: Vec<Name>,
    names: Arc<Names>,
}

/// A part of an [`ExpandedTerm`].
#[derive(Clone, Copy)]
pub struct ExpandedSubterm<'a> {
    term: &'a ExpandedTerm,
    at: usize,
}

/// The outermost constructor of an [`ExpandedSubterm`].
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum ExpandedShape<'a> {
    /// A variable that no λ binds.
    Free(&'a str),
    /// One use of a bound variable.
    #[non_exhaustive]
    Use {
        /// Its binder's name.
        name: &'a str,
        /// The λ that binds it.
        binder: ExpandedSubterm<'a>,
        /// Which copy of the argument will take its place, counted from 0. In a folded term it is always 0.
        copy: usize,
    },
    /// An abstraction, with its binder's name. Its only child is its body.
    Lam(&'a str),
    /// An application. Its children are the function, and then the copies of the argument.
    App,
}

fn ends(nodes: &[ExpandedNode]) -> Vec<u32> {
    let mut ends = vec![0; nodes.len()];
    for (at, node) in nodes.iter().enumerate().rev() {
        ends[at] = (0..node.kind.children()).fold(at as u32 + 1, |child, _| ends[child as usize]);
    }
    ends
}

impl ExpandedTerm {
    pub(crate) fn new(source: Arc<Term>, nodes: Vec<ExpandedNode>) -> Self {
        let lambdas = (0..).zip(&nodes).filter(|(_, node)| node.kind == Kind::Lam);
        let lambdas = lambdas.map(|(at, node)| (node.identity, at)).collect();
        let names = Arc::clone(&source.names);
        let mut term = Self { ends: ends(&nodes), source, nodes, lambdas, shown: Vec::new(), names };
        term.choose_names();
        term
    }

    /// Names the binders as they would be named in the ordinary term that has `M N₁ … Nₙ` for each `M ⟨N₁, …, Nₙ⟩`.
    fn choose_names(&mut self) {
        let mut places = Vec::with_capacity(self.nodes.len());
        let mut next = 0;
        for node in &self.nodes {
            places.push(next);
            next += if let Kind::App { copies } = node.kind { copies } else { 1 };
        }
        let (mut ordinary, mut abbreviations) = (Vec::new(), Vec::new());
        // The positions of the λs whose bodies are being walked, from the outermost.
        let mut scopes: Vec<u32> = Vec::new();
        for (at, node) in self.nodes.iter().enumerate() {
            while scopes.pop_if(|lambda| self.ends[*lambda as usize] as usize <= at).is_some() {}
            abbreviations.extend(node.abbreviation.map(|name| (NodeId(places[at]), name)));
            match node.kind {
                Kind::Free => ordinary.push(self.source.node(node.origin)),
                Kind::Lam => {
                    scopes.push(at as u32);
                    ordinary.push(self.source.node(node.origin));
                }
                Kind::Use { binder, .. } => {
                    let outside = scopes.partition_point(|&lambda| lambda <= self.lambdas[&binder]);
                    ordinary.push(Node::Bound((scopes.len() - outside) as u32));
                }
                Kind::App { .. } => {
                    let copies: Vec<u32> = self.at(at).children().skip(1).map(|copy| places[copy.at]).collect();
                    for copy in copies.into_iter().rev() {
                        ordinary.push(Node::App(copy - ordinary.len() as u32));
                    }
                }
            }
        }
        let ordinary = Term::new(ordinary, Arc::clone(&self.names));
        let naming = Naming::new(&ordinary.nodes, &ordinary.names, &Abbreviations(abbreviations), Shadowing::Allowed);
        self.shown = places.into_iter().map(|place| naming.name(NodeId(place))).collect();
        self.names = naming.names;
    }

    pub(crate) fn at(&self, at: usize) -> ExpandedSubterm<'_> {
        ExpandedSubterm { term: self, at }
    }

    /// The whole term.
    pub fn root(&self) -> ExpandedSubterm<'_> {
        self.at(0)
    }

    /// Every subterm in preorder.
    pub fn subterms(&self) -> impl DoubleEndedIterator<Item = ExpandedSubterm<'_>> + ExactSizeIterator {
        (0..self.nodes.len()).map(|at| self.at(at))
    }
}

impl<'a> ExpandedSubterm<'a> {
    fn node(self) -> ExpandedNode {
        self.term.nodes[self.at]
    }

    /// The positions of its nodes in preorder, from its own on.
    pub fn positions(self) -> std::ops::Range<usize> {
        self.at..self.term.ends[self.at] as usize
    }

    /// The position that it had before any step was taken. No step copies a node, so no other node has the same.
    pub fn identity(self) -> NodeId {
        self.node().identity
    }

    /// The subterm of the original term that it is a copy of.
    pub fn origin(self) -> NodeId {
        self.node().origin
    }

    /// How many equal copies it stands for. That is 1, unless it is an argument in a folded term.
    pub fn times(self) -> usize {
        self.node().times as usize
    }

    /// The definition, built-in name or numeral that it was written as, if no step has changed its inside.
    pub fn abbreviation(self) -> Option<&'a str> {
        self.node().abbreviation.map(|name| self.term.names.spelling(name))
    }

    /// Its outermost constructor.
    pub fn shape(self) -> ExpandedShape<'a> {
        let name = || self.term.names.spelling(self.term.shown[self.at]);
        match self.node().kind {
            Kind::Free => ExpandedShape::Free(name()),
            Kind::Use { binder, copy } => {
                let binder = self.term.at(self.term.lambdas[&binder] as usize);
                ExpandedShape::Use { name: name(), binder, copy: copy as usize }
            }
            Kind::Lam => ExpandedShape::Lam(name()),
            Kind::App { .. } => ExpandedShape::App,
        }
    }

    /// The body of an abstraction, or the function of an application and then each copy of its argument.
    pub fn children(self) -> impl Iterator<Item = ExpandedSubterm<'a>> {
        let positions = self.positions();
        let inside = move |at: usize| positions.contains(&at).then(|| self.term.at(at));
        std::iter::successors(inside(self.at + 1), move |child| inside(child.positions().end))
    }
}

impl fmt::Debug for ExpandedTerm {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ExpandedTerm").field("nodes", &self.nodes).finish_non_exhaustive()
    }
}

impl fmt::Debug for ExpandedSubterm<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("ExpandedSubterm").field(&self.at).finish()
    }
}
