//! β-reduction. Nothing here knows of types, so its counts are independent of b.

mod budget;
pub(crate) mod endless;
mod machine;
mod numbers;
mod reduction;
mod stepper;
mod strategy;
mod tree;

pub use budget::Budget;
pub use reduction::{Reduction, Stop};
pub use stepper::{Lineage, Stepper};
pub use strategy::{Form, Strategy};

use crate::limits::Limit;
use crate::term::{Name, Node, Term};
use hashbrown::HashMap;
use machine::Machine;
use std::sync::Arc;

impl Term {
    /// Reduces the term until the strategy stops, and counts the steps. [`Term::steps`] takes them one at a time.
    ///
    /// ```
    /// use linrank_core::{Budget, Strategy, parse};
    ///
    /// let reduction = parse("plus 2 3")?.term().reduce(Strategy::Leftmost, Budget::default());
    /// assert_eq!(reduction.steps(), 6);
    /// assert_eq!(reduction.normal_form()?, parse("5")?.term());
    /// # Ok::<(), linrank_core::Error>(())
    /// ```
    pub fn reduce(&self, strategy: Strategy, budget: Budget) -> Reduction {
        // Reduce with a small budget first and look for a loop, so that a short loop is found without spending the
        // whole budget. Each stage has its most steps, and the most nodes that the search for a loop may compare.
        const EARLY: u64 = 200_000;
        let mut reducer = Reducer::default();
        let mut stages = vec![(budget.steps, 2_000_000)];
        if budget.steps > EARLY {
            stages.push((EARLY, 20_000));
        }
        loop {
            let (max_steps, nodes_compared) = stages.pop().unwrap_or_default();
            let (steps, outcome) = reducer.count(self, strategy, budget.max_steps(max_steps));
            let Err(limit) = outcome else {
                let nodes = reducer.stepper.map_or(reducer.machine.normal_form, |stepper| stepper.tree.snapshot().0);
                return Reduction { steps, end: Ok(Term::new(nodes, Arc::clone(&self.names))) };
            };
            reducer = Reducer::default();
            if let Some((first, again)) = find_loop(self, strategy, budget, nodes_compared) {
                return Reduction { steps: again, end: Err(Stop::Loop { first, again }) };
            }
            if stages.is_empty() || matches!(limit, Limit::Size(_)) {
                return Reduction { steps, end: Err(Stop::Limit(limit)) };
            }
        }
    }
}

/// [`Term::reduce`] as a function.
#[deprecated(note = "use `Term::reduce`")]
pub fn reduce(term: &Term, strategy: Strategy, budget: Budget) -> Reduction {
    term.reduce(strategy, budget)
}

/// The normal form, if leftmost-outermost reduction reaches it within the budget. It looks for no loop.
pub(crate) fn normal_form_within(term: &Term, budget: Budget) -> Option<Term> {
    let mut machine = Machine::default();
    machine.run(&term.nodes, budget).ok()?;
    Some(Term::new(machine.normal_form, Arc::clone(&term.names)))
}

/// The steps, and why they ended early if they did. It finds only short loops, and keeps no normal form.
pub(crate) fn count_steps(term: &Term, strategy: Strategy, budget: Budget) -> (u64, Option<Stop>) {
    let (steps, outcome) = Reducer::default().count(term, strategy, budget);
    let Err(limit) = outcome else { return (steps, None) };
    match find_loop(term, strategy, budget, 20_000) {
        Some((first, again)) => (again, Some(Stop::Loop { first, again })),
        None => (steps, Some(Stop::Limit(limit))),
    }
}

/// Counts steps for one term after another.
#[derive(Default)]
pub(crate) struct Reducer {
    pub(crate) machine: Machine,
    stepper: Option<Stepper>,
}

impl Reducer {
    pub(crate) fn count(&mut self, term: &Term, strategy: Strategy, budget: Budget) -> (u64, Result<(), Limit>) {
        let stepper = match strategy {
            Strategy::Leftmost => {
                let outcome = self.machine.run(&term.nodes, budget);
                return (self.machine.steps, outcome);
            }
            _ => self.stepper.insert(Stepper::new(term, strategy, budget)),
        };
        loop {
            match stepper.step() {
                Ok(Some(_)) => {}
                outcome => return (stepper.steps, outcome.map(drop)),
            }
        }
    }
}

/// The first term that comes twice, comparing whole terms until `nodes` nodes have been stored.
fn find_loop(term: &Term, strategy: Strategy, budget: Budget, mut nodes: usize) -> Option<(u64, u64)> {
    nodes.checked_sub(2 * term.nodes.len())?;
    let mut stepper = Stepper::new(term, strategy, budget.max_size(budget.size.min(nodes)));
    let mut seen: HashMap<Vec<Node>, u64> = HashMap::new();
    loop {
        nodes = nodes.checked_sub(stepper.tree.size())?;
        let mut nameless = stepper.tree.snapshot().0;
        for node in &mut nameless {
            if let Node::Lam(name) = node {
                *name = Name(0);
            }
        }
        if let Some(first) = seen.insert(nameless, stepper.steps) {
            return Some((first, stepper.steps));
        }
        stepper.step().ok()??;
    }
}
