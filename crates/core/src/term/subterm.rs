//! Looking inside a term.

use super::{Node, NodeId, Term};

/// A part of a [`Term`]. Its variables may be bound further out.
#[derive(Clone, Copy)]
pub struct Subterm<'a> {
    pub(crate) term: &'a Term,
    pub(crate) id: NodeId,
}

/// The outermost constructor of a [`Subterm`]. Names are chosen so that none captures another.
#[derive(Clone, Copy, Debug)]
pub enum TermShape<'a> {
    /// A variable that no λ binds.
    Free(&'a str),
    /// A variable that a λ binds.
    Bound {
        /// Its binder's name.
        name: &'a str,
        /// Its de Bruijn index: 0 is the nearest binder.
        index: u32,
    },
    /// `λx.M`
    Lam(&'a str, Subterm<'a>),
    /// `M N`
    App(Subterm<'a>, Subterm<'a>),
}

impl Term {
    /// The whole term, to be taken apart with [`Subterm::shape`].
    pub fn root(&self) -> Subterm<'_> {
        self.at(NodeId::ROOT)
    }

    /// The subterm at a position, if the term is that large.
    pub fn subterm(&self, id: NodeId) -> Option<Subterm<'_>> {
        (id.index() < self.size()).then(|| self.at(id))
    }

    /// Every subterm in preorder. In reverse, parts come before wholes.
    pub fn subterms(&self) -> impl DoubleEndedIterator<Item = Subterm<'_>> + ExactSizeIterator {
        (0..self.size()).map(|position| self.at(NodeId::new(position)))
    }

    /// The number of variables, abstractions and applications.
    pub fn size(&self) -> usize {
        self.nodes.len()
    }

    pub(crate) fn at(&self, id: NodeId) -> Subterm<'_> {
        Subterm { term: self, id }
    }
}

impl<'a> Subterm<'a> {
    /// Its position in the whole term.
    pub fn id(self) -> NodeId {
        self.id
    }

    /// Its outermost constructor.
    pub fn shape(self) -> TermShape<'a> {
        let name = || self.term.naming().spelling(self.id);
        let first = self.term.at(self.id.first_child());
        match self.term.node(self.id) {
            Node::Free(_) => TermShape::Free(name()),
            Node::Bound(index) => TermShape::Bound { name: name(), index },
            Node::Lam(_) => TermShape::Lam(name(), first),
            Node::App(offset) => TermShape::App(first, self.term.at(self.id.argument(offset))),
        }
    }

    /// The body of an abstraction, or the function and the argument of an application.
    pub fn children(self) -> impl DoubleEndedIterator<Item = Subterm<'a>> {
        let children = match self.term.node(self.id) {
            Node::Free(_) | Node::Bound(_) => [None, None],
            Node::Lam(_) => [Some(self.id.first_child()), None],
            Node::App(offset) => [Some(self.id.first_child()), Some(self.id.argument(offset))],
        };
        children.into_iter().flatten().map(|id| self.term.at(id))
    }

    /// The abstraction that binds it, if it is a bound variable.
    pub fn binder(self) -> Option<Subterm<'a>> {
        matches!(self.term.node(self.id), Node::Bound(_)).then(|| self.term.at(self.term.naming().binder(self.id)))
    }

    /// Whether it is an abstraction applied to an argument.
    pub fn is_redex(self) -> bool {
        matches!(self.term.node(self.id), Node::App(_)) && matches!(self.term.node(self.id.first_child()), Node::Lam(_))
    }

    /// The definition, prelude name or numeral that it was written as. That has no part in what the
    /// term is: [`Subterm::shape`] looks straight through it.
    pub fn abbreviation(self) -> Option<&'a str> {
        self.term.abbreviations.get(self.id).map(|name| self.term.names.spelling(name))
    }

    /// The subterms that it lies strictly inside, from the whole term inwards.
    pub fn ancestors(self) -> impl Iterator<Item = Subterm<'a>> {
        let towards_self = move |above: &Subterm<'a>| above.children().rfind(|child| child.id <= self.id);
        std::iter::successors(Some(self.term.root()), towards_self).take_while(move |above| above.id < self.id)
    }
}

impl std::fmt::Debug for Subterm<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_tuple("Subterm").field(&self.id).finish()
    }
}
