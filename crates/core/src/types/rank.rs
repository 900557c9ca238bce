//! Rank and linear rank (the paper's definitions of 𝕋ₖ and 𝕋_Lₖ).
//!
//! Both say that no path from the root to a `∩` passes to the left of k arrows. They differ at the
//! base: rank 0 has the simple types, linear rank 0 only those built with `⊸`.

use super::{Sequence, Ty, Type, TypeRef, Types};

/// A type, or a sequence of types, with the rank of each of its parts.
#[derive(Clone, Debug)]
pub struct Ranked {
    types: Types,
    members: Vec<Ty>,
    ranks: Vec<u32>,
}

impl Ranked {
    pub(crate) fn new(types: Types, members: Vec<Ty>) -> Self {
        Self { ranks: ranks(&types), types, members }
    }

    /// The types. One type on its own is a sequence with one member.
    pub fn sequence(&self) -> Sequence<'_> {
        self.types.sequence(&self.members)
    }

    /// The least k such that no path from the root to a `∩` passes to the left of k arrows.
    pub fn rank(&self) -> u32 {
        sequence_rank(&self.members, &self.ranks)
    }

    /// `None` if a `→` has just one member, which the grammar of linear ranks does not allow.
    pub fn linear_rank(&self) -> Option<u32> {
        let linear = in_linear_grammar(&self.types);
        self.members.iter().all(|member| linear[member.index()]).then(|| self.rank())
    }

    /// The rank of a part of [`Ranked::sequence`]. `None` for a type from elsewhere.
    pub fn rank_of(&self, part: TypeRef<'_>) -> Option<u32> {
        std::ptr::eq(part.types, &self.types).then(|| self.ranks[part.ty.index()])
    }
}

/// The least k of every node, reading an arrow with one member as having no intersection.
/// `[] → σ` counts as an intersection.
pub(crate) fn ranks(types: &Types) -> Vec<u32> {
    types.fold(|node, ranks: &[u32]| match node.sides() {
        None => 0,
        Some((members, result)) => left_rank(members, ranks).max(ranks[result.index()]),
    })
}

/// The rank of τ₁ ∩ … ∩ τₙ on its own.
fn sequence_rank(members: &[Ty], ranks: &[u32]) -> u32 {
    let highest = members.iter().map(|member| ranks[member.index()]).max().unwrap_or(0);
    highest.max(u32::from(members.len() != 1))
}

/// The rank that an arrow owes to its left side.
pub(crate) fn left_rank(members: &[Ty], ranks: &[u32]) -> u32 {
    match sequence_rank(members, ranks) {
        0 => 0,
        rank => rank + 1,
    }
}

/// Whether each node is in the grammar of linear ranks, where `→` never has just one member.
fn in_linear_grammar(types: &Types) -> Vec<bool> {
    types.fold(|node, linear: &[bool]| {
        !matches!(node, Type::Arrow(members, _) if members.len() == 1) && node.parts().all(|part| linear[part.index()])
    })
}
