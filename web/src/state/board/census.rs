//! The choices that make up a census.

use linrank_core::System;
use linrank_playground::Hunt;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CensusOptions {
    pub system: System,
    /// One of [`Self::SIZES`], or one of [`Self::RANDOM_SIZES`].
    pub size: u32,
    /// These two matter only for random terms.
    pub count: u32,
    pub seed: u32,
}

impl Default for CensusOptions {
    fn default() -> Self {
        Self { system: System::Paper, size: 8, count: 100_000, seed: 1 }
    }
}

impl CensusOptions {
    /// The sizes at which every closed term is tried.
    pub const SIZES: &[u32] = &[1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];
    pub const RANDOM_SIZES: &[u32] = &[15, 31, 61, 121, 301, 1001];
    pub const COUNTS: &[u32] = &[1_000, 10_000, 100_000, 1_000_000, 10_000_000];

    /// Only a system that has a b can be tested against the steps.
    pub fn can_test(system: &System) -> bool {
        system.strategy().is_some()
    }

    pub fn is_random(self) -> bool {
        Self::RANDOM_SIZES.contains(&self.size)
    }

    pub fn hunt(self) -> Hunt {
        let random = self.is_random().then_some((self.count, self.seed));
        Hunt { system: self.system, size: self.size, random, part: 0 }
    }
}
