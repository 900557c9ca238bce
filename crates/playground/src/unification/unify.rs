//! UNIFY_Q, one transformation at a time.

use super::working::Working;
use super::writer::Writer;
use crate::math::{Math, legend};
use crate::protocol::query::Query;
use crate::protocol::session::Session;
use linrank_core::{Error, Note, TypeStyle, Unifier};
use serde::{Deserialize, Serialize};

/// Equations that the user wrote. Step 0 poses them, and step n makes the n-th transformation.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Unify {
    pub equations: String,
    pub types: TypeStyle,
    pub step: u32,
}

#[derive(Serialize, Deserialize)]
pub struct Unification {
    pub step: u32,
    pub last: u32,
    pub working: Working,
    pub notes: Vec<Note>,
    pub end: Result<Solution, Error>,
}

/// A most general unifier.
#[derive(Serialize, Deserialize)]
pub struct Solution {
    /// `[τ₁/α₁, …]`
    pub substitution: Math,
    pub legend: Vec<(Math, Math)>,
    pub decompositions: u32,
}

impl Solution {
    fn new(solved: &Unifier) -> Self {
        const ENTRIES_SHOWN: usize = 16;
        let printed = solved.formulas(0..ENTRIES_SHOWN, 2_000);
        let mut line = Math::default().then("[");
        for (at, (variable, ty)) in printed.sides.into_iter().enumerate() {
            let (open, close) = if ty.text.contains(' ') { ("(", ")/") } else { ("", "/") };
            let separator = if at > 0 { ", " } else { "" };
            line = line.then(separator).then(open).join(ty.into()).then(close).join(variable.into());
        }
        let substitution = line.then(if solved.equations().count() > ENTRIES_SHOWN { ", …]" } else { "]" });
        Self { substitution, legend: legend(&printed.legend), decompositions: solved.b() as u32 }
    }
}

/// The n-th transformation of a problem, counted from 1.
pub(crate) fn transformation(writer: &Writer, mut unifier: Unifier, n: u32) -> Option<Working> {
    unifier.by_ref().take(n.checked_sub(1)? as usize).for_each(drop);
    Working::next_step(writer, &unifier)
}

impl Query for Unify {
    type Answer = Unification;
    const NAME: &str = "unify";

    fn answer(self, _: &mut Session) -> Result<Unification, Error> {
        let (posed, notes) = Unifier::parse_with_notes(&self.equations)?;
        let posed = posed.with_type_style(self.types);
        let (mut ended, mut last) = (posed.clone(), 0);
        let outcome = ended.try_for_each(|applied| applied.map(|_| last += 1));
        let end = match (outcome, ended.failure()) {
            (Err(limit), _) => Err(limit.into()),
            (Ok(()), Some(equation)) => Err(Error::occurs_check(equation)),
            (Ok(()), None) => Ok(Solution::new(&ended)),
        };
        let step = self.step.min(last);
        let writer = Writer::plain();
        let working = transformation(&writer, posed.clone(), step).unwrap_or_else(|| Working::plain(&writer, &posed));
        Ok(Unification { step, last, working, notes, end })
    }
}
