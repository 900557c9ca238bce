//! One step of a call on an application.

use super::meeting::meeting;
use super::summary::Summary;
use crate::math::Math;
use crate::reduction::player::Unit;
use crate::unification::marked::{Mark, Marked};
use crate::unification::unify::transformation;
use crate::unification::working::{LINES_SHOWN, Line, Working};
use crate::unification::writer::Writer;
use linrank_core::print::{Formula, grouped, readable};
use linrank_core::{Call, Case, Equation, Program, Span, Subterm, Unifier};
use serde::{Deserialize, Serialize};

/// How far a call has got.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Progress {
    Posed,
    Transforming,
    Solved,
    /// The equations were in solved form from the start.
    PosedAndSolved,
}

#[derive(Serialize, Deserialize)]
pub struct Application {
    pub call: u32,
    /// Whether it is about a name that has been opened.
    pub is_name: bool,
    pub rule: String,
    pub sentence: String,
    pub progress: Progress,
    pub function: Operand,
    /// `None` if it is discarded.
    pub argument: Option<Operand>,
    pub working: Working,
    /// The typing that it returns, once its equations are solved.
    pub result: Option<Math>,
    /// At its first step, what may be shown instead of equations that do not fit.
    pub summary: Option<Summary>,
    pub unit: Option<FoundUnit>,
    pub sum: Option<Sum>,
}

/// The unit of b that a step finds.
#[derive(Serialize, Deserialize)]
pub struct FoundUnit {
    pub unit: Unit,
    /// Where its λ and its application were written.
    pub pair: (Span, Span),
    /// Names the two. Text between backticks is mathematics.
    pub meeting: String,
}

#[derive(Serialize, Deserialize)]
pub struct Operand {
    pub term: Math,
    pub types: OperandTypes,
}

#[derive(Serialize, Deserialize)]
pub enum OperandTypes {
    /// An argument has one for each time that it is typed.
    Written(Marked),
    /// There are too many to write, so these words say how many.
    Counted(String),
}

/// b₁ + n × b₂ + 1 + b₃, each in digits for people.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Sum {
    pub function: String,
    /// `None` if it is discarded.
    pub argument: Option<String>,
    pub copies: u32,
    /// `None` if the rule adds nothing itself.
    pub decompositions: Option<u32>,
    pub b: String,
}

/// A call's b, if the system has one.
pub(super) fn digits(call: Call<'_>) -> Option<String> {
    call.count().map(|b| readable(&b))
}

impl Sum {
    pub(super) fn new(call: Call<'_>) -> Option<Self> {
        Some(Self {
            function: digits(*call.premises().first()?)?,
            argument: call.argument_count().map(|b| readable(&b)),
            copies: call.copies(),
            decompositions: (call.units().len() as u32).checked_sub(1),
            b: digits(call)?,
        })
    }
}

/// An equation as it is posed, with where it comes from.
fn posed(writer: &Writer, case: Case, at: usize, Equation { left, right }: Equation<'_>) -> Line {
    let (marks, note) = match (case, at) {
        (Case::UnknownFunction, 0) => ((Some(Mark::Wanted), None), "must be an arrow".into()),
        (Case::UnknownFunction, _) => ((Some(Mark::Given), None), "must fit that arrow".into()),
        (Case::IntersectionFunction(_), _) => {
            ((Some(Mark::Given), Some(Mark::Wanted)), format!("must fit use {}", at + 1))
        }
        _ => ((Some(Mark::Given), Some(Mark::Wanted)), "must fit its use".into()),
    };
    Line { note, ..Line::new(writer.whole(left, marks.0).then(" = ", writer.whole(right, marks.1))) }
}

/// The subterm whole if it is short, and otherwise only its start.
fn short(subterm: Subterm<'_>) -> Formula {
    Some(subterm.formula(36)).filter(|whole| !whole.cut).unwrap_or_else(|| subterm.formula(12))
}

fn argument_types(writer: &Writer, case: Case, unifier: &Unifier) -> Option<Marked> {
    const SHOWN: usize = 4;
    let mut equations = unifier.equations().skip(usize::from(case == Case::UnknownFunction));
    let types = equations.by_ref().take(SHOWN).map(|equation| writer.whole(equation.left, Some(Mark::Given)));
    let types = types.reduce(|list, ty| list.then(",  ", ty))?;
    Some(if equations.next().is_some() { types.then(", …", Marked::default()) } else { types })
}

impl Application {
    /// The call at the `step`-th of its `steps` steps, counted from 0.
    pub(super) fn new(writer: &Writer, program: &Program, call: Call<'_>, step: u32, steps: u32) -> Option<Self> {
        let progress = match step {
            0 if steps == 1 => Progress::PosedAndSolved,
            0 => Progress::Posed,
            _ if step + 1 == steps => Progress::Solved,
            _ => Progress::Transforming,
        };
        let (premises, unifier) = (call.premises(), call.unifier());
        let operand =
            |premise: &Call<'_>, types| Operand { term: Math::new(short(premise.subterm()), Some(program)), types };
        let (function_type, types) = match call.case() {
            Case::IntersectionFunction(uses) if uses as usize > LINES_SHOWN => (
                OperandTypes::Counted(format!("uses its argument {} times", grouped(&uses))),
                Some(OperandTypes::Counted(format!("is typed {} times", grouped(&uses)))),
            ),
            case => (
                OperandTypes::Written(writer.function(call.function_type()?.get())),
                unifier.as_ref().and_then(|unifier| argument_types(writer, case, unifier)).map(OperandTypes::Written),
            ),
        };
        let function = operand(premises.first()?, function_type);
        let argument = premises.get(1).zip(types).map(|(premise, types)| operand(premise, types));
        let working = unifier.and_then(|mut unifier| match progress {
            Progress::Posed | Progress::PosedAndSolved => {
                Some(Working::listing(&unifier, |at, equation| posed(writer, call.case(), at, equation)))
            }
            Progress::Transforming => transformation(writer, unifier, step),
            Progress::Solved => unifier.all(|applied| applied.is_ok()).then(|| Working::plain(writer, &unifier)),
        });
        let mut working = working.unwrap_or_default();
        if progress == Progress::Solved {
            working.decomposed = call.units().len().saturating_sub(1) as u32;
        }
        let finds_a_unit = step == 0 || working.change.as_ref().is_some_and(|change| change.counts);
        let nth = working.decomposed;
        let redex = if finds_a_unit { call.units().nth(nth as usize) } else { None };
        Some(Self {
            call: call.index() as u32,
            is_name: call.subterm().abbreviation().is_some(),
            rule: call.case().name().into(),
            sentence: call.explanation(),
            progress,
            function,
            argument,
            working,
            result: (step + 1 == steps).then(|| writer.judgement(call, program)),
            summary: None,
            unit: redex.and_then(|redex| {
                let unit = Unit { call: call.index() as u32, nth };
                Some(FoundUnit { unit, pair: program.redex_spans(redex)?, meeting: meeting(program.term(), redex)? })
            }),
            sum: Sum::new(call),
        })
    }
}
