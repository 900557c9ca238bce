//! The student gives the steps as a formula in the term's unknown numerals.

use super::arithmetic::read;
use super::exercise::{Exercise, Feedback, ask_again, quoted, right, unfit, wrong};
use super::work::WorkedAnswer;
use crate::growth::findings::Claim;
use crate::input::facts::Facts;
use fastrand::Rng;
use linrank_core::print::{abridged, grouped};
use linrank_core::{Count, Error, FormulaStanding, Program, StepFormula, parse};

/// An answer is compared with the formula for all values below this, and for some that are far apart.
const NEAR: u32 = 7;
const FAR: [u32; 5] = [19, 43, 101, 257, 997];
const DRAWS: usize = 200;

pub(super) struct FindingFormula {
    /// The term with its unknowns, in backticks.
    schema: String,
    formula: StepFormula,
}

fn exact(program: &Program) -> Result<StepFormula, Error> {
    let formula = program.step_formula(&[])?.filter(|formula| formula.standing() == FormulaStanding::Exact);
    formula.ok_or_else(|| unfit("No exact formula is known for this term, so no answer could be marked."))
}

impl FindingFormula {
    pub(super) fn new(facts: &Facts) -> Result<Self, Error> {
        let program = facts.written_program()?;
        let schema = quoted(program.with_unknowns(&program.varied(&[""; 0])?).term().root());
        Ok(Self { schema, formula: exact(&program)? })
    }

    /// The smallest come first.
    fn instances(&self) -> Vec<Vec<u32>> {
        let unknowns = self.formula.unknowns().len();
        let near = |number: u32| (0..unknowns as u32).map(|place| number / NEAR.pow(place) % NEAR).collect();
        let mut instances: Vec<Vec<u32>> = (0..NEAR.pow(unknowns as u32)).map(near).collect();
        instances.sort_by_key(|at| at.iter().sum::<u32>());
        instances.extend(FAR.windows(unknowns).map(Vec::from));
        instances
    }

    fn named(&self, at: &[u32]) -> String {
        let values = self.formula.unknowns().iter().zip(at).map(|(name, value)| format!("`{name} = {value}`"));
        values.collect::<Vec<_>>().join(" and ")
    }

    fn steps(&self, at: &[u32]) -> Count {
        self.formula.value(at).unwrap_or_default()
    }

    fn names(&self) -> String {
        self.formula.unknowns().iter().map(|name| format!("`{name}`")).collect::<Vec<_>>().join(" and ")
    }
}

impl Exercise for FindingFormula {
    fn question(&self) -> String {
        let stand =
            if self.formula.unknowns().len() == 1 { "stands for any numeral" } else { "stand for any numerals" };
        format!("Here {} {stand}. How many leftmost-outermost steps does {} take?", self.names(), self.schema)
    }

    fn format(&self) -> &'static str {
        "A formula, such as n² + 5n + 4"
    }

    fn check(&mut self, answer: &str) -> Feedback {
        let Some(given) = read(answer, self.formula.unknowns()) else {
            let allowed = format!("whole numbers, {}, + − * / ^ and brackets", self.names());
            return ask_again(format!("Write one formula with {allowed}. Put brackets wherever it has two readings."));
        };
        for at in self.instances() {
            let (value, steps) = (given.value(&at).and_then(|value| value.whole()), self.steps(&at));
            if value.is_none_or(|value| value.to_string() != steps.to_string()) {
                let gives = value.map_or("no number of steps".into(), |value| value.to_string());
                let (instance, steps) = (self.named(&at), abridged(&steps));
                return wrong(format!("For {instance} your formula gives {gives}, but the term takes {steps}."));
            }
        }
        right(format!("The term takes `{}` steps.", self.formula.in_unicode()))
    }

    fn hint(&self) -> String {
        let names = self.formula.unknowns();
        let along = |unknown: usize| {
            let at = |value: u32| (0..names.len()).map(|it| if it == unknown { value } else { 1 }).collect::<Vec<_>>();
            let steps: Vec<String> = (0..4).map(|value| grouped(&self.steps(&at(value)))).collect();
            format!("As `{}` goes from 0 to 3, the steps are {}.", names[unknown], steps.join(", "))
        };
        let others = if names.len() > 1 { " Each time, any other numeral is 1." } else { "" };
        (0..names.len()).map(along).collect::<Vec<_>>().join(" ") + others
    }

    fn solution(&self, _: &Facts) -> Result<WorkedAnswer, Error> {
        Ok(WorkedAnswer::Formula(Claim::from(&self.formula)))
    }
}

fn arithmetic(rng: &mut Rng, unknowns: &[&str], depth: u32) -> String {
    let operand = |rng: &mut Rng| match rng.u32(..=depth) {
        0 => unknowns[rng.usize(..unknowns.len())].to_owned(),
        _ => format!("({})", arithmetic(rng, unknowns, depth - 1)),
    };
    let (left, right) = (operand(rng), operand(rng));
    match rng.u32(..5) {
        0 => format!("succ {left}"),
        1 => format!("plus {left} {right}"),
        2 => format!("mult {left} {right}"),
        3 => format!("mult {} {left}", rng.u32(2..=3)),
        _ => format!("mult {left} {}", rng.u32(2..=3)),
    }
}

fn iteration(rng: &mut Rng, unknowns: &[&str]) -> String {
    let mut function = ["I", "(I I)", "(λx.g x)", "(I g)", "(2 I)", "(B I I)"][rng.usize(..6)].to_owned();
    for unknown in unknowns.iter().rev() {
        function = format!("({unknown} {function})");
    }
    function[1..function.len() - 1].to_owned() + ["", " z", " (I z)"][rng.usize(..3)]
}

/// A term with as many unknowns as `old`, and with a formula that neither it nor an earlier one has.
pub(super) fn another(old: &Program, earlier: &[String], rng: &mut Rng) -> Option<String> {
    let formula_of = |text: &String| exact(&parse(text).ok()?).ok();
    let known: Vec<StepFormula> = exact(old).into_iter().chain(earlier.iter().filter_map(formula_of)).collect();
    let unknowns = &["n", "m", "k"][..known.first().map_or(1, |old| old.unknowns().len())];
    let is_new = |text: &String| {
        let is_unknown = |new: &StepFormula| known.iter().all(|it| it.to_string() != new.to_string());
        formula_of(text).is_some_and(|new| new.unknowns() == unknowns && is_unknown(&new))
    };
    let draw =
        |at: usize| if rng.bool() { iteration(rng, unknowns) } else { arithmetic(rng, unknowns, 1 + at as u32 / 100) };
    (0..DRAWS).map(draw).find(is_new)
}
