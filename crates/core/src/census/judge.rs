//! Compares what inference says of one term with what reduction does.

use super::{Sample, Tally};
use crate::infer::{Counter, Foreseen};
use crate::limits::Limit;
use crate::reduce::Reducer;
use crate::term::{Term, same_up_to_alpha};
use crate::{Budget, System};

const LARGEST_B: u64 = 1_000_000;

pub(super) struct Judge {
    system: System,
    counter: Counter,
    reducer: Reducer,
    pub(super) tally: Tally,
}

impl Judge {
    pub(super) fn new(system: System) -> Self {
        Self { system, counter: Counter::new(system), reducer: Reducer::default(), tally: Tally::default() }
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
                self.tally.points.entry((b, steps)).or_insert_with(|| (0, term.clone())).0 += 1;
                if steps == b {
                    self.compare_prediction(term);
                } else if self.tally.counterexamples.len() < Tally::COUNTEREXAMPLES_KEPT {
                    self.tally.counterexamples.push(Sample { term: term.clone(), b, steps });
                }
            }
            _ => self.tally.undecided += 1,
        }
    }

    /// Leftmost-outermost reduction starts with the weak head steps, and goes on with the other head steps.
    /// So the run that counted it has counted those too.
    fn compare_prediction(&mut self, term: &Term) {
        let (Some(read), run) = (&self.counter.reader, &self.reducer.machine) else { return };
        self.tally.predicted += 1;
        let is_right = same_up_to_alpha(&read.normal_form, &run.normal_form)
            && Some(read.head_steps.saturated()) == run.head_steps
            && Some(read.weak_head_steps.saturated()) == run.weak_head_steps;
        if !is_right && self.tally.mispredicted.len() < Tally::COUNTEREXAMPLES_KEPT {
            self.tally.mispredicted.push(term.clone());
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::infer::Reader;
    use crate::{Census, Link, Report, parse};

    /// The tally for `I I`, whose b is 1, after its results have been tampered with.
    fn tampered(b: u64, change: impl Fn(&mut Reader)) -> Tally {
        let (mut judge, term) = (Judge::new(System::Paper), parse("I I").unwrap().term().clone());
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
