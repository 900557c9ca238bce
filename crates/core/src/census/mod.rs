//! The hunt for a counterexample: what inference says against what reduction does, over many closed terms.

mod judge;
mod random;
mod shapes;
mod tally;

pub use tally::{Sample, Tally};

use crate::limits::{CENSUS_SIZE, Limit, RANDOM_SIZE};
use crate::term::{Names, Term};
use crate::{Error, System};
use judge::Judge;
use shapes::{Shapes, closed_terms};
use std::sync::Arc;

/// A set of closed terms to go through, cut into parts that can run in any order or at once.
///
/// ```
/// use linrank_core::{Census, System};
///
/// let tally = Census::all(System::Paper, 4)?.run();
/// assert_eq!((tally.closed, tally.typable, tally.counterexamples.len()), (82, 29, 0));
/// # Ok::<(), linrank_core::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Census {
    pub(crate) system: System,
    size: u32,
    /// The seed, if the terms are random.
    seed: Option<u64>,
    terms: u64,
    /// Shapes or random terms: how many in all, and how many in a part.
    items: u64,
    part: u64,
    names: Arc<Names>,
}

impl Census {
    /// Every closed term with `size` abstractions and applications.
    pub fn all(system: System, size: u32) -> Result<Self, Error> {
        if size > CENSUS_SIZE {
            return Err(Limit::CensusSize.into());
        }
        let (terms, items) = (closed_terms(size), Shapes::new(size).len());
        let part = (items * 30_000 / terms.max(1)).max(1);
        Ok(Self { system, size, seed: None, terms, items, part, names: binder_names(size) })
    }

    /// `count` random closed terms of that size, biased towards typable ones. A seed always gives the same terms.
    pub fn random(system: System, size: u32, count: u64, seed: u64) -> Result<Self, Error> {
        if !(1..=RANDOM_SIZE).contains(&size) {
            return Err(Limit::RandomSize.into());
        }
        let part = u64::from(20_000 / size);
        Ok(Self { system, size, seed: Some(seed), terms: count, items: count, part, names: binder_names(size) })
    }

    /// The number of terms covered.
    pub fn terms(&self) -> u64 {
        self.terms
    }

    /// The number of parts.
    pub fn parts(&self) -> u64 {
        self.items.div_ceil(self.part)
    }

    /// Runs every part on this thread.
    pub fn run(&self) -> Tally {
        let mut tally = Tally::default();
        (0..self.parts()).for_each(|part| tally.merge(self.run_part(part)));
        tally
    }

    /// Runs one part, counted from 0.
    pub fn run_part(&self, part: u64) -> Tally {
        let mut judge = Judge::new(self.system, part);
        // If the system refuses every term with an unused binder, those are only counted.
        let closed = self.each_term(part, self.system.refuses_unused_binders(), |term| judge.judge(term));
        Tally { closed, ..judge.tally }
    }

    /// Visits the terms of a part and returns how many it has, counting those that were skipped.
    pub(crate) fn each_term(&self, part: u64, skip_unused_binders: bool, mut visit: impl FnMut(&Term)) -> u64 {
        let start = part.saturating_mul(self.part).min(self.items);
        let items = start..start.saturating_add(self.part).min(self.items);
        let mut term = Term::new(Vec::new(), Arc::clone(&self.names));
        if let Some(seed) = self.seed {
            let mut rng = fastrand::Rng::with_seed(fastrand::Rng::with_seed(seed).u64(..) ^ part);
            for _ in items.clone() {
                random::generate(&mut rng, self.size, !skip_unused_binders, term.nodes_mut());
                visit(&term);
            }
            return items.end - items.start;
        }
        let mut shapes = Shapes::new(self.size);
        let mut closed = 0;
        for shape in items {
            let terms = shapes.start(shape, term.nodes_mut());
            closed += terms;
            let mut more = terms > 0 && (!skip_unused_binders || shapes.can_use_every_binder());
            while more {
                if !skip_unused_binders || shapes.uses_every_binder(&term.nodes) {
                    visit(&term);
                }
                more = shapes.advance(term.nodes_mut());
            }
        }
        closed
    }
}

/// One name for each depth of binder.
fn binder_names(size: u32) -> Arc<Names> {
    let mut names = Names::default();
    for depth in 0..size as usize {
        match "xyzuvwabcdefghkmn".get(depth..=depth) {
            Some(letter) => names.intern(letter),
            None => names.intern(&format!("x_{depth}")),
        };
    }
    Arc::new(names)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn closed_terms_follow_a220894_up_to_the_largest_size() {
        assert_eq!([0, 1, 9, 11].map(closed_terms), [0, 1, 5_159_441, 851_368_766]);
        assert!(Census::all(System::Paper, CENSUS_SIZE).unwrap().terms() > closed_terms(CENSUS_SIZE - 1));
    }

    #[test]
    fn random_terms_are_closed_and_of_the_size_asked_for() {
        for size in (1..40).chain([500]) {
            Census::random(System::Affine, size, 200, 7).unwrap().each_term(0, size % 2 == 0, |term| {
                let inner =
                    |node: &&crate::term::Node| matches!(node, crate::term::Node::Lam(_) | crate::term::Node::App(_));
                assert_eq!(term.nodes.iter().filter(inner).count(), size as usize);
                assert_eq!(crate::parse(&term.to_string()).unwrap().term(), term);
            });
        }
    }
}
