//! A fresh exercise that is like a given one. Many are drawn at random, and the most alike is kept.

use super::count::copying;
use super::exercise::unfit;
use super::formula;
use super::random::{self, MOST_LAMBDAS};
use super::slips::without_renaming;
use super::task::{Skill, Task};
use super::unification::equations_of;
use crate::protocol::query::Query;
use crate::protocol::session::Session;
use fastrand::Rng;
use linrank_core::{
    Budget, Error, PRELUDE, Reading, Refusal, Subterm, System, Term, TermShape, Transformation, Unifier,
};
use serde::{Deserialize, Serialize};

const DRAWS: usize = 3_000;
/// Larger counts are all alike: nobody finds them step by step.
const MOST_STEPS: u64 = 40;
const MOST_LEAVES: usize = 8;
/// The nodes of a term that is compared, with its names written out.
const LARGEST: usize = 400;

/// Gives a term, or equations if the task has its own. The same seed always gives the same.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Another {
    pub task: Task,
    pub seed: u32,
    /// The terms or equations that have been set before, and so are not given again.
    pub earlier: Vec<String>,
}

/// What makes an exercise what it is.
#[derive(Default)]
struct Profile {
    /// What it is about, such as a refusal, a copied argument or a renaming.
    kind: [bool; 4],
    /// How long its solution is.
    length: u64,
    /// Whether that length is what the student is asked for, so that the next exercise must have another.
    is_the_answer: bool,
    size: u64,
}

impl Profile {
    /// The kind counts most, and the size least. Numbers that are close count as equal, which leaves more to choose from.
    fn distance(&self, other: &Self) -> (usize, u64, u64) {
        let differences = self.kind.iter().zip(other.kind).filter(|&(&own, other)| own != other).count();
        let gap = match self.length.abs_diff(other.length) {
            0 if self.is_the_answer => 1,
            gap if self.is_the_answer && other.length > 0 => 2 * gap.saturating_sub(1 + self.length / 4),
            gap if self.is_the_answer => 2 * gap,
            gap => gap.saturating_sub(self.length / 6),
        };
        (differences, gap, self.size.abs_diff(other.size) / 4)
    }

    fn of_equations(equations: &str) -> Option<Self> {
        let steps = Unifier::parse(equations).ok()?.take(MOST_STEPS as usize);
        let rules: Vec<Transformation> = steps.map_while(|step| Some(step.ok()?.transformation)).collect();
        let kind = [Transformation::Fail, Transformation::Decompose, Transformation::Swap, Transformation::Delete];
        let profile =
            Self { kind: kind.map(|rule| rules.contains(&rule)), length: rules.len() as u64, ..Self::default() };
        (!rules.is_empty()).then_some(profile)
    }

    fn of_reduction(term: &Term, task: &Task) -> Option<Self> {
        let mut stepper = term.steps(task.strategy, Budget::default().max_steps(MOST_STEPS).max_size(LARGEST));
        let (mut renames, mut has_choice) = (false, false);
        while let (Ok(Some(redex)), before) = (stepper.next_redex(), stepper.term())
            && let Some(Ok(_)) = stepper.next()
        {
            has_choice |= before.subterms().filter(|subterm| subterm.is_redex()).count() > 1;
            renames = renames || without_renaming(&before, redex) != Some(stepper.term());
        }
        let kind = [stepper.next_redex() == Ok(None), renames, has_choice, false];
        (stepper.taken() > 0).then(|| Self { kind, length: stepper.taken(), ..Self::default() })
    }

    /// `None` if the term makes no exercise of this kind.
    fn of_term(term: &Term, task: &Task, system: System) -> Option<Self> {
        // A system that evaluates a term to type it may take long.
        let stops =
            || term.reduce(Default::default(), Budget::default().max_steps(200).max_size(LARGEST)).stop().is_none();
        if system.evaluates() && !stops() {
            return None;
        }
        let trace = term.trace(system);
        let is_refused = trace.refusal().is_some();
        let b = if is_refused { None } else { trace.calls().next_back().and_then(|call| call.count()) };
        let length = b.map_or(0, |b| b.to_u64().map_or(MOST_STEPS, |b| b.min(MOST_STEPS)));
        let copies = trace.calls().any(|call| call.case().name() == "2c");
        let has_unused = matches!(trace.refusal(), Some(Refusal::UnusedBinder { .. }));
        let discards = trace.calls().any(|call| call.case().name() == "2a");
        let profile = match task.skill {
            Skill::Count => {
                Self { kind: [is_refused, discards, copies, copying(&trace).is_some()], length, ..Self::default() }
            }
            Skill::Derivation if term.construction(task.rules).is_err() => return None,
            Skill::Typing | Skill::Derivation => {
                Self { kind: [is_refused, has_unused || discards, copies, length > 0], length, ..Self::default() }
            }
            Skill::Unification => Self::of_equations(&equations_of(&trace)?)?,
            Skill::Reduction => Self::of_reduction(term, task)?,
            Skill::Formula => return None,
        };
        Some(Self { size: written(term).len() as u64, is_the_answer: task.skill == Skill::Count, ..profile })
    }
}

/// The nodes of a term as it is written: those inside a name do not count.
fn written(term: &Term) -> Vec<Subterm<'_>> {
    let (mut nodes, mut pending) = (Vec::new(), vec![term.root()]);
    while let Some(node) = pending.pop() {
        nodes.push(node);
        if built_in_name(node).is_none() {
            pending.extend(node.children());
        }
    }
    nodes
}

/// The exercise's own definitions do not go along, so only these names can be used.
fn built_in_name(subterm: Subterm<'_>) -> Option<&str> {
    let is_built_in = |name: &&str| name.parse::<u8>().is_ok_and(|n| n < 10) || PRELUDE.iter().any(|it| it.0 == *name);
    subterm.abbreviation().filter(is_built_in)
}

impl Another {
    fn equations(&self, old: &str, rng: &mut Rng) -> Option<String> {
        let wanted = Profile::of_equations(old).unwrap_or(Profile {
            kind: [false, true, false, false],
            length: 3,
            ..Profile::default()
        });
        let count = old.matches('=').count().clamp(1, 4);
        let arrows = (old.matches('⊸').count() + old.matches('-').count()).clamp(2, 10);
        let drawn = (0..DRAWS)
            .map(|_| random::equations(rng, count, arrows))
            .filter(|new| new != old && !self.earlier.contains(new));
        let rated = drawn.filter_map(|new| Some((wanted.distance(&Profile::of_equations(&new)?), new)));
        rated.min_by_key(|(distance, _)| *distance).map(|(_, new)| new)
    }

    fn term(&self, old: &Term, system: System, rng: &mut Rng) -> Option<String> {
        let own = (old.size() <= 10 * LARGEST).then(|| Profile::of_term(old, &self.task, system)).flatten();
        let (mut lambdas, mut leaves, mut free) = (0_usize, Vec::new(), Vec::new());
        for node in written(old) {
            match (built_in_name(node), node.shape()) {
                (Some(name), _) => leaves.push(name),
                (None, TermShape::Lam(..)) => lambdas += 1,
                (None, TermShape::Free(_)) => free.push(["y", "a", "z"][free.len() % 3]),
                (None, _) => {}
            }
        }
        leaves.extend(free);
        leaves.truncate(MOST_LEAVES);
        // A term that makes no exercise itself is no model for one.
        if own.is_none() {
            (lambdas, leaves) = (3, Vec::new());
        }
        // Many terms pose the same equations.
        let equations = |term: &Term| {
            let has_equations = self.task.skill == Skill::Unification && term.size() <= 10 * LARGEST;
            (has_equations && Profile::of_term(term, &self.task, system).is_some())
                .then(|| equations_of(&term.trace(system)))?
        };
        let earlier = self.earlier.iter().filter_map(|text| linrank_core::parse(text).ok());
        let known: Vec<Term> = earlier.map(|program| program.term().clone()).chain([old.clone()]).collect();
        let known_equations: Vec<String> = known.iter().filter_map(equations).collect();
        let wanted = own.unwrap_or(Profile { length: 3, size: 9, ..Profile::default() });
        let draw = |_| {
            let lambdas = rng.usize(lambdas.saturating_sub(1)..=lambdas + 1).min(MOST_LAMBDAS);
            let mut leaves = leaves.clone();
            if rng.bool() {
                let extra = rng.choice(leaves.clone());
                leaves.extend(extra.map(|leaf| if leaf == "2" && rng.bool() { "3" } else { leaf }));
                rng.shuffle(&mut leaves);
                leaves.truncate(leaves.len().saturating_sub(rng.usize(..2)));
            }
            let program = linrank_core::parse_with(&random::term(rng, 0..lambdas, leaves), Reading::Words).ok()?;
            let new = Some(program.term()).filter(|&new| !known.contains(new) && new.size() <= LARGEST)?;
            let profile = Profile::of_term(new, &self.task, system)?;
            let is_new = equations(new).is_none_or(|posed| !known_equations.contains(&posed));
            is_new.then(|| (wanted.distance(&profile), new.root().formula(10 * LARGEST).text))
        };
        let mut best: Option<((usize, u64, u64), String)> = None;
        for (distance, new) in (0..DRAWS).filter_map(draw) {
            if distance == Default::default() {
                return Some(new);
            }
            best = best.filter(|(least, _)| *least <= distance).or(Some((distance, new)));
        }
        best.map(|(_, new)| new)
    }
}

impl Query for Another {
    type Answer = String;
    const NAME: &str = "another";

    fn answer(self, session: &mut Session) -> Result<String, Error> {
        let mut rng = Rng::with_seed(self.seed.into());
        let drawn = match &self.task.equations {
            Some(equations) => self.equations(equations, &mut rng),
            None if self.task.skill == Skill::Formula => {
                formula::another(session.facts.program()?, &self.earlier, &mut rng)
            }
            None => {
                // A derivation is built in the paper's rules, whatever the system.
                let system =
                    if self.task.skill == Skill::Derivation { System::Paper } else { session.facts.input.system };
                self.term(session.facts.program()?.term(), system, &mut rng)
            }
        };
        drawn.ok_or_else(|| unfit("No other exercise like this one was found."))
    }
}
