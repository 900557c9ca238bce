//! The systems to try after a refusal.

use crate::infer::{Intersection, Method, UnusedBinder};
use crate::reduce::endless;
use crate::{Effort, Error, ErrorKind, Program, System, Typing};

/// A system that types a term which another one refused.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Alternative {
    /// The system.
    pub system: System,
    /// How it gets past the refusal, in a sentence. Only the systems nearest to the paper's have one.
    pub reason: Option<String>,
}

/// How a system gets past another's refusal.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Reason {
    EmptyType,
    FreshType,
    /// The `[]` of an unused parameter had made an argument's type not linear.
    FreshParameter,
    DiscardedArgument,
    TypeForEachUse,
    HigherRank(u32),
    Idempotence,
    OneTypeForAllUses,
    NoEvaluation,
}

/// How far a system is from the paper's.
fn distance(system: System) -> u32 {
    match system.description().method {
        Method::Evaluation => 2,
        Method::Unification(cases) => match (cases.intersection, cases.unused_binder) {
            (Intersection::NonIdempotent, UnusedBinder::Fails) => 0,
            (Intersection::NonIdempotent, UnusedBinder::Empty | UnusedBinder::FreshVariable) => 1,
            (Intersection::Idempotent, _) => 3,
            (Intersection::Absent, _) => 4,
        },
    }
}

fn types_every_argument(system: System) -> bool {
    match system.description().method {
        Method::Unification(cases) => cases.unused_binder != UnusedBinder::Empty,
        Method::Evaluation => false,
    }
}

/// `needs_discarding` is whether the systems as near as this one fail if they type every argument.
fn reason(typing: &Typing, refused: System, refusal: ErrorKind, needs_discarding: bool) -> Reason {
    let Method::Unification(cases) = typing.system.description().method else {
        return Reason::HigherRank(typing.needed_rank().map_or(0, |needed| needed.rank));
    };
    match (cases.intersection, refusal) {
        (Intersection::Idempotent, _) => Reason::Idempotence,
        (Intersection::Absent, _) => Reason::OneTypeForAllUses,
        (_, ErrorKind::UnusedBinder) if cases.unused_binder == UnusedBinder::Empty => Reason::EmptyType,
        (_, ErrorKind::UnusedBinder) => Reason::FreshType,
        _ if cases.unused_binder == UnusedBinder::FreshVariable
            && refused.cases().is_some_and(|cases| cases.unused_binder == UnusedBinder::Empty) =>
        {
            Reason::FreshParameter
        }
        (_, ErrorKind::Limit) if refused.evaluates() => Reason::NoEvaluation,
        _ if needs_discarding => Reason::DiscardedArgument,
        _ => Reason::TypeForEachUse,
    }
}

impl Program {
    /// Every other system that types this text, after `refused` gave `error` for it. The nearest to the
    /// paper's come first. One that needs more than `effort` is left out, and after a limit the effort is quick.
    pub fn alternatives(&self, refused: System, error: &Error, effort: Effort) -> Vec<Alternative> {
        const LARGEST_QUICK_TERM: usize = 20_000;
        if effort == Effort::Quick && self.term.size() > LARGEST_QUICK_TERM {
            return Vec::new();
        }
        // No system types a term that has no normal form, and one that evaluates would run up to its limit.
        if endless::find(&self.term).is_some() {
            return Vec::new();
        }
        let effort = if error.limit().is_some() { Effort::Quick } else { effort };
        let mut others: Vec<System> = System::ALL.iter().copied().filter(|&system| system != refused).collect();
        // Of two that are as near, the one that may discard an argument comes first.
        others.sort_by_key(|&system| (distance(system), types_every_argument(system)));
        let typings: Vec<Typing> =
            others.into_iter().filter_map(|system| self.term.infer_with(system, effort).ok()).collect();
        let nearest = |typing: &&Typing| distance(typing.system) == distance(typings[0].system);
        let needs_discarding = !typings.iter().filter(nearest).any(|typing| types_every_argument(typing.system));
        let mut given = Vec::new();
        let alternative = |typing: &Typing| {
            let reason = nearest(&typing).then(|| reason(typing, refused, error.kind(), needs_discarding));
            let reason = reason.filter(|reason| !given.contains(reason));
            given.extend(reason);
            Alternative { system: typing.system, reason: reason.map(|reason| self.why_typable(reason)) }
        };
        typings.iter().map(alternative).collect()
    }
}
