//! The outcome of a reduction.

use crate::Error;
use crate::limits::Limit;
use crate::term::Term;

/// Why a reduction ended before a normal form.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Stop {
    /// A term came back, up to α, so the strategy never ends.
    Loop {
        /// The steps before it first appeared.
        first: u64,
        /// The steps before it appeared again.
        again: u64,
    },
    /// The budget ran out. That says nothing about a normal form.
    Limit(Limit),
}

/// The steps taken, and where they led.
#[derive(Clone, Debug)]
pub struct Reduction {
    pub(crate) steps: u64,
    pub(crate) end: Result<Term, Stop>,
}

impl Reduction {
    /// The number of β-steps to the normal form, or up to the point where reduction stopped.
    pub fn steps(&self) -> u64 {
        self.steps
    }

    /// The same reduction, as the rest of one that has already taken `steps` steps.
    pub(super) fn after(mut self, steps: u64) -> Self {
        self.steps += steps;
        match &mut self.end {
            Err(Stop::Loop { first, again }) => (*first, *again) = (*first + steps, *again + steps),
            Err(Stop::Limit(Limit::Steps(budget))) => *budget += steps,
            Ok(_) | Err(Stop::Limit(_)) => {}
        }
        self
    }

    /// Why it ended before a normal form, if it did.
    pub fn stop(&self) -> Option<Stop> {
        self.end.as_ref().err().copied()
    }

    /// The term at which the strategy stopped, which is of its [form](crate::Strategy::form), or an error of kind
    /// `Loop` or `Limit`.
    pub fn normal_form(&self) -> Result<&Term, Error> {
        self.end.as_ref().map_err(|&stop| stop.into())
    }
}
