//! What an exercise asks for.

use linrank_core::{Calculus, Strategy};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Skill {
    Count,
    Typing,
    Unification,
    Reduction,
    Derivation,
    Formula,
}

impl Skill {
    pub const ALL: &[Self] =
        &[Self::Count, Self::Typing, Self::Unification, Self::Reduction, Self::Derivation, Self::Formula];

    /// Its value for the key `practice`.
    pub fn key(self) -> &'static str {
        match self {
            Self::Count => "b",
            Self::Typing => "typing",
            Self::Unification => "unification",
            Self::Reduction => "reduction",
            Self::Derivation => "derivation",
            Self::Formula => "formula",
        }
    }

    pub fn from_key(key: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|skill| skill.key() == key)
    }

    /// Whether it is answered one step at a time.
    pub fn has_steps(self) -> bool {
        matches!(self, Self::Unification | Self::Reduction | Self::Derivation)
    }
}

/// An exercise on the session's term.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Task {
    pub skill: Skill,
    /// The equations to unify. Without them, an exercise in unification takes those of the term's inference.
    pub equations: Option<String>,
    /// The strategy of an exercise in reduction.
    pub strategy: Strategy,
    /// The rules in which a derivation is built.
    pub rules: Calculus,
}
