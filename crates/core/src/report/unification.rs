//! A run of UNIFY_Q, written out as the paper writes it: one problem a line.

use super::pen::{ELLIPSIS, Math, Notation, Pen, math};
use super::types::{Legend, Printer};
use crate::types::Types;
use crate::unify::{Equation, Solver, Transformation};
use crate::{Error, ErrorKind};
use serde::{Deserialize, Serialize};
use std::ops::Range;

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

    /// `{τ₁ = τ₂, …}` or `FAIL`
    pub(crate) fn line(&self, notation: Notation) -> String {
        let equations: Vec<&str> = self.equations.iter().map(|equation| equation.text.as_str()).collect();
        match (self.failed(), notation) {
            (true, Notation::Latex) => "\\mathsf{FAIL}".into(),
            (true, _) => "FAIL".into(),
            (false, Notation::Latex) => format!("\\{{{}\\}}", equations.join(",\\ ")),
            (false, _) => format!("{{{}}}", equations.join(", ")),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Unification {
    /// The problems that were asked for.
    pub problems: Vec<Problem>,
    /// The number of transformations in all.
    pub length: u32,
    pub b: u32,
    /// Each variable with the type that the most general unifier gives it.
    pub substitution: Vec<(Math, Math)>,
    /// Whether the substitution has more entries, or longer ones, than are given.
    pub cut: bool,
    pub legend: Vec<(Math, Math)>,
    pub error: Option<Error>,
    /// What solving it cost, so that a trace can stop in time.
    #[serde(skip)]
    pub(crate) work: u64,
}

/// How much of a unification to write.
#[derive(Clone)]
pub(crate) struct Extent {
    pub(crate) notation: Notation,
    /// The numbers of the problems to write.
    pub(crate) problems: Range<u32>,
    /// The most entries of the substitution, and of the legend.
    pub(crate) entries: usize,
}

const EQUATIONS_SHOWN: usize = 12;
const TYPE_BYTES: usize = 2_000;

impl Transformation {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Delete => "delete",
            Self::Decompose => "decompose",
            Self::Swap => "swap",
            Self::Eliminate => "eliminate",
            Self::Fail => "fail",
        }
    }
}

fn write_equation(pen: &mut Pen, types: &Types, legend: &mut Legend, (left, right): Equation) {
    Printer::new(types, legend).ty(pen, left);
    pen.plain(" = ");
    pen.allow(TYPE_BYTES);
    Printer::new(types, legend).ty(pen, right);
}

impl Unification {
    pub(crate) fn new(mut solver: Solver, extent: &Extent) -> Self {
        let notation = extent.notation;
        let mut legend = Legend::beyond(if notation == Notation::Ascii { 300 } else { 30 });
        let mut problems = Vec::new();
        let (mut length, mut rule) = (0, "");
        let error = loop {
            let wanted = extent.problems.contains(&length);
            let (before, b): (Vec<Equation>, _) =
                (solver.equations().take_while(|_| wanted).collect(), solver.b as u32);
            let outcome = solver.step();
            let at = outcome.ok().flatten().map(|applied| applied.at);
            if wanted {
                let mut problem = Problem { number: length, rule: rule.into(), equations: Vec::new(), next: None, b };
                let first = at.unwrap_or(0).saturating_sub(3).min(before.len().saturating_sub(EQUATIONS_SHOWN));
                let shown = if problem.failed() { 0..0 } else { first..before.len().min(first + EQUATIONS_SHOWN) };
                let ellipsis = |needed: bool| needed.then(|| math(notation, 1, |pen| pen.symbol(ELLIPSIS)));
                problem.equations.extend(ellipsis(shown.start > 0));
                problem.next = at.map(|at| (at - first + problem.equations.len()) as u32);
                for &equation in &before[shown.clone()] {
                    problem.equations.push(math(notation, TYPE_BYTES, |pen| {
                        write_equation(pen, &solver.types, &mut legend, equation)
                    }));
                }
                problem.equations.extend(ellipsis(!problem.failed() && shown.end < before.len()));
                problems.push(problem);
            }
            match outcome {
                Ok(Some(applied)) => (length, rule) = (length + 1, applied.transformation.name()),
                Ok(None) => {
                    break solver.failure.map(|(alpha, tau)| Error::not_unifiable(&solver.types, alpha, tau));
                }
                Err(limit) => break Some(limit.into()),
            }
        };
        let mut cut = error.is_none() && solver.equations().nth(extent.entries).is_some();
        let mut write = |ty| {
            let mut pen = Pen::new(notation, TYPE_BYTES);
            Printer::new(&solver.types, &mut legend).ty(&mut pen, ty);
            cut |= pen.cut;
            pen.finish()
        };
        let solved = solver.equations().take(if error.is_none() { extent.entries } else { 0 });
        let substitution = solved.map(|(alpha, tau)| (write(alpha), write(tau))).collect();
        let legend = legend.entries(&solver.types, notation, extent.entries);
        Self { problems, length, b: solver.b as u32, substitution, cut, legend, error, work: solver.work() }
    }

    /// Whether transformations follow the last problem given.
    pub fn has_more_problems(&self) -> bool {
        let stopped = self.error.as_ref().is_some_and(|error| error.kind() == ErrorKind::Limit);
        stopped || self.problems.last().is_none_or(|last| last.number < self.length)
    }

    pub(crate) fn is_partial(&self) -> bool {
        self.cut || self.has_more_problems()
    }

    /// `[τ₁/α₁, …]`
    pub fn substitution_line(&self) -> Math {
        let mut line = Math { text: "[".into(), tags: Vec::new() };
        let mut append = |before: &str, part: &Math| {
            line.text.push_str(before);
            let shift = line.text.len() as u32;
            line.tags.extend(part.tags.iter().map(|&(start, end, tag)| (start + shift, end + shift, tag)));
            line.text.push_str(&part.text);
        };
        for (at, (variable, ty)) in self.substitution.iter().enumerate() {
            let compound = ty.text.contains(' ');
            append(["", ", ", "(", ", ("][usize::from(at > 0) + 2 * usize::from(compound)], ty);
            append(if compound { ")/" } else { "/" }, variable);
        }
        line.text.push_str(if self.cut { ", ...]" } else { "]" });
        line
    }
}
