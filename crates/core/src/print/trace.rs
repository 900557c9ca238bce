//! The calls of T, written out.

use super::legend::Legend;
use super::pen::{Notation, TURNSTILE, formula};
use super::unification::{Extent, Unification};
use crate::infer::{Call, Judgement, Trace};
use crate::limits::TRACE_LINES;

/// One call with its typing and its transformations.
pub(crate) struct WrittenCall<'a> {
    pub(crate) call: Call<'a>,
    pub(crate) judgement: Judgement,
    pub(crate) unification: Option<Unification>,
}

/// The first calls of a trace.
pub(crate) struct WrittenTrace<'a> {
    pub(crate) calls: Vec<WrittenCall<'a>>,
    /// Whether calls are left out after these.
    pub(crate) cut: bool,
}

impl<'a> WrittenTrace<'a> {
    pub(crate) fn new(trace: &'a Trace, notation: Notation) -> Self {
        Self::of(trace, &Vec::from_iter(trace.calls()), &|_| true, notation)
    }

    /// The first of `wanted`, with transformations for those that are `open`. Together they write at most so many
    /// problems, and solve so many equations.
    pub(crate) fn of(trace: &Trace, wanted: &[Call<'a>], open: &dyn Fn(Call<'_>) -> bool, notation: Notation) -> Self {
        let most = TRACE_LINES.min(20_000_000 / trace.cost_of_a_call().max(1) + 1);
        let (mut problems, mut work) = (2 * TRACE_LINES, 0);
        let mut calls = Vec::new();
        for &call in wanted.iter().take(most) {
            if problems == 0 || work >= 10_000_000 {
                break;
            }
            let extent = Extent { notation, problems: problems.min(200), entries: 100 };
            let unification = open(call).then(|| Some(Unification::new(call.unifier()?, extent))).flatten();
            if let Some(unification) = &unification {
                problems -= unification.problems.len();
                work += unification.unifier.work();
            }
            calls.push(WrittenCall { call, judgement: call.judgement(), unification });
        }
        Self { cut: calls.len() < wanted.len() || trace.is_cut(), calls }
    }
}

/// `Γ ⊢ M : σ` for a call and the judgement that it returned. Γ and σ may each take about `bytes`.
pub(crate) fn line(call: Call<'_>, judgement: &Judgement, notation: Notation, bytes: usize) -> String {
    let printed = judgement.printed(notation, bytes, &mut Legend::default());
    let subject = formula(notation, bytes / 4, |pen| pen.subterm(call.subterm()));
    format!("{}{} {} : {}", printed.env.text, TURNSTILE.in_(notation), subject.text, printed.ty.text)
}
