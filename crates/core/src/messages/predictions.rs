//! What a system predicts of each strategy, or why it predicts nothing.

use crate::infer::UnusedBinder;
use crate::{Standing, Strategy, System};

impl System {
    /// A sentence that says why this system does not predict the strategy's steps. `None` if it does predict them.
    ///
    /// ```
    /// use linrank_core::{Strategy, System};
    ///
    /// assert!(System::Paper.why_no_prediction(Strategy::CallByValue).is_none());
    /// assert!(System::Erasing.why_no_prediction(Strategy::CallByValue).unwrap().contains("discarded argument"));
    /// ```
    pub fn why_no_prediction(self, strategy: Strategy) -> Option<&'static str> {
        if matches!(self.standing_of(strategy), Some(Standing::Proved | Standing::Checked)) {
            return None;
        }
        let Some(cases) = self.cases() else {
            return Some("This system evaluates the term to type it, so it predicts nothing.");
        };
        Some(match (cases.unused_binder, strategy) {
            _ if !cases.is_balanced() => "This system does not count the uses of a variable.",
            (UnusedBinder::Fails, _) => return None,
            (UnusedBinder::FreshVariable, Strategy::Applicative) => {
                "This system counts every use of a variable, but this strategy may discard some uses first."
            }
            (UnusedBinder::FreshVariable, _) => {
                "This system counts the steps in a discarded argument, but this strategy skips them."
            }
            (UnusedBinder::Empty, _) => {
                "This system does not type a discarded argument, but this strategy evaluates it."
            }
        })
    }

    /// Says what this system's count for the strategy is, and whether that is proved. `None` if it has no count.
    pub(crate) fn meaning_of_count(self, strategy: Strategy) -> Option<String> {
        let steps = match strategy {
            Strategy::CallByName => "weak head steps, or call-by-name".into(),
            _ => format!("{} steps", strategy.adjective()),
        };
        Some(match self.standing_of(strategy)? {
            Standing::Proved => format!("predicts {steps}, by a theorem about the algorithm"),
            Standing::Checked => format!("predicts {steps}; checked but not proved"),
            Standing::Evaluated => format!("counts {steps}, by evaluating the term"),
        })
    }

    /// The start of the sentence for a census in which every prediction besides b was right, if the system makes any.
    #[doc(hidden)]
    pub fn no_misprediction(self) -> Option<&'static str> {
        let counts = |strategy| self.standing_of(strategy).is_some();
        match (self.predicts(), counts(Strategy::CallByValue)) {
            (true, true) => {
                Some("The predicted normal form and head, weak head, call-by-value and applicative steps are right")
            }
            (true, false) => Some("The predicted normal form, head steps and weak head steps are right"),
            (false, true) => Some("The predicted call-by-value steps are right"),
            (false, false) => None,
        }
    }
}
