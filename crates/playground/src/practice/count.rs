//! The student gives b.

use super::answers::{Named, Rule, digits, rule_named, says_none};
use super::exercise::{Exercise, Feedback, LARGEST, ask_again, quoted, right, unfit, wrong};
use super::work::{MOST_LISTED, WorkedAnswer};
use crate::inference::listing::last_sums;
use crate::input::facts::Facts;
use crate::reduction::listing::ListSteps;
use crate::reduction::player::{Route, weights};
use linrank_core::print::times;
use linrank_core::print::{abridged, counted};
use linrank_core::{Budget, Call, Error, ErrorKind, Strategy, System, Term, Trace};

/// A wrong number is compared with reductions of at most this many steps.
const MOST_STEPS: u64 = 2_000;

pub(super) struct Counting<'a> {
    term: &'a Term,
    trace: &'a Trace,
    system: System,
    /// The strategy whose steps b counts.
    strategy: Strategy,
    /// In decimal, or else why there is none.
    b: Result<String, Error>,
}

/// The outermost application that copies an argument in which there is still a step to take.
pub(super) fn copying(trace: &Trace) -> Option<Call<'_>> {
    let has_work = |call: &Call<'_>| call.premises()[1].count().is_some_and(|b| b.to_u64() != Some(0));
    trace.calls().rev().find(|call| uses(*call) > 1 && has_work(call))
}

/// How often an application's argument is typed.
fn uses(call: Call<'_>) -> usize {
    call.premises().len().saturating_sub(1) * call.copies() as usize
}

impl<'a> Counting<'a> {
    pub(super) fn new(facts: &'a Facts) -> Result<Self, Error> {
        let (program, system) = (facts.program()?, facts.input.system);
        let strategy = system.strategy().ok_or_else(|| unfit(format!("The system {system} has no b.")))?;
        let b = match linrank_core::infer(program, system) {
            Err(error) if error.kind() == ErrorKind::Limit => return Err(error),
            typing => typing.map(|typing| typing.b().unwrap_or_default()),
        };
        Ok(Self { term: program.term(), trace: facts.trace()?, system, strategy, b })
    }

    fn budget() -> Budget {
        Budget::default().max_steps(MOST_STEPS).max_size(10 * LARGEST)
    }

    fn steps(&self, strategy: Strategy) -> Option<u64> {
        let reduction = self.term.reduce(strategy, Self::budget());
        reduction.stop().is_none().then(|| reduction.steps())
    }

    /// The term after this many steps, if those are not too many.
    fn after(&self, steps: u64) -> Option<Term> {
        let mut stepper = self.term.steps(self.strategy, Self::budget());
        (0..steps).all(|_| matches!(stepper.next(), Some(Ok(_)))).then(|| stepper.term())
    }

    fn copies(&self) -> Option<String> {
        let call = copying(self.trace)?;
        let (argument, uses) = (quoted(call.premises()[1].subterm()), times(uses(call)));
        Some(format!(
            "The argument's b counts once for each use. {argument} is used {uses}, so its steps are taken {uses}."
        ))
    }

    /// The slip that gives exactly this number, if there is one. `is_less` is whether it is below b.
    fn slip(&self, given: u64, is_less: bool) -> Option<String> {
        let units = || self.trace.calls().map(|call| call.units().len() as u64);
        let without_copies: u64 = units().sum();
        let rules = units().zip(weights(self.trace)).filter(|&(units, _)| units > 0);
        let without_decompositions = rules.fold(0, |sum: u64, (_, weight)| sum.saturating_add(weight));
        let redexes = self.term.subterms().filter(|subterm| subterm.is_redex()).count() as u64;
        let expansion = self.term.expansion(self.system).ok();
        let is_length = |strategy| self.steps(strategy) == Some(given);

        if is_less
            && (given == without_copies || is_length(Strategy::Applicative))
            && let Some(copies) = self.copies()
        {
            return Some(copies);
        }
        let slip = if self.strategy == Strategy::Maximal && is_length(Strategy::Leftmost) {
            "That leaves out the steps inside an argument that is discarded. In this system b counts those too."
        } else if self.strategy == Strategy::Leftmost && is_length(Strategy::Maximal) {
            "That counts steps inside an argument that is discarded. Leftmost-outermost reduction never takes them."
        } else if given == redexes && is_less {
            "That is the number of redexes that the term has now. A step can make a new redex, which counts too."
        } else if given == without_decompositions && is_less {
            "You have missed a step whose redex appears only when a function is put in the place of a variable. \
             Inference finds it as a decomposition, which adds 1 to b."
        } else if !is_less && expansion.is_some_and(|expansion| expansion.lambdas().to_u64() == Some(given)) {
            "That is too many. It is one step for every λ, copies included, but a λ that is still there in the normal \
             form costs no step."
        } else {
            return None;
        };
        Some(slip.into())
    }

    /// A term with no type has no b, but it may still stop after so many steps.
    fn check_steps(&self, given: &str, refusal: &Error) -> Feedback {
        let no_b = format!("It has no type here, and so no b. {refusal}");
        match self.steps(self.strategy) {
            Some(steps) if steps.to_string() == given => right(format!("It takes {}. {no_b}", counted(steps, "step"))),
            Some(_) => wrong("The term takes another number of steps. It has no type here, so only a reduction tells."),
            None if given.parse().is_ok_and(|given: u64| self.after(given.saturating_add(1)).is_some()) => {
                wrong("The term still has a redex after so many steps. Does it have a type at all?")
            }
            None => ask_again("The reduction is too long to check that number. Does the term have a type at all?"),
        }
    }

    fn check_number(&self, given: &str, b: &str) -> Feedback {
        if given == b {
            return right(format!("`b = {}`.", abridged(b)));
        }
        let (small, is_less) = (given.parse::<u32>().ok().map(u64::from), (given.len(), given) < (b.len(), b));
        let plain = || if is_less { self.too_few(small) } else { self.too_many() };
        wrong(small.and_then(|given| self.slip(given, is_less)).unwrap_or_else(plain))
    }

    fn too_few(&self, given: Option<u64>) -> String {
        let left = given.and_then(|steps| Some((counted(steps, "step"), self.after(steps)?)));
        let left =
            left.map(|(steps, term)| format!("After {steps} the term is {}, which has a redex.", quoted(term.root())));
        let reasons: Vec<String> = left.into_iter().chain(self.copies()).collect();
        format!("That is too few. {}", reasons.join(" "))
    }

    fn too_many(&self) -> String {
        let has_names = self.term.subterms().any(|subterm| subterm.abbreviation().is_some());
        let remark = if has_names { " Writing out a name is not a step." } else { "" };
        format!("That is too many. Each step applies one λ to one argument, and the term stops sooner.{remark}")
    }
}

impl Exercise for Counting<'_> {
    fn question(&self) -> String {
        format!("How many {} steps does the term take? If it has a type, that number is b.", self.strategy.adjective())
    }

    fn format(&self) -> &'static str {
        "A number"
    }

    fn check(&mut self, answer: &str) -> Feedback {
        let denies = says_none(answer) || matches!(rule_named(answer), Named::One(rule) if rule != Rule::Other);
        match (&self.b, digits(answer)) {
            (Err(refusal), _) if denies => right(format!("There is no b. {refusal}")),
            (Ok(_), _) if denies => wrong("The term does have a type, so it has a b."),
            (_, None) => ask_again("Give one whole number, or “none” if the term has no type."),
            (Err(refusal), Some(given)) => self.check_steps(&given, refusal),
            (Ok(b), Some(given)) if given == answer || given == *b => self.check_number(&given, b),
            (Ok(b), Some(given)) => self.check_number(&given, b).after(&format!("You said {}.", abridged(&given))),
        }
    }

    fn hint(&self) -> String {
        match (&self.b, self.after(1)) {
            (Err(_), _) => "Only a term that has a type has a b. Look for a rule that refuses this one.".into(),
            (_, None) => "Look for a redex, which is a λ with an argument after it. Is there one?".into(),
            (_, Some(next)) => format!("The first step gives {}. Go on from there.", quoted(next.root())),
        }
    }

    fn solution(&self, facts: &Facts) -> Result<WorkedAnswer, Error> {
        if let Err(refusal) = &self.b {
            return Ok(WorkedAnswer::Refusal(refusal.clone()));
        }
        let route = Route { strategy: self.strategy, picks: Vec::new() };
        let steps = ListSteps { route, most: MOST_LISTED, taken: None }.list(facts)?;
        Ok(WorkedAnswer::Steps(steps, last_sums(self.trace)))
    }
}
