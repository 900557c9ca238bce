//! A whole run of UNIFY_Q, to be read without stepping through it.

use crate::math::{Math, legend};
use crate::protocol::query::Query;
use crate::protocol::session::Session;
use linrank_core::{Error, Transformation, TypeStyle, Unifier};
use serde::{Deserialize, Serialize};

const MOST_TRANSFORMATIONS: usize = 40;
const MOST_EQUATIONS: usize = 12;
const SIDE_BYTES: usize = 150;

/// The run on equations that the user wrote.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct ListTransformations {
    pub equations: String,
    pub types: TypeStyle,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct ListedTransformations {
    pub posed: Problem,
    pub steps: Vec<Transformed>,
    /// Whether the run goes on after these.
    pub is_cut: bool,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Transformed {
    pub rule: String,
    /// Whether it adds 1 to b.
    pub counts: bool,
    /// `None` is FAIL.
    pub result: Option<Problem>,
}

/// The equations at one moment.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Problem {
    /// The last is `…` if some are left out.
    pub equations: Vec<String>,
    pub legend: Vec<(Math, Math)>,
}

impl Problem {
    fn new(unifier: &Unifier) -> Self {
        let printed = unifier.formulas(0..MOST_EQUATIONS, SIDE_BYTES);
        let equations = printed.sides.iter().map(|(left, right)| format!("{} = {}", left.text, right.text));
        let more = unifier.equations().nth(MOST_EQUATIONS).map(|_| "…".into());
        Self { equations: equations.chain(more).collect(), legend: legend(&printed.legend) }
    }
}

impl ListedTransformations {
    /// `has_b` says whether the system counts decompositions.
    pub(crate) fn new(mut unifier: Unifier, has_b: bool) -> Self {
        let mut listed = Self { posed: Problem::new(&unifier), steps: Vec::new(), is_cut: false };
        while let Some(applied) = unifier.next() {
            match applied.map(|applied| applied.transformation) {
                Ok(rule) if listed.steps.len() < MOST_TRANSFORMATIONS => listed.steps.push(Transformed {
                    rule: rule.name().into(),
                    counts: has_b && rule == Transformation::Decompose,
                    result: (rule != Transformation::Fail).then(|| Problem::new(&unifier)),
                }),
                Ok(_) | Err(_) => return Self { is_cut: true, ..listed },
            }
        }
        listed
    }

    pub(crate) fn of_equations(equations: &str, types: TypeStyle) -> Result<Self, Error> {
        Ok(Self::new(Unifier::parse(equations)?.with_type_style(types), true))
    }
}

impl Query for ListTransformations {
    type Answer = ListedTransformations;
    const NAME: &str = "list-transformations";

    fn answer(self, _: &mut Session) -> Result<ListedTransformations, Error> {
        ListedTransformations::of_equations(&self.equations, self.types)
    }
}
