//! What to vary, and how far.

use super::sites::Site;
use crate::limits::LARGEST_VALUE;
use crate::term::key_of;
use crate::{Error, Limit, Strategy};

/// The choices behind a [`Growth`](crate::Growth). Start from `Variation::default()`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Variation {
    /// What becomes an unknown: a free variable, a name that is defined as a numeral, or a numeral. `3` is the first 3
    /// of the term, and `3:2` is the second.
    ///
    /// If it is empty, `n`, `m` and `k` are varied. A text without them has its terms taken in order if there are
    /// several, and otherwise its first numeral is varied.
    pub vary: Vec<String>,
    /// The unknown that differs from row to row. `None` is the first.
    pub along: Option<String>,
    /// Its largest value.
    pub to: u32,
    /// The values of the other unknowns. One that is not listed has the value that the text gives it, or else 2.
    pub at: Vec<(String, u32)>,
    /// The strategies whose steps are counted.
    pub strategies: Vec<Strategy>,
    /// The most steps of one reduction.
    pub max_steps: u64,
    /// Which of the text's terms is meant, counted from 0. `None` is the last.
    pub statement: Option<usize>,
}

impl Default for Variation {
    /// Leftmost-outermost steps up to the numeral 8, with a budget of 1,000,000 steps for each.
    fn default() -> Self {
        let (vary, at, strategies) = (Vec::new(), Vec::new(), vec![Strategy::Leftmost]);
        Self { vary, along: None, to: 8, at, strategies, max_steps: 1_000_000, statement: None }
    }
}

fn position(unknowns: &[String], name: &str) -> Result<usize, Error> {
    let found = unknowns.iter().position(|unknown| key_of(unknown) == key_of(name));
    found
        .ok_or_else(|| Error::unknown_choice("unknown", name, &unknowns.iter().map(String::as_str).collect::<Vec<_>>()))
}

impl Variation {
    /// A longer range is covered in this many strides.
    const STRIDES: u32 = 20;

    /// Each once, in the order of [`Strategy::ALL`]. With none, it is the leftmost-outermost one.
    pub(super) fn strategies(&self) -> Vec<Strategy> {
        let chosen: Vec<Strategy> = Strategy::ALL.iter().copied().filter(|it| self.strategies.contains(it)).collect();
        if chosen.is_empty() { Self::default().strategies } else { chosen }
    }

    /// The position of the unknown that differs from row to row, and the values of all unknowns in each row.
    pub(super) fn rows(&self, unknowns: &[String], sites: &[Site]) -> Result<(usize, Vec<Vec<u32>>), Error> {
        if self.at.iter().map(|(_, value)| value).chain([&self.to]).any(|&value| value > LARGEST_VALUE) {
            return Err(Limit::Value.into());
        }
        let along = self.along.as_ref().map_or(Ok(0), |name| position(unknowns, name))?;
        let mut values: Vec<u32> = sites.iter().map(|site| site.value().unwrap_or(2).min(LARGEST_VALUE)).collect();
        for (name, value) in &self.at {
            values[position(unknowns, name)?] = *value;
        }
        let strides = self.to.min(Self::STRIDES);
        let row = |stride: u32| {
            values[along] = stride * self.to / strides.max(1);
            values.clone()
        };
        Ok((along, (0..=strides).map(row).collect()))
    }
}
