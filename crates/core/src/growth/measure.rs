//! What reduction and the typing say of one instance.

use crate::reduce::count_steps;
use crate::{Budget, Count, Effort, Standing, Stop, Strategy, System, Term, Typing};

/// The steps of one strategy on one term.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Point {
    /// The steps that the reducer took.
    pub taken: u64,
    /// Why it ended before the strategy did, if it did.
    pub stop: Option<Stop>,
    /// The steps according to an exact formula or to the term's typing, neither of which needs a reduction.
    pub predicted: Option<Count>,
}

impl Point {
    /// The reducer's count, if it came to the end.
    pub fn measured(&self) -> Option<u64> {
        self.stop.is_none().then_some(self.taken)
    }

    /// The measured steps, or else the predicted ones.
    pub fn steps(&self) -> Option<Count> {
        self.measured().map(Count::from).or_else(|| self.predicted.clone())
    }

    pub(super) fn of(term: &Term, strategy: Strategy, max_steps: u64) -> Self {
        // A table has many points, so each gets a small share of the usual room and time.
        let size = usize::try_from(max_steps).unwrap_or(usize::MAX).max(100_000).saturating_add(term.size());
        let work = max_steps.saturating_mul(5).max(1_000_000);
        let (taken, stop) =
            count_steps(term, strategy, Budget::default().max_steps(max_steps).max_size(size).max_work(work));
        Self { taken, stop, predicted: None }
    }
}

/// A typing that predicts as many strategies as any can.
pub(super) fn typing(term: &Term) -> Option<Typing> {
    [System::Paper, System::Erasing].into_iter().find_map(|system| term.typing(system, Effort::Quick, true).ok())
}

pub(super) fn predicted(typing: &Typing, strategy: Strategy) -> Option<Count> {
    (typing.system.standing_of(strategy) == Some(Standing::Proved)).then(|| typing.steps(strategy).cloned())?
}
