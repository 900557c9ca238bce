//! Phrases and sentences about type systems, strategies and ranks.

use crate::alternatives::Reason;
use crate::{Form, Program, Ranked, Standing, Strategy, System};

impl Strategy {
    /// Its name in a sentence, as in "3 leftmost-outermost steps".
    #[doc(hidden)]
    pub fn adjective(self) -> &'static str {
        match self {
            Self::Leftmost => "leftmost-outermost",
            Self::Applicative | Self::Maximal | Self::Head | Self::CallByName | Self::CallByValue => self.name(),
        }
    }

    fn steps(self) -> String {
        match self {
            Self::Leftmost => "leftmost-outermost steps".into(),
            _ => format!("steps of the {self} strategy"),
        }
    }
}

impl Form {
    /// Its name in a sentence, as in "head normal form".
    pub fn title(self) -> &'static str {
        match self {
            Self::Normal => "normal form",
            Self::HeadNormal => "head normal form",
            Self::WeakHeadNormal => "weak head normal form",
            Self::WeakNormal => "weak normal form",
        }
    }
}

impl System {
    /// Says what b counts in this system, and whether that is proved. `None` if the system has no b.
    pub(crate) fn meaning_of_b(self) -> Option<String> {
        let steps = self.strategy()?.steps();
        Some(match self.standing()? {
            Standing::Proved => format!("predicts {steps}, by a theorem about the algorithm"),
            Standing::Checked => format!("predicts {steps}; an extension, checked but not proved"),
            Standing::Evaluated => format!("counts {steps}; an extension that evaluated the term, so no prediction"),
        })
    }

    /// The conclusion to show when a census finds that b equals the steps taken for every term.
    #[doc(hidden)]
    pub fn no_counterexample(self) -> String {
        let worth = match self.standing() {
            Some(Standing::Proved) => "That tests the engine against the theorem.",
            Some(Standing::Checked | Standing::Evaluated) | None => "That is evidence, not a proof.",
        };
        let strategy = self.strategy().unwrap_or_default().adjective();
        format!("No counterexample: each b equals the {strategy} steps taken. {worth}")
    }
}

impl Program {
    /// Says why one system can type this program's term although another system refused it.
    pub(crate) fn why_typable(&self, reason: Reason) -> String {
        let written = self.term.root().formula(30);
        let subject = if written.cut { "This term".into() } else { format!("`{}`", written.text) };
        match reason {
            Reason::EmptyType => "An unused binder can have the type `[]`.".into(),
            Reason::FreshType => "An unused binder can have a fresh type.".into(),
            Reason::FreshParameter => "A parameter that is never used can have a fresh type.".into(),
            Reason::DiscardedArgument => "An argument that is discarded needs no type.".into(),
            Reason::TypeForEachUse => "Each use of a variable can have a type of its own.".into(),
            Reason::HigherRank(rank) => format!("{subject} needs linear rank {rank}."),
            Reason::Idempotence => format!("{subject} has a type if `∩` is idempotent, but that gives no count."),
            Reason::OneTypeForAllUses => format!("{subject} has a simple type, but that gives no count."),
            Reason::NoEvaluation => format!("{subject} can be typed without being evaluated."),
        }
    }
}

impl Ranked {
    /// Why the type has its rank, and why it has no linear rank if it has none.
    pub fn explanation(&self) -> String {
        let rank = self.rank();
        let mut explanation: String = match rank {
            0 => "The type has no intersection.".into(),
            1 => "This is a sequence of types that have no intersection.".into(),
            2 => "The deepest intersection is to the left of 1 arrow.".into(),
            _ => format!("The deepest intersection is to the left of {} arrows.", rank - 1),
        };
        if self.linear_rank().is_none() {
            explanation += &format!(
                " A `→` with one type on its left has no linear rank. With `⊸` there, the linear rank is {rank}."
            );
        }
        explanation
    }
}
