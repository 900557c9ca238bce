//! The definition in whose text each λ of a term stands.

use crate::term::{Name, NodeId};

/// A defined name, a built-in one or a numeral. `None` is the term itself.
pub(crate) type Owner = Option<Name>;

/// Each position in preorder from which the λs have another owner than before.
#[derive(Clone, Debug, Default)]
pub(crate) struct Owners(Vec<(NodeId, Owner)>);

impl Owners {
    /// Positions must be noted in order.
    pub(super) fn note(&mut self, position: NodeId, owner: Owner) {
        if self.0.last().and_then(|last| last.1) != owner {
            self.0.push((position, owner));
        }
    }

    pub(crate) fn at(&self, lambda: NodeId) -> Owner {
        let after = self.0.partition_point(|&(start, _)| start <= lambda);
        self.0[..after].last().and_then(|last| last.1)
    }

    /// Some come more than once.
    pub(crate) fn all(&self) -> impl Iterator<Item = Owner> {
        std::iter::once(None).chain(self.0.iter().map(|&(_, owner)| owner))
    }
}
