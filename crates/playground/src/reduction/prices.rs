//! How many units of b a step spends, when it is not a step of the strategy that b counts.

use linrank_core::{Copies, Effort, Stepper, Subterm, System, Term};
use num_bigint::BigUint;

/// Each price needs the current term to be typed, so a larger term has none.
pub(crate) const LARGEST_PRICED: usize = 20_000;

/// The b of the stepper's current term: the units that are still to be spent.
pub(crate) fn units_left(stepper: &Stepper, system: System) -> Option<BigUint> {
    if stepper.size() > LARGEST_PRICED {
        return None;
    }
    stepper.term().infer_with(system, Effort::Quick).ok()?.b()?.parse().ok()
}

/// By how much b has fallen.
pub(crate) fn spent(before: Option<&BigUint>, after: Option<&BigUint>) -> Option<String> {
    let (before, after) = before.zip(after)?;
    (before >= after).then(|| (before - after).to_string())
}

/// Gives the price of each redex of one term.
pub(crate) enum PriceList<'a> {
    /// A redex costs one unit for each of its copies in the expansion.
    Copies(Copies),
    /// The system has no expansions, so each step is tried, and costs as much as b falls.
    Trials { stepper: &'a Stepper, system: System, b: BigUint },
}

impl<'a> PriceList<'a> {
    /// Each trial types the whole term again, so trials need a smaller term.
    const LARGEST_TRIED: usize = 2_000;

    /// `term` is the stepper's current term. There is no list if it is too large, or has no b.
    pub(crate) fn new(term: &Term, stepper: &'a Stepper, system: System) -> Option<Self> {
        if system.expands() && term.size() <= LARGEST_PRICED {
            term.copies(system, Effort::Quick).ok().map(Self::Copies)
        } else if term.size() <= Self::LARGEST_TRIED {
            Some(Self::Trials { stepper, system, b: units_left(stepper, system)? })
        } else {
            None
        }
    }

    /// In decimal.
    pub(crate) fn price(&self, redex: Subterm<'_>) -> Option<String> {
        match self {
            Self::Copies(copies) => Some(copies.of(redex).to_string()),
            Self::Trials { stepper, system, b } => {
                let mut trial = (*stepper).clone();
                trial.contract(redex.id()).ok()?;
                spent(Some(b), units_left(&trial, *system).as_ref())
            }
        }
    }
}
