//! Compares what inference says of one term with what reduction does.

use super::tally::{Point, Sample, Tally};
use crate::infer::{Counter, Foreseen};
use crate::limits::Limit;
use crate::reduce::Reducer;
use crate::term::{Node, Term, same_up_to_alpha};
use crate::{Budget, Strategy, System};

const LARGEST_B: u64 = 1_000_000;

pub(super) struct Judge {
    system: System,
    part: u64,
    counter: Counter,
    reducer: Reducer,
    pub(super) tally: Tally,
}

impl Judge {
    pub(super) fn new(system: System, part: u64) -> Self {
        Self { system, part, counter: Counter::new(system), reducer: Reducer::default(), tally: Tally::default() }
    }

    pub(super) fn judge(&mut self, term: &Term) {
        match self.counter.count(term) {
            Foreseen::Untypable => {}
            Foreseen::Undecided => self.tally.undecided += 1,
            Foreseen::Typable(b) => self.compare(term, b),
        }
    }

    fn compare(&mut self, term: &Term, b: u64) {
        self.tally.typable += 1;
        let Some(strategy) = self.system.strategy() else { return };
        let budget = Budget::default().max_steps(b.saturating_add(1000));
        match (b <= LARGEST_B).then(|| self.reducer.count(term, strategy, budget)) {
            Some((steps, Ok(()) | Err(Limit::Steps(_)))) => {
                let first = || Point { count: 0, first: term.clone(), part: self.part };
                self.tally.points.entry((b, steps)).or_insert_with(first).count += 1;
                if steps == b {
                    self.compare_predictions(term, steps);
                } else if self.tally.counterexamples.len() < Tally::COUNTEREXAMPLES_KEPT {
                    self.tally.counterexamples.push(Sample { term: term.clone(), b, steps });
                }
            }
            _ => self.tally.undecided += 1,
        }
    }

    /// `b` has been found to be the number of steps.
    fn compare_predictions(&mut self, term: &Term, b: u64) {
        if !self.system.has_other_counts() {
            return;
        }
        let mut is_right = self.spells_what_was_reduced();
        for strategy in [Strategy::CallByValue, Strategy::Applicative] {
            let Some(predicted) = self.system.standing_of(strategy).and(self.counter.steps(strategy)) else { continue };
            // Most terms of a census have no redex or start with a λ, and starting a reduction is the slow part.
            let is_finished = b == 0 || (strategy == Strategy::CallByValue && matches!(term.nodes[0], Node::Lam(_)));
            let budget = Budget::default().max_steps(predicted.min(LARGEST_B));
            match if is_finished { (0, Ok(())) } else { self.reducer.count(term, strategy, budget) } {
                (steps, Ok(())) => is_right &= steps == predicted,
                (_, Err(Limit::Steps(_))) => is_right = false,
                (_, Err(_)) => {
                    self.tally.undecided += 1;
                    return;
                }
            }
        }
        self.tally.predicted += 1;
        if !is_right && self.tally.mispredicted.len() < Tally::COUNTEREXAMPLES_KEPT {
            self.tally.mispredicted.push(term.clone());
        }
    }

    /// Whether the normal form and the head counts are right, if the system has them.
    ///
    /// Leftmost-outermost reduction starts with the weak head steps, and goes on with the other head steps.
    /// So the run that counted it has counted those too.
    fn spells_what_was_reduced(&self) -> bool {
        let run = &self.reducer.machine;
        self.counter.reader.as_ref().is_none_or(|read| {
            same_up_to_alpha(&read.normal_form, &run.normal_form)
                && Some(read.head_steps.saturated()) == run.head_steps
                && Some(read.weak_head_steps.saturated()) == run.weak_head_steps
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::infer::Reader;
    use crate::{Census, Link, Report, parse};

    /// The tally for `I I`, whose b is 1, after its results have been tampered with.
    fn tampered(b: u64, change: impl Fn(&mut Reader)) -> Tally {
        let (mut judge, term) = (Judge::new(System::Paper, 0), parse("I I").unwrap().term().clone());
        judge.counter.count(&term);
        change(judge.counter.reader.as_mut().unwrap());
        judge.compare(&term, b);
        judge.tally
    }

    fn report(tally: Tally) -> Report {
        Report::census(&Census::all(System::Paper, 3).unwrap(), tally)
    }

    #[test]
    fn a_wrong_b_is_a_counterexample() {
        assert!(tampered(1, |_| ()).counterexamples.is_empty());
        let (report, link) = (report(tampered(2, |_| ())), Link::new("(λx.x) (λx.x)").encode());
        assert!(report.to_string().contains(&format!("has b = 2 but takes 1 step.\n  {link}\n")));
        assert!(report.to_json().contains(&format!(r#""b":"2","steps":"1","link":"{link}""#)));
    }

    #[test]
    fn a_wrong_count_of_call_by_value_or_of_applicative_order_is_found() {
        // The two terms of a row have the same b, normal form and head counts. They differ in one count.
        for (system, inferred, reduced) in [
            (System::Paper, "λx.x ((λy.y y) (I I))", "λx.x (I (I (I (I I))))"),
            (System::Paper, "x (I x) (λz.z)", "x x (λz.I z)"),
            (System::Affine, "x (I x) (λz.z)", "x x (λz.I z)"),
        ] {
            let [inferred, reduced] = [inferred, reduced].map(|source| parse(source).unwrap().term().clone());
            let mut judge = Judge::new(system, 0);
            let Foreseen::Typable(b) = judge.counter.count(&inferred) else { panic!("{inferred}") };
            judge.compare(&inferred, b);
            assert!(judge.tally.mispredicted.is_empty(), "{inferred}");
            judge.compare(&reduced, b);
            assert!(judge.spells_what_was_reduced(), "{reduced}");
            assert_eq!(judge.tally.mispredicted, [reduced]);
        }
    }

    #[test]
    fn each_wrong_prediction_is_found() {
        assert!(tampered(1, |_| ()).mispredicted.is_empty());
        let changes: [fn(&mut Reader); 3] = [
            |read| read.head_steps = 2.into(),
            |read| read.weak_head_steps = 0.into(),
            |read| read.normal_form.insert(0, read.normal_form[0]),
        ];
        for change in changes {
            let report = report(tampered(1, change));
            assert!(report.to_string().contains("Wrong prediction: (λx.x) (λx.x)"), "{report}");
            assert!(report.to_json().contains(r#""mispredicted":[{"term":"(\\x.x) (\\x.x)""#));
        }
    }
}
