//! What a census found.

use crate::term::Term;
use std::collections::BTreeMap;

/// A term, its b and the steps that it took.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Sample {
    /// The term.
    pub term: Term,
    /// What inference predicted.
    pub b: u64,
    /// What reduction counted. It stops at b + 1,000.
    pub steps: u64,
}

/// What some parts of a census found.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Tally {
    /// The terms covered.
    pub closed: u64,
    /// Those that the system types.
    pub typable: u64,
    /// Those for which inference or reduction ran out of budget, so that nothing was compared.
    pub undecided: u64,
    /// Terms whose b is not their number of steps: the first 100 found.
    pub counterexamples: Vec<Sample>,
    /// The terms whose [`Prediction`](crate::Prediction) and [other counts](crate::Typing::steps), as far as the
    /// system has them, were compared with reduction too.
    pub predicted: u64,
    /// Those for which one of these was wrong: the first 100 found.
    pub mispredicted: Vec<Term>,
    /// By b and number of steps.
    pub(super) points: BTreeMap<(u64, u64), Point>,
}

/// The terms that have the same b and take the same number of steps.
#[derive(Clone, Debug)]
pub(super) struct Point {
    pub(super) count: u64,
    pub(super) first: Term,
    /// The part that `first` is from, so that it does not depend on the order in which parts are merged.
    pub(super) part: u64,
}

impl Tally {
    pub(super) const COUNTEREXAMPLES_KEPT: usize = 100;

    /// For each b and number of steps that occurred together: the first such term, and how many there were.
    pub fn outcomes(&self) -> impl Iterator<Item = (Sample, u64)> {
        self.points.iter().map(|(&(b, steps), point)| (Sample { term: point.first.clone(), b, steps }, point.count))
    }

    /// The first term with the largest b, among those whose b was compared with their steps.
    ///
    /// ```
    /// use linrank_core::{Census, System};
    ///
    /// assert_eq!(Census::all(System::Paper, 5)?.run().largest().map(|largest| largest.b), Some(3));
    /// # Ok::<(), linrank_core::Error>(())
    /// ```
    pub fn largest(&self) -> Option<Sample> {
        let (&(b, steps), point) = self.points.last_key_value()?;
        Some(Sample { term: point.first.clone(), b, steps })
    }

    /// Adds what another part found.
    pub fn merge(&mut self, other: Self) {
        self.closed += other.closed;
        self.typable += other.typable;
        self.undecided += other.undecided;
        self.counterexamples.extend(other.counterexamples);
        self.counterexamples.truncate(Self::COUNTEREXAMPLES_KEPT);
        self.predicted += other.predicted;
        self.mispredicted.extend(other.mispredicted);
        self.mispredicted.truncate(Self::COUNTEREXAMPLES_KEPT);
        for (outcome, point) in other.points {
            let known = self.points.entry(outcome).or_insert_with(|| Point { count: 0, ..point.clone() });
            known.count += point.count;
            if point.part < known.part {
                (known.first, known.part) = (point.first, point.part);
            }
        }
    }
}
