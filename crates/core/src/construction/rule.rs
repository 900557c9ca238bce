//! The rules that a user chooses from, and one choice.

use super::plan::Kind;
use crate::derivation::{Arrow, Calculus, Rule};

choice! {
    /// A rule of the paper that takes a term apart. Its name is the one in derivation files.
    LogicalRule, "rule" {
        /// Types a variable.
        #[default]
        Axiom = "axiom",
        /// ⊸ Intro
        LinearIntro = "linear-intro",
        /// ⊸ Introₜ
        LinearIntroTight = "linear-intro-t",
        /// → Intro
        ArrowIntro = "arrow-intro",
        /// → Introₜ
        ArrowIntroTight = "arrow-intro-t",
        /// ⊸ Elim
        LinearElim = "linear-elim",
        /// ⊸ Elimₜ
        LinearElimTight = "linear-elim-t",
        /// → Elim
        ArrowElim = "arrow-elim",
        /// → Elimₜ
        ArrowElimTight = "arrow-elim-t",
    }
}

impl LogicalRule {
    pub(crate) fn rule(self) -> Rule {
        match self {
            Self::Axiom => Rule::Axiom,
            Self::LinearIntro => Rule::Intro(Arrow::Linear, false),
            Self::LinearIntroTight => Rule::Intro(Arrow::Linear, true),
            Self::ArrowIntro => Rule::Intro(Arrow::Intersection, false),
            Self::ArrowIntroTight => Rule::Intro(Arrow::Intersection, true),
            Self::LinearElim => Rule::Elim(Arrow::Linear, false),
            Self::LinearElimTight => Rule::Elim(Arrow::Linear, true),
            Self::ArrowElim => Rule::Elim(Arrow::Intersection, false),
            Self::ArrowElimTight => Rule::Elim(Arrow::Intersection, true),
        }
    }

    /// The kind of term that it concludes about.
    pub(crate) fn kind(self) -> Kind {
        match self.rule() {
            Rule::Intro(..) => Kind::Abstraction,
            Rule::Elim(..) => Kind::Application,
            _ => Kind::Variable,
        }
    }

    /// Whether it is one of the rules with a small t.
    pub(crate) fn is_tight(self) -> bool {
        matches!(self.rule(), Rule::Intro(_, true) | Rule::Elim(_, true))
    }

    /// Whether it is about an arrow with several members.
    pub(crate) fn has_intersection(self) -> bool {
        matches!(self.rule(), Rule::Intro(Arrow::Intersection, _) | Rule::Elim(Arrow::Intersection, _))
    }

    /// Whether [`Move::copies`] counts for it.
    pub fn takes_copies(self) -> bool {
        self.kind() == Kind::Application && self.has_intersection()
    }

    /// Whether these rules have it.
    pub fn is_in(self, calculus: Calculus) -> bool {
        calculus.counts() || !self.is_tight()
    }
}

/// One rule, to be applied to one goal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Move {
    /// The number of the goal.
    pub goal: usize,
    /// The rule.
    pub rule: LogicalRule,
    /// How often the argument is typed, if the rule [takes copies](LogicalRule::takes_copies).
    pub copies: usize,
}

impl Move {
    /// `copies` is ignored unless the rule takes copies.
    pub fn new(goal: usize, rule: LogicalRule, copies: usize) -> Self {
        Self { goal, rule, copies: if rule.takes_copies() { copies } else { 1 } }
    }
}
