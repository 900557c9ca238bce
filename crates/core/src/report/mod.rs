//! The edge: every word, symbol and JSON field that the command line, the JavaScript API and the page show.

mod json;
pub(crate) mod latex;
pub(crate) mod pen;
pub(crate) mod proof;
pub(crate) mod rank;
pub(crate) mod steps;
mod terms;
mod text;
pub(crate) mod trace;
pub(crate) mod types;
pub(crate) mod unification;
pub(crate) mod words;

use crate::limits::TRACE_LINES;
use crate::reduce::Stepper;
use crate::unify::Solver;
use crate::{
    Budget, Census, Derivation, Error, Link, Program, Reading, Reduction, Sample, Strategy, System, Tally, Typing,
    Verdict,
};
use pen::Notation;
use trace::Trace;
use unification::{Extent, Unification};

/// The choices behind a [`Report`]. Start from `Options::default()`.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// How runs of letters are read.
    pub reading: Reading,
    /// The system of [`Report::infer`].
    pub system: System,
    /// The strategy of [`Report::reduce`].
    pub strategy: Strategy,
    /// The budget of [`Report::reduce`].
    pub budget: Budget,
    /// Whether to give each call of T, or each β-step.
    pub trace: bool,
}

/// The outcome of one command, whether it answered or refused. `Display` gives it as text for people.
///
/// ```
/// use linrank_core::{Options, Report};
///
/// assert_eq!(
///     Report::infer("(λx.x x) y", Options::default()).to_json(),
///     r#"{"ok":true,"term":"(\\x.x x) y","env":{"y":"(a1 -o a2) & a1"},"type":"a2","b":"1"}"#,
/// );
/// ```
pub struct Report {
    body: Body,
    error: Option<Error>,
    options: Options,
}

enum Body {
    /// The input could not be read.
    Nothing,
    Inference {
        program: Program,
        typing: Option<Box<Typing>>,
        ways_on: Vec<(System, String)>,
    },
    Reduction {
        program: Program,
        reduction: Reduction,
    },
    Unification(Box<Solver>),
    /// The source text, which is known to be a type.
    Rank(String),
    Check(Verdict),
    Census(System, Tally),
}

impl From<Error> for Report {
    fn from(error: Error) -> Self {
        Self::new(Body::Nothing, Some(error))
    }
}

impl From<Verdict> for Report {
    fn from(verdict: Verdict) -> Self {
        Self::new(Body::Check(verdict), None)
    }
}

impl Report {
    fn new(body: Body, error: Option<Error>) -> Self {
        Self { body, error, options: Options::default() }
    }

    fn on_term(source: &str, options: Options, work: impl FnOnce(Program) -> (Body, Option<Error>)) -> Self {
        let (body, error) =
            crate::parse_with(source, options.reading).map_or_else(|error| (Body::Nothing, Some(error)), work);
        Self { body, error, options }
    }

    /// The typing and the b of a source text.
    pub fn infer(source: &str, options: Options) -> Self {
        Self::on_term(source, options, |program| match crate::infer(&program, options.system) {
            Ok(typing) => (Body::Inference { program, typing: Some(Box::new(typing)), ways_on: Vec::new() }, None),
            Err(error) => {
                let ways_on = words::ways_on(&program, source, options.system, &error);
                (Body::Inference { program, typing: None, ways_on }, Some(error))
            }
        })
    }

    /// The steps and the normal form of a source text.
    pub fn reduce(source: &str, options: Options) -> Self {
        Self::on_term(source, options, |program| {
            let reduction = crate::reduce(&program.term, options.strategy, options.budget);
            let error = reduction.normal_form().err();
            (Body::Reduction { program, reduction }, error)
        })
    }

    /// UNIFY_Q on equations such as `a -o a = b -o c`.
    pub fn unify(equations: &str) -> Self {
        let solver = match Solver::parse(equations) {
            Ok(solver) => solver,
            Err(error) => return error.into(),
        };
        let outcome =
            Unification::new(solver.clone(), &Extent { notation: Notation::Ascii, problems: 0..0, entries: 0 });
        match outcome.error {
            Some(error) if error.kind() == crate::ErrorKind::Limit => error.into(),
            error => Self::new(Body::Unification(Box::new(solver)), error),
        }
    }

    /// The rank and the linear rank of a type such as `(a & b -> c) -o d`.
    pub fn rank(ty: &str) -> Self {
        crate::types::parse::sequence(ty).map_or_else(Self::from, |_| Self::new(Body::Rank(ty.into()), None))
    }

    /// The kernel's verdict on a derivation file.
    pub fn check(json: &str) -> Self {
        let verdict = Derivation::from_json(json).and_then(|derivation| derivation.check());
        verdict.map_or_else(Self::from, Self::from)
    }

    /// A refusal of a term that could be read, such as one by [`derive`](crate::derive).
    pub fn refusal(program: Program, error: Error) -> Self {
        Self::new(Body::Inference { program, typing: None, ways_on: Vec::new() }, Some(error))
    }

    /// What a census found.
    pub fn census(census: &Census, tally: Tally) -> Self {
        Self::new(Body::Census(census.system, tally), None)
    }

    /// Why the command refused, if it did.
    pub fn error(&self) -> Option<&Error> {
        self.error.as_ref()
    }

    /// Sentences to show beside the result: how the text was read, and which systems would type it.
    pub fn notes(&self) -> Vec<String> {
        let mut notes = self.program().map_or(Vec::new(), Program::notes);
        if let Body::Inference { ways_on, .. } = &self.body {
            notes
                .extend(ways_on.iter().map(|(system, sentence)| format!("{sentence} The system `{system}` types it.")));
        }
        notes
    }

    /// The calls of T, the reduction sequence or the unification steps, to paste into a LaTeX document.
    pub fn to_latex(&self) -> Option<String> {
        match &self.body {
            Body::Inference { program, .. } => Some(latex::trace(&Trace::new(program, self.options.system)?, program)),
            Body::Reduction { program, reduction } => {
                Some(latex::reduction(&self.sequence(program, reduction, Notation::Latex), reduction.steps))
            }
            Body::Unification(solver) => Some(latex::unification(&in_full(solver, Notation::Latex))),
            _ => None,
        }
    }

    fn program(&self) -> Option<&Program> {
        match &self.body {
            Body::Inference { program, .. } | Body::Reduction { program, .. } => Some(program),
            _ => None,
        }
    }

    fn trace(&self, program: &Program) -> Option<Trace> {
        self.options.trace.then(|| Trace::new(program, self.options.system)).flatten()
    }

    fn sequence(&self, program: &Program, reduction: &Reduction, notation: Notation) -> Vec<steps::Step> {
        let mut stepper = Stepper::new(&program.term, self.options.strategy, self.options.budget);
        steps::sequence(&mut stepper, reduction.steps, notation)
    }
}

pub(crate) fn in_full(solver: &Solver, notation: Notation) -> Unification {
    Unification::new(solver.clone(), &Extent { notation, problems: 0..TRACE_LINES as u32, entries: 10_000 })
}

/// The fragment that opens a counterexample on the page.
fn link_to(sample: &Sample, system: System) -> String {
    Link { system, ..Link::new(&sample.term.to_string()) }.encode()
}
