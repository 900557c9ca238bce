//! The names under which parts of a term were written: definitions, the prelude's names and numerals.
//!
//! An abbreviation captures nothing, so no variable in it is bound further out. A β-step elsewhere
//! may copy it or discard it, but never changes it.

use super::{Name, NodeId};

/// Subterms with their names, in preorder.
#[derive(Clone, Debug, Default)]
pub(crate) struct Abbreviations(pub(crate) Vec<(NodeId, Name)>);

impl Abbreviations {
    pub(crate) fn get(&self, id: NodeId) -> Option<Name> {
        self.0.binary_search_by_key(&id, |&(node, _)| node).ok().map(|at| self.0[at].1)
    }
}
