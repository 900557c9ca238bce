//! The kinds of sequence that can be played.

use super::machine::Sequence;
use linrank_core::Span;
use linrank_playground::Moment;

/// Steps numbered from 0, such as those of a reduction.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Numbered {
    pub last: u32,
}

impl Sequence for Numbered {
    type Position = u32;

    fn first(&self) -> u32 {
        0
    }

    fn before(&self, step: u32) -> Option<u32> {
        step.checked_sub(1)
    }

    fn after(&self, step: u32) -> Option<u32> {
        (step < self.last).then(|| step + 1)
    }
}

/// The steps of an inference. They are numbered too, but only the workers know which number a call has.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Trace {
    /// The number of the step on show.
    pub shown: u32,
    pub last: u32,
    /// The units of b that have been found by then, unless they are too many to count.
    pub earned: Option<u128>,
    /// Where the λ and the application were written that meet in that step, if it finds a unit of b.
    pub meeting: Option<(Span, Span)>,
}

impl Trace {
    pub fn step(&self, moment: Moment) -> u32 {
        match moment {
            Moment::Step(step) => step.min(self.last),
            Moment::Opening | Moment::Call(_) | Moment::Unit(_) => self.shown,
        }
    }
}

impl Sequence for Trace {
    type Position = Moment;

    fn first(&self) -> Moment {
        Moment::Step(0)
    }

    fn before(&self, moment: Moment) -> Option<Moment> {
        Numbered { last: self.last }.before(self.step(moment)).map(Moment::Step)
    }

    fn after(&self, moment: Moment) -> Option<Moment> {
        Numbered { last: self.last }.after(self.step(moment)).map(Moment::Step)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_trace_steps_from_a_number_if_it_has_one_and_else_from_what_is_shown() {
        let trace = Trace { shown: 4, last: 9, ..Trace::default() };
        assert_eq!(trace.after(Moment::Call(70)), Some(Moment::Step(5)));
        assert_eq!(trace.before(Moment::Opening), Some(Moment::Step(3)));
        assert_eq!(trace.after(Moment::Step(7)), Some(Moment::Step(8)));
        assert_eq!((trace.before(Moment::Step(99)), trace.after(Moment::Step(99))), (Some(Moment::Step(8)), None));
    }
}
