//! Runs a property on random cases. A seed always gives the same cases, and a failing one is shrunk.

mod equations;
mod terms;

pub use equations::equations;
pub use terms::terms;

use crate::oracle::terms::Term;
use crate::support::all_terms;
use proptest::strategy::Strategy;
use proptest::test_runner::{Config, RngAlgorithm, RngSeed, TestRunner};
use std::cell::Cell;

/// What a property made of one case.
#[derive(PartialEq)]
pub enum Case {
    Checked,
    /// The property says nothing of this case.
    Skipped,
}

#[derive(Clone, Copy)]
pub struct Random {
    pub seed: u64,
    pub cases: u32,
}

impl Random {
    pub fn runner(self) -> TestRunner {
        TestRunner::new(Config {
            cases: self.cases,
            rng_seed: RngSeed::Fixed(self.seed),
            rng_algorithm: RngAlgorithm::XorShift,
            failure_persistence: None,
            ..Config::default()
        })
    }

    /// For a property of every case.
    #[track_caller]
    pub fn check<S: Strategy>(self, values: S, property: impl Fn(S::Value)) {
        let outcome = self.runner().run(&values, |value| {
            property(value);
            Ok(())
        });
        if let Err(failure) = outcome {
            panic!("{failure}");
        }
    }

    /// For a property that skips some cases. Returns how many it checked.
    #[track_caller]
    #[must_use = "assert that enough cases were left"]
    pub fn count<S: Strategy>(self, values: S, property: impl Fn(S::Value) -> Case) -> usize {
        let checked = Cell::new(0);
        self.check(values, |value| checked.set(checked.get() + usize::from(property(value) == Case::Checked)));
        checked.get()
    }

    /// [`Self::count`] on the 679 closed terms up to size 5, and then on random terms.
    #[track_caller]
    #[must_use = "assert that enough cases were left"]
    pub fn count_with_small_terms(self, property: impl Fn(Term) -> Case) -> usize {
        let small = (1..=5).flat_map(|size| all_terms(size, 0));
        small.map(&property).filter(|case| *case == Case::Checked).count() + self.count(terms(), property)
    }
}
