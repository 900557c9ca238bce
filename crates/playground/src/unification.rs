//! A run of UNIFY_Q, one page of its problems at a time.

use crate::math::legend;
use crate::{Math, Query, Session};
use linrank_core::{Error, Transformation, Unifier};
use serde::{Deserialize, Serialize};

const EQUATIONS_SHOWN: usize = 12;
const ENTRIES_SHOWN: usize = 16;
const TYPE_BYTES: usize = 2_000;

/// The problem after some transformations.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Problem {
    /// How many transformations led here.
    pub number: u32,
    /// The name of the last of them, or nothing at the start.
    pub rule: String,
    /// Its equations, or those near the last change with `…` for the rest. Empty after `fail`.
    pub equations: Vec<Math>,
    /// Which of them the next transformation acts on.
    pub next: Option<u32>,
    /// The decompositions so far.
    pub b: u32,
}

impl Problem {
    /// Whether the last transformation is one that UNIFY_Q counts.
    pub fn counts(&self) -> bool {
        self.rule == Transformation::Decompose.name()
    }

    /// Whether the last transformation is the failure of the occurs check.
    pub fn failed(&self) -> bool {
        self.rule == Transformation::Fail.name()
    }

    fn new(unifier: &Unifier, number: u32, rule: &str, next: Option<usize>) -> Self {
        let mut problem = Self { number, rule: rule.into(), equations: Vec::new(), next: None, b: unifier.b() as u32 };
        if problem.failed() {
            return problem;
        }
        let count = unifier.equations().count();
        let first = next.unwrap_or(0).saturating_sub(3).min(count.saturating_sub(EQUATIONS_SHOWN));
        let ellipsis = |needed: bool| needed.then(|| Math::default().then("…"));
        problem.equations.extend(ellipsis(first > 0));
        problem.next = next.map(|at| (at - first + problem.equations.len()) as u32);
        let sides = unifier.formulas(first..first + EQUATIONS_SHOWN, TYPE_BYTES).sides.into_iter();
        problem.equations.extend(sides.map(|(left, right)| Math::from(left).then(" = ").join(right.into())));
        problem.equations.extend(ellipsis(first + EQUATIONS_SHOWN < count));
        problem
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Unification {
    /// The problems that were asked for.
    pub problems: Vec<Problem>,
    /// The number of transformations in all.
    pub length: u32,
    pub b: u32,
    /// `[τ₁/α₁, …]`
    substitution: Math,
    pub legend: Vec<(Math, Math)>,
    pub error: Option<Error>,
}

impl Unification {
    pub(crate) const PAGE: u32 = 24;

    pub(crate) fn new(mut unifier: Unifier, page: u32) -> Self {
        let (mut problems, mut length, mut rule) = (Vec::new(), 0, "");
        let error = loop {
            let before = (length / Self::PAGE == page).then(|| unifier.clone());
            let step = unifier.next().transpose();
            let next = step.ok().flatten().map(|applied| applied.at);
            problems.extend(before.map(|before| Problem::new(&before, length, rule, next)));
            match step {
                Ok(Some(applied)) => (length, rule) = (length + 1, applied.transformation.name()),
                Ok(None) => break unifier.failure().map(Error::occurs_check),
                Err(limit) => break Some(limit.into()),
            }
        };
        let solved = unifier.formulas(0..if error.is_none() { ENTRIES_SHOWN } else { 0 }, TYPE_BYTES);
        let mut substitution = Math::default().then("[");
        for (at, (variable, ty)) in solved.sides.into_iter().enumerate() {
            let (open, close) = if ty.text.contains(' ') { ("(", ")/") } else { ("", "/") };
            let separator = if at > 0 { ", " } else { "" };
            substitution = substitution.then(separator).then(open).join(ty.into()).then(close).join(variable.into());
        }
        let substitution = substitution.then(if unifier.equations().count() > ENTRIES_SHOWN { ", …]" } else { "]" });
        Self { problems, length, b: unifier.b() as u32, substitution, legend: legend(&solved.legend), error }
    }

    /// Whether transformations follow the last problem given.
    pub fn has_more_problems(&self) -> bool {
        let stopped = self.error.as_ref().is_some_and(|error| error.kind() == linrank_core::ErrorKind::Limit);
        stopped || self.problems.last().is_none_or(|last| last.number < self.length)
    }

    pub fn substitution_line(&self) -> Math {
        self.substitution.clone()
    }
}

/// Equations that the user wrote.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Unify {
    pub equations: String,
    /// As in [`Detail`](crate::Detail).
    pub page: u32,
}

impl Query for Unify {
    type Answer = Unification;
    const NAME: &str = "unify";

    fn answer(self, _: &mut Session) -> Result<Unification, Error> {
        Ok(Unification::new(Unifier::parse(&self.equations)?, self.page))
    }
}
