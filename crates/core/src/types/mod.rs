//! Intersection types and multi-types, as a graph in which equal parts may be shared.

pub(crate) mod rank;
mod view;

pub use rank::Ranked;
pub use view::{OwnedType, Sequence, TypeId, TypeRef, TypeShape};

use hashbrown::{DefaultHashBuilder, HashTable};
use std::hash::BuildHasher;

choice! {
    /// How types are written. Both styles read back as the same type.
    TypeStyle, "style of types" {
        /// As in the paper: `(α ⊸ β) ∩ α → β`
        #[default]
        Intersections = "intersections",
        /// As in most of the literature: `[[α] → β, α] → β`. The types of `simple` and `rank2` are no multisets, and
        /// are not affected.
        Multisets = "multisets",
    }
}

index! {
    /// A node of [`Types`]. A node's parts always have smaller indices.
    Ty
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Type {
    /// αₙ, or the n-th of [`Types::labels`].
    Var(u32),
    /// τ ⊸ σ
    Lolli([Ty; 1], Ty),
    /// τ₁ ∩ … ∩ τₙ → σ, written `[] → σ` when n = 0.
    Arrow(Box<[Ty]>, Ty),
    /// The tight constants, which only multi-types have.
    Neutral,
    Abs,
}

impl Type {
    /// The paper's arrow for this many members: `⊸` for one, and `→` otherwise.
    pub(crate) fn function(members: &[Ty], result: Ty) -> Self {
        match *members {
            [only] => Self::Lolli([only], result),
            _ => Self::Arrow(members.into(), result),
        }
    }

    /// The two sides of either kind of arrow.
    pub(crate) fn sides(&self) -> Option<(&[Ty], Ty)> {
        match self {
            Self::Lolli(member, result) => Some((member, *result)),
            Self::Arrow(members, result) => Some((members, *result)),
            _ => None,
        }
    }

    /// The members, then the result.
    pub(crate) fn parts(&self) -> impl DoubleEndedIterator<Item = Ty> {
        self.sides().into_iter().flat_map(|(members, result)| members.iter().copied().chain([result]))
    }

    pub(crate) fn map(&self, part: impl Fn(Ty) -> Ty) -> Self {
        match self {
            Self::Lolli(member, result) => Self::Lolli(member.map(&part), part(*result)),
            Self::Arrow(members, result) => Self::Arrow(members.iter().map(|&ty| part(ty)).collect(), part(*result)),
            leaf => leaf.clone(),
        }
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Types {
    nodes: Vec<Type>,
    /// Holds the nodes that [`Types::intern`] made.
    interned: HashTable<Ty>,
    hasher: DefaultHashBuilder,
    /// The names of variables that a user wrote. Inferred variables have numbers only.
    pub(crate) labels: Vec<String>,
    pub(crate) style: TypeStyle,
    /// Whether these are types of a system that has no linear arrow. People are shown `→` for each arrow.
    pub(crate) has_only_plain_arrows: bool,
}

impl Types {
    pub(crate) fn written_as(style: TypeStyle) -> Self {
        Self { style, ..Self::default() }
    }

    /// An empty table for the types of a system that has no linear arrow.
    pub(crate) fn plain() -> Self {
        Self { has_only_plain_arrows: true, ..Self::default() }
    }

    pub(crate) fn push(&mut self, node: Type) -> Ty {
        self.nodes.push(node);
        Ty::new(self.nodes.len() - 1)
    }

    /// In a graph built with this alone, equal types have equal indices.
    pub(crate) fn intern(&mut self, node: Type) -> Ty {
        let hash = self.hasher.hash_one(&node);
        if let Some(&known) = self.interned.find(hash, |&known| self[known] == node) {
            return known;
        }
        let ty = self.push(node);
        self.interned.insert_unique(hash, ty, |known| self.hasher.hash_one(&self.nodes[known.index()]));
        ty
    }

    pub(crate) fn len(&self) -> usize {
        self.nodes.len()
    }

    /// Drops the latest nodes, none of which may be interned.
    pub(crate) fn truncate(&mut self, len: usize) {
        self.nodes.truncate(len);
        self.nodes.shrink_to_fit();
    }

    /// Computes a value for every node from the values of the nodes before it.
    pub(crate) fn fold<T>(&self, mut value: impl FnMut(&Type, &[T]) -> T) -> Vec<T> {
        let mut values = Vec::with_capacity(self.nodes.len());
        for node in &self.nodes {
            values.push(value(node, &values));
        }
        values
    }

    pub(crate) fn iter(&self) -> impl DoubleEndedIterator<Item = (Ty, &Type)> {
        self.nodes.iter().enumerate().map(|(at, node)| (Ty::new(at), node))
    }
}

impl std::ops::Index<Ty> for Types {
    type Output = Type;

    fn index(&self, ty: Ty) -> &Type {
        &self.nodes[ty.index()]
    }
}
