//! The λ that each leftmost-outermost step contracts, as far as any step has been asked for.

use crate::input::facts::Facts;
use linrank_core::{Error, NodeId, Stepper, Strategy};

#[derive(Default)]
pub(crate) struct Contracted {
    stepper: Option<Stepper>,
    /// By their positions in the first term.
    lambdas: Vec<NodeId>,
}

impl Contracted {
    /// There are fewer if the reduction ends sooner.
    pub(crate) fn first(&mut self, facts: &Facts, steps: usize) -> Result<&[NodeId], Error> {
        let term = facts.program()?.term();
        let stepper = self.stepper.get_or_insert_with(|| term.expanded().steps(Strategy::Leftmost, facts.budget()));
        while self.lambdas.len() < steps
            && let Some(redex) = stepper.next()
        {
            self.lambdas.push(redex?.lambda);
        }
        Ok(&self.lambdas[..steps.min(self.lambdas.len())])
    }
}
