//! Derivations as plain data, their file format, the kernel that checks them, and what builds them.
//!
//! Only `build` imports inference. It is not trusted, and nothing else here imports it.

mod build;
mod calculus;
mod json;
pub(crate) mod kernel;

pub use calculus::Calculus;
pub(crate) use calculus::Judgements;
pub use kernel::Verdict;

use crate::term::{Name, NodeId, Subject, SubjectId, Subjects};
use crate::types::{Ty, Types};

/// Whether a rule is one of the t-indexed ones, which bring in `Abs` and `Neutral`.
pub(crate) type Tight = bool;

/// The arrow that a rule introduces or eliminates.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Arrow {
    /// τ ⊸ σ
    Linear,
    /// τ₁ ∩ … ∩ τₙ → σ
    Intersection,
    /// [] → σ
    Empty,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Rule {
    Axiom,
    Exchange,
    Contraction,
    Weakening,
    Intro(Arrow, Tight),
    Elim(Arrow, Tight),
    /// No rule yet, in a derivation that is being built by hand. It has the goal's number.
    Goal(u32),
}

impl Rule {
    /// Every rule that any calculus has, with its name in files.
    pub(crate) const NAMES: [(Self, &str); 15] = [
        (Self::Axiom, "axiom"),
        (Self::Exchange, "exchange"),
        (Self::Contraction, "contraction"),
        (Self::Intro(Arrow::Linear, false), "linear-intro"),
        (Self::Intro(Arrow::Linear, true), "linear-intro-t"),
        (Self::Intro(Arrow::Intersection, false), "arrow-intro"),
        (Self::Intro(Arrow::Intersection, true), "arrow-intro-t"),
        (Self::Elim(Arrow::Linear, false), "linear-elim"),
        (Self::Elim(Arrow::Linear, true), "linear-elim-t"),
        (Self::Elim(Arrow::Intersection, false), "arrow-elim"),
        (Self::Elim(Arrow::Intersection, true), "arrow-elim-t"),
        (Self::Weakening, "weakening"),
        (Self::Intro(Arrow::Empty, false), "empty-intro"),
        (Self::Intro(Arrow::Empty, true), "empty-intro-t"),
        (Self::Elim(Arrow::Empty, false), "empty-elim"),
    ];

    pub(crate) fn name(self) -> &'static str {
        Self::NAMES.iter().find(|(rule, _)| *rule == self).map_or("goal", |(_, name)| name)
    }

    pub(crate) fn is_goal(self) -> bool {
        matches!(self, Self::Goal(_))
    }

    pub(crate) fn is_structural(self) -> bool {
        matches!(self, Self::Exchange | Self::Contraction | Self::Weakening)
    }
}

/// x : (τ₁ ∩ … ∩ τₙ, t₁ ∩ … ∩ tₙ). `multi` is empty where judgements have no multi-types.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Declaration {
    pub(crate) name: Name,
    pub(crate) types: Vec<Ty>,
    pub(crate) multi: Vec<Ty>,
}

/// Γ ⊢ᵇ M : (σ, s), with the rule and the earlier nodes that it follows from.
#[derive(Clone, Debug)]
pub(crate) struct Node {
    pub(crate) rule: Rule,
    pub(crate) env: Vec<Declaration>,
    pub(crate) subject: SubjectId,
    pub(crate) ty: Ty,
    pub(crate) multi: Option<Ty>,
    pub(crate) index: Option<u64>,
    pub(crate) premises: Vec<u32>,
}

/// A derivation tree. It proves nothing until [`Derivation::check`] has accepted it.
#[derive(Clone, Debug)]
pub struct Derivation {
    pub(crate) calculus: Calculus,
    pub(crate) subjects: Subjects,
    pub(crate) types: Types,
    /// Never empty. Every node but the last is a premise of exactly one later node.
    pub(crate) nodes: Vec<Node>,
    /// If it was built for a term, the subterm that each node is about. The kernel does not read this.
    pub(crate) subterms: Vec<NodeId>,
}

impl Derivation {
    /// The number of judgements. They are numbered from 0, premises first, as in a derivation file.
    pub fn size(&self) -> usize {
        self.nodes.len()
    }
}
