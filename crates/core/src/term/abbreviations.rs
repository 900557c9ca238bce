//! The names under which parts of a term were written: definitions, the prelude's names and numerals.
//!
//! An abbreviation captures nothing, so no variable in it is bound further out. A β-step elsewhere
//! may copy it or discard it, but never changes it.

use super::{Name, NodeId, Subterm, Term};
use std::sync::Arc;

/// Subterms with their names, in preorder.
#[derive(Clone, Debug, Default)]
pub(crate) struct Abbreviations(pub(crate) Vec<(NodeId, Name)>);

impl Abbreviations {
    pub(crate) fn get(&self, id: NodeId) -> Option<Name> {
        self.0.binary_search_by_key(&id, |&(node, _)| node).ok().map(|at| self.0[at].1)
    }
}

impl Term {
    /// The same term with no [`Subterm::abbreviation`], so that everything made from it is written out in full.
    pub fn expanded(&self) -> Self {
        Self::new(self.nodes.clone(), Arc::clone(&self.names)).with_type_style(self.type_style)
    }

    pub(crate) fn abbreviated(self, abbreviations: Vec<(NodeId, Name)>) -> Self {
        Self {
            abbreviations: Arc::new(Abbreviations(abbreviations)),
            ..Self::new(self.nodes, self.names).with_type_style(self.type_style)
        }
    }
}

impl<'a> Subterm<'a> {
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
