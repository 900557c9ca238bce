//! A reduction sequence, written out term by term.

use super::pen::{Notation, math};
use crate::limits::TRACE_LINES;
use crate::reduce::{Pair, Stepper};

/// The term after some steps, and the redex of the last of them.
pub(crate) struct Step {
    pub(crate) term: String,
    pub(crate) redex: Option<Pair>,
}

/// A reduction that can be taken further.
pub(crate) trait Sequence {
    fn stepper(&mut self) -> &mut Stepper;
    fn next_step(&mut self) -> Option<Pair>;
}

impl Sequence for Stepper {
    fn stepper(&mut self) -> &mut Stepper {
        self
    }

    fn next_step(&mut self) -> Option<Pair> {
        self.step().ok()?
    }
}

/// The first terms of a reduction of `steps` steps, the starting term included.
pub(crate) fn sequence(reduction: &mut dyn Sequence, steps: u64, notation: Notation) -> Vec<Step> {
    let bytes = if notation == Notation::Latex { 600 } else { 10_000 };
    let mut room = 20_000_000_usize;
    let mut terms = Vec::new();
    let mut redex = None;
    loop {
        let stepper = reduction.stepper();
        stepper.settle_names();
        terms.push(Step { term: math(notation, bytes, |pen| pen.term(&stepper.term())).text, redex });
        room = room.saturating_sub(stepper.tree.size() + stepper.names.len());
        redex =
            (room > 0 && stepper.steps < steps && terms.len() <= TRACE_LINES).then(|| reduction.next_step()).flatten();
        if redex.is_none() {
            return terms;
        }
    }
}
