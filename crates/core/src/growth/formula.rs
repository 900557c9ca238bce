//! A formula for a program's steps, with what supports it.

use super::expression::Expression;
use crate::Count;

choice! {
    /// What supports a [`StepFormula`].
    FormulaStanding, "standing" {
        /// It is the number of steps, for all numerals.
        #[default]
        Exact = "exact",
        /// The steps are at most this many, for all numerals.
        Bound = "bound",
        /// It is a guess, which matches the counts that were measured with at least four to spare.
        Fitted = "fitted",
    }
}

/// A number of steps as a formula in some *unknowns*, each of which stands for any numeral.
///
/// `Display` writes it with `+ - * / ^`, integers, brackets and the unknowns' names.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct StepFormula {
    pub(crate) unknowns: Vec<String>,
    pub(crate) expression: Expression,
    pub(crate) support: Support,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Support {
    /// The λs of the expansion, less those that are known to stay in the normal form.
    Counted {
        summands: Vec<Summand>,
        staying: usize,
        /// Whether no other λ can stay.
        is_exact: bool,
    },
    Fitted {
        from: u32,
        /// How many measured counts it matches.
        matched: usize,
    },
}

/// Some λs that have one owner, and equally many copies in the expansion.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Summand {
    pub(crate) lambdas: u64,
    /// An unknown, or what [`Program::owner`](crate::Program::owner) gives.
    pub(crate) owner: String,
    pub(crate) copies: Expression,
}

impl StepFormula {
    /// The names of the unknowns.
    pub fn unknowns(&self) -> &[String] {
        &self.unknowns
    }

    /// What supports it.
    pub fn standing(&self) -> FormulaStanding {
        match self.support {
            Support::Counted { is_exact: true, .. } => FormulaStanding::Exact,
            Support::Counted { .. } => FormulaStanding::Bound,
            Support::Fitted { .. } => FormulaStanding::Fitted,
        }
    }

    /// It says nothing about an instance in which some unknown is below this.
    pub fn from(&self) -> u32 {
        if let Support::Fitted { from, .. } = self.support { from } else { 0 }
    }

    /// Its value, given one for each unknown. It is `None` where the formula says nothing.
    pub fn value(&self, at: &[u32]) -> Option<Count> {
        let applies = at.len() == self.unknowns.len() && at.iter().all(|&value| value >= self.from());
        applies.then(|| self.expression.value(at))?.map(Count)
    }
}
