//! The type systems. Each is described once, here, and the rest of the code reads the description.

use crate::Strategy;

choice! {
    /// A type system. Only [`System::Paper`] is the paper's; the others are extensions or comparisons.
    System, "system" {
        /// Linear rank 2 intersection types. b is proved to count leftmost-outermost steps.
        #[default]
        Paper = "paper",
        /// An unused binder gets a fresh type. b is proved to count the steps of the maximal strategy.
        Affine = "affine",
        /// An unused binder gets `[]`, and its argument is not typed. b is proved as for `paper`.
        Erasing = "erasing",
        /// Every term with a normal form, at the rank that it needs. It evaluates the term.
        AnyRank = "any-rank",
        /// Curry's simple types. No count.
        Simple = "simple",
        /// Jim's idempotent rank 2 intersection types. No count.
        Rank2 = "rank2",
    }
}

/// What is known of a count of steps, such as a system's b.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Standing {
    /// A theorem that Coq checks says that the algorithm's count is the number of steps. The engine is tied to that
    /// algorithm by a comparison, which is a test.
    Proved,
    /// Tests and censuses found it to be the number of steps. No count has this standing at present.
    Checked,
    /// It comes from evaluating the term, so it predicts nothing.
    Evaluated,
}

#[derive(Clone, Copy)]
pub(crate) struct Description {
    /// A few words for a menu.
    pub(crate) summary: &'static str,
    pub(crate) method: Method,
    /// The strategy whose steps b counts, if there is a b.
    pub(crate) strategy: Option<Strategy>,
}

#[derive(Clone, Copy)]
pub(crate) enum Method {
    /// The algorithm T, with these cases.
    Unification(Cases),
    Evaluation,
}

/// Where a system departs from T.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Cases {
    pub(crate) unused_binder: UnusedBinder,
    pub(crate) intersection: Intersection,
}

/// Case 2(a)
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum UnusedBinder {
    Fails,
    /// `α ⊸ σ`
    FreshVariable,
    /// `[] → σ`
    Empty,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Intersection {
    /// Each use of a variable has a member of its own, and an argument must be linear.
    NonIdempotent,
    /// `τ ∩ τ` is `τ`, so an argument can be fitted to a simple type by making its members equal.
    Idempotent,
    /// A variable has one type for all its uses.
    Absent,
}

impl System {
    /// What is known of this system's count of a strategy's steps, if it has one.
    /// [`Typing::steps`](crate::Typing::steps) gives the count.
    ///
    /// Whatever calls a count proved or only tested reads this table.
    pub fn standing_of(self, strategy: Strategy) -> Option<Standing> {
        use Standing::{Evaluated, Proved};
        match (self, strategy) {
            (Self::Paper | Self::Erasing, Strategy::Leftmost | Strategy::Head | Strategy::CallByName) => Some(Proved),
            (Self::Paper | Self::Affine, Strategy::Maximal | Strategy::CallByValue) => Some(Proved),
            (Self::Paper, Strategy::Applicative) => Some(Proved),
            (Self::AnyRank, Strategy::Leftmost) => Some(Evaluated),
            (Self::Affine | Self::Erasing | Self::AnyRank | Self::Simple | Self::Rank2, _) => None,
        }
    }

    pub(crate) fn description(self) -> Description {
        use Intersection::{Absent, Idempotent, NonIdempotent};
        use UnusedBinder::{Empty, Fails, FreshVariable};
        let unifies = |unused_binder, intersection| Method::Unification(Cases { unused_binder, intersection });
        match self {
            Self::Paper => Description {
                summary: "linear rank 2",
                method: unifies(Fails, NonIdempotent),
                strategy: Some(Strategy::Leftmost),
            },
            Self::Affine => Description {
                summary: "extension",
                method: unifies(FreshVariable, NonIdempotent),
                strategy: Some(Strategy::Maximal),
            },
            Self::Erasing => Description {
                summary: "extension",
                method: unifies(Empty, NonIdempotent),
                strategy: Some(Strategy::Leftmost),
            },
            Self::AnyRank => {
                Description { summary: "extension", method: Method::Evaluation, strategy: Some(Strategy::Leftmost) }
            }
            Self::Simple => {
                Description { summary: "Curry, to compare", method: unifies(FreshVariable, Absent), strategy: None }
            }
            Self::Rank2 => {
                Description { summary: "Jim, to compare", method: unifies(FreshVariable, Idempotent), strategy: None }
            }
        }
    }

    /// A few words that say what it is, to stand beside its name.
    pub fn summary(self) -> &'static str {
        self.description().summary
    }

    /// The strategy whose steps this system's b is meant to count, if it has a b.
    pub fn strategy(self) -> Option<Strategy> {
        self.description().strategy
    }

    /// What is known of this system's b, if it has one.
    pub fn standing(self) -> Option<Standing> {
        self.standing_of(self.strategy()?)
    }

    /// Whether it has a count besides b, so that [`Term::predict`](crate::Term::predict) adds to its typings.
    #[doc(hidden)]
    pub fn has_other_counts(self) -> bool {
        Strategy::ALL.iter().any(|&strategy| self.strategy() != Some(strategy) && self.standing_of(strategy).is_some())
    }

    /// Whether its typings spell out the normal form, so that [`Term::predict`](crate::Term::predict) gives it.
    pub fn predicts(self) -> bool {
        self.cases().is_some_and(Cases::is_balanced) && !self.counts_discarded_arguments()
    }

    /// Whether its b counts the steps of an [`Expansion`](crate::Expansion).
    pub fn expands(self) -> bool {
        self.predicts() || self.evaluates()
    }

    /// Whether it types a term by evaluating it, and not by unification. Such a system has no highest rank, and
    /// reaches a limit on a term that has no normal form.
    pub fn evaluates(self) -> bool {
        self.cases().is_none()
    }

    /// Whether it refuses every term that has an unused binder, by rule 2(a).
    pub fn refuses_unused_binders(self) -> bool {
        self.cases().is_some_and(|cases| cases.unused_binder == UnusedBinder::Fails)
    }

    /// If it refuses unused binders: the system that gives them a fresh type instead, and is otherwise the same.
    /// That system's refusal of a term is the one that this system would come to, if rule 2(a) let it go on.
    pub fn accepting_unused_binders(self) -> Option<Self> {
        let own = self.cases().filter(|cases| cases.unused_binder == UnusedBinder::Fails)?;
        let wanted = Cases { unused_binder: UnusedBinder::FreshVariable, ..own };
        Self::ALL.iter().copied().find(|other| other.cases() == Some(wanted))
    }

    /// Whether it counts uses, and yet gives an unused binder one type. Its b then includes the steps inside an
    /// argument that is discarded.
    pub(crate) fn counts_discarded_arguments(self) -> bool {
        self.cases().is_some_and(|cases| cases.is_balanced() && cases.unused_binder == UnusedBinder::FreshVariable)
    }

    /// Whether every typing of a term is an instance of the principal one, so that every judgement is decided.
    pub(crate) fn decides_judgements(self) -> bool {
        self.cases().is_some_and(|cases| cases.intersection != Intersection::Idempotent)
    }

    /// Where it departs from T, unless it evaluates.
    pub(crate) fn cases(self) -> Option<Cases> {
        match self.description().method {
            Method::Unification(cases) => Some(cases),
            Method::Evaluation => None,
        }
    }
}

impl Cases {
    /// Those of T_Q on an expansion, where evaluation may find that an argument needs no typing.
    pub(crate) const EXPANDED: Self =
        Self { unused_binder: UnusedBinder::Empty, intersection: Intersection::NonIdempotent };

    /// Whether each variable occurs twice in a typing, so that unification cannot fail.
    pub(crate) fn is_balanced(self) -> bool {
        self.intersection == Intersection::NonIdempotent
    }
}
