//! Why a term has no typing, equations have no solution, or a derivation does not hold.

use super::expansions::no_expansion;
use crate::derivation::kernel::Rejection;
use crate::term::{NodeId, Subterm};
use crate::{Equation, Error, ErrorKind, Program, Refusal, Typing, print};
use std::fmt;

const TERM_BYTES: usize = 60;
const TYPE_BYTES: usize = 240;

impl Error {
    /// The error for an equation `α = τ` in which α occurs in τ, such as [`Unifier::failure`](crate::Unifier::failure).
    #[doc(hidden)]
    pub fn occurs_check(equation: Equation<'_>) -> Self {
        let (variable, ty) = (equation.left.formula(TYPE_BYTES).text, equation.right.formula(TYPE_BYTES).text);
        let message = format!("`{variable}` would have to equal `{ty}`, which contains it. No finite type does that.");
        Self::new(ErrorKind::NotUnifiable, message)
    }
}

impl From<Rejection> for Error {
    fn from(rejection: Rejection) -> Self {
        match rejection {
            Rejection::Limit(limit) => limit.into(),
            Rejection::Broken { node, rule, condition } => {
                Self::new(ErrorKind::Rejected, format!("Node {node} breaks the rule {}: {condition}.", rule.name()))
            }
        }
    }
}

/// Quotes a subterm as it was written. If it comes from inside a definition, names that definition too.
fn placed(subterm: Subterm<'_>) -> String {
    let written = format!("`{}`", subterm.formula(TERM_BYTES).text);
    match subterm.ancestors().filter_map(Subterm::abbreviation).last() {
        Some(name) => format!("{written} (a part of `{}`)", print::name(name, TERM_BYTES)),
        None => written,
    }
}

/// Like [`placed`], but a subterm that was written as a name is shown with its definition, as in `K = λx.λy.x`.
fn opened(subterm: Subterm<'_>) -> String {
    match subterm.abbreviation() {
        Some(name) => format!("`{} = {}`", print::name(name, TERM_BYTES), subterm.unfolded_formula(TERM_BYTES).text),
        None => placed(subterm),
    }
}

/// Says how an argument uses the parameter of `lambda`. A name that hides the λ is shown with its definition.
fn parameter_use(argument: Option<Subterm<'_>>, lambda: NodeId, uses: usize) -> String {
    let how_often = match uses {
        0 => "never used".into(),
        2 => "used twice".into(),
        _ => format!("used {} times", print::grouped(&uses)),
    };
    let Some((argument, lambda)) = argument.and_then(|it| Some((it, it.term.subterm(lambda)?))) else {
        return format!("one of its parameters is {how_often}");
    };
    let name = print::name(lambda.term.naming().spelling(lambda.id), 40);
    let names = lambda.ancestors().chain([lambda]).filter(|above| above.abbreviation().is_some());
    match names.last().filter(|innermost| innermost.id > argument.id) {
        Some(innermost) => format!("the parameter `{name}` of {} is {how_often}", opened(innermost)),
        None => format!("its parameter `{name}` is {how_often}"),
    }
}

impl Refusal {
    /// The subterm that caused the refusal.
    fn subterm(&self) -> Option<NodeId> {
        match *self {
            Self::UnusedBinder { lambda } => Some(lambda),
            Self::ArgumentNotLinear { argument, .. } => Some(argument),
            Self::NotUnifiable { application, .. } => Some(application),
            Self::NoExpansion { .. } | Self::Limit(_) => None,
        }
    }

    /// The refusal as an error. Its message quotes the subterm `at_fault`, if one is given.
    fn worded(&self, at_fault: Option<Subterm<'_>>) -> Error {
        let quoted = |otherwise: &str| at_fault.map_or(otherwise.into(), placed);
        match self {
            Self::Limit(limit) => (*limit).into(),
            Self::NoExpansion { system } => Error::new(ErrorKind::Unsupported, no_expansion(*system)),
            Self::UnusedBinder { .. } => {
                let name = at_fault.map(|lambda| print::name(lambda.term.naming().spelling(lambda.id), 40));
                let message = format!(
                    "Rule 2(a): {} is never used in {}. Its type would be the empty intersection, \
                     which the paper's system does not have.",
                    name.map_or("a binder".into(), |name| format!("`{name}`")),
                    at_fault.map_or("its body".into(), opened)
                );
                Error::new(ErrorKind::UnusedBinder, message)
            }
            Self::ArgumentNotLinear { ty, lambda, uses, .. } => {
                let message = format!(
                    "Rule 3(d): the argument {} has the type `{}`, which is not linear: {}. At linear rank 2 a \
                     function that is passed as an argument must use each of its parameters exactly once.",
                    at_fault.map_or("of an application".into(), opened),
                    ty.get().formula(TYPE_BYTES).text,
                    parameter_use(at_fault, *lambda, *uses)
                );
                Error::new(ErrorKind::ArgumentNotLinear, message)
            }
            Self::NotUnifiable { variable, ty, .. } => {
                let why = Error::occurs_check(Equation { left: variable.get(), right: ty.get() });
                let message = format!("The occurs check fails in {}: {why}", quoted("an application"));
                Error::new(ErrorKind::NotUnifiable, message)
            }
        }
    }
}

impl Program {
    /// Turns a refusal of this program's term into an error that quotes the subterm at fault and has its span.
    pub fn explain(&self, refusal: &Refusal) -> Error {
        let at_fault = refusal.subterm().and_then(|id| self.term.subterm(id));
        let error = refusal.worded(at_fault);
        match (at_fault.map(|subterm| self.place(subterm.id)), refusal) {
            (None, _) => error,
            (Some(place), Refusal::UnusedBinder { .. }) => error.at(place.head),
            (Some(place), _) => error.at(place.whole),
        }
    }
}

impl Program {
    /// One line on a term that the paper's system refuses: where it crosses the boundary, and how it got `typing`.
    pub(crate) fn why_outside(&self, refusal: &Refusal, typing: &Typing) -> String {
        let binder = |lambda: NodeId| print::name(self.term.naming().spelling(lambda), 40);
        let cause = match *refusal {
            Refusal::UnusedBinder { lambda } => {
                let lambda = self.term.at(lambda);
                let innermost_name = lambda.ancestors().chain([lambda]).filter(|it| it.abbreviation().is_some()).last();
                format!(
                    "`{}` never uses `{}`",
                    innermost_name.unwrap_or(lambda).formula(TERM_BYTES).text,
                    binder(lambda.id)
                )
            }
            Refusal::ArgumentNotLinear { argument, lambda, uses, .. } => {
                let (argument, name) = (placed(self.term.at(argument)), binder(lambda));
                match uses {
                    0 => format!("the argument {argument} never uses `{name}`"),
                    2 => format!("the argument {argument} uses `{name}` twice"),
                    _ => format!("the argument {argument} uses `{name}` {} times", print::grouped(&uses)),
                }
            }
            _ => return self.explain(refusal).to_string(),
        };
        let way = match typing.needed_rank() {
            Some(needed) => format!("Typed at linear rank {}.", needed.rank),
            None => "Typed by giving an unused parameter the empty type `[]`.".into(),
        };
        format!("Outside the paper's system: {cause}. {way}")
    }
}

impl From<Refusal> for Error {
    fn from(refusal: Refusal) -> Self {
        refusal.worded(None)
    }
}

impl std::error::Error for Refusal {}

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.worded(None).fmt(f)
    }
}
