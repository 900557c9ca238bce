//! Rank and linear rank (the paper's definitions of 𝕋ₖ and 𝕋_Lₖ).
//!
//! Both say that no path from the root to a `∩` passes to the left of k arrows. They differ at the
//! base: rank 0 has the simple types, linear rank 0 only those built with `⊸`.

use super::{Ty, Type, Types};

/// The least k of every node, reading an arrow with one member as having no intersection.
/// `[] → σ` counts as an intersection.
pub(crate) fn ranks(types: &Types) -> Vec<u32> {
    types.fold(|node, ranks: &[u32]| match node.sides() {
        None => 0,
        Some((members, result)) => left_rank(members, ranks).max(ranks[result.index()]),
    })
}

/// The rank of τ₁ ∩ … ∩ τₙ on its own.
pub(crate) fn sequence_rank(members: &[Ty], ranks: &[u32]) -> u32 {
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
pub(crate) fn in_linear_grammar(types: &Types) -> Vec<bool> {
    types.fold(|node, linear: &[bool]| {
        !matches!(node, Type::Arrow(members, _) if members.len() == 1) && node.parts().all(|part| linear[part.index()])
    })
}
