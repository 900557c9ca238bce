//! The calls of T, for the Inference pane.

use super::application::{Application, digits};
use super::story::{Kind, Row, Story};
use crate::input::facts::Facts;
use crate::math::Math;
use crate::protocol::query::{Module, Query};
use crate::protocol::session::Session;
use crate::reduction::player::Unit;
use linrank_core::{Call, Error, Program, Span, Trace};
use serde::{Deserialize, Serialize};

/// The trace, and the [`Story`] that divides it into steps. A call on an abbreviation is one step unless it is in
/// `opened`. `kept` caches the story. It is an error if inference was refused before it finished any call.
fn told<'a>(facts: &'a Facts, kept: &'a mut Option<Story>, opened: &[u32]) -> Result<(&'a Trace, &'a Story), Error> {
    let trace = facts.trace()?;
    if trace.call(0).is_none()
        && let Some(refusal) = trace.refusal()
    {
        return Err(facts.program()?.explain(refusal));
    }
    let story = kept.take().filter(|story| story.opened == opened).unwrap_or_else(|| Story::new(trace, opened));
    Ok((trace, kept.insert(story)))
}

/// Some rows of the list of calls.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Calls {
    /// The calls whose names are open.
    pub opened: Vec<u32>,
    pub from: u32,
    pub count: u32,
}

#[derive(Serialize, Deserialize)]
pub struct CallRow {
    pub row: u32,
    /// The calls that the row stands for, of which the last is its own.
    pub first_call: u32,
    pub call: u32,
    /// The number of open names that it lies inside.
    pub depth: u32,
    /// `None` for a closed name.
    pub rule: Option<String>,
    /// The subterm, and for a name its type too.
    pub term: Math,
    pub span: Span,
    /// Its b, unless that is 0.
    pub b: Option<String>,
    /// Whether it stands for the first call that needs more than rank 2.
    pub leaves_rank_2: bool,
}

impl Query for Calls {
    type Answer = Vec<CallRow>;
    const NAME: &str = "calls";
    const MODULE: Module = Module::Engine;

    fn answer(self, session: &mut Session) -> Result<Vec<CallRow>, Error> {
        let program = session.facts.program()?;
        let (trace, story) = told(&session.facts, &mut session.story, &self.opened)?;
        let written = |(at, row): (u32, &Row)| {
            let call = trace.call(row.call)?;
            let is_name = call.subterm().abbreviation().is_some();
            let open_names = story.opened.iter().filter_map(|&at| trace.call(at as usize));
            let term = Math::from(call.subterm().formula(60));
            Some(CallRow {
                row: at,
                first_call: row.first_call as u32,
                call: row.call as u32,
                depth: open_names.filter(|name| name.inner_calls().contains(&row.call)).count() as u32,
                rule: (!is_name || story.opened.contains(&(row.call as u32))).then(|| call.case().name().into()),
                term: if is_name { term.then(" : ").join(call.ty().get().formula(80).into()) } else { term },
                span: program.span(call.subterm().id())?,
                b: call.count().filter(|b| *b != 0).map(|b| b.to_string()),
                leaves_rank_2: row.leaves_rank_2(trace),
            })
        };
        Ok((0..).zip(&story.rows).skip(self.from as usize).take(self.count as usize).filter_map(written).collect())
    }
}

/// The ways in which the page can ask for a step of the inference.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Moment {
    /// The one that is best shown first.
    #[default]
    Opening,
    /// By its number. One that is too large means the last.
    Step(u32),
    /// The first step of this call.
    Call(u32),
    /// The step that finds this unit of b.
    Unit(Unit),
}

/// One step of the inference in full.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Detail {
    /// The calls whose names are open.
    pub opened: Vec<u32>,
    pub at: Moment,
}

#[derive(Serialize, Deserialize)]
pub struct InferenceStep {
    pub step: u32,
    pub last: u32,
    /// The row that the step is about, and how many the list has.
    pub row: u32,
    pub rows: u32,
    /// The units of b that have been found by the end of this step, unless they are too many to count here.
    pub earned: Option<String>,
    /// The number of calls kept, if later ones were not.
    pub cut_after: Option<u32>,
    /// The first call that needs more than rank 2, if there is one.
    pub beyond_rank_2: Option<BeyondRank2>,
    pub shown: Shown,
}

#[derive(Serialize, Deserialize)]
pub struct BeyondRank2 {
    pub call: u32,
    /// The names around it that are closed.
    pub hidden_in: Vec<u32>,
    /// Whether the step is about that very call.
    pub is_shown: bool,
}

impl BeyondRank2 {
    fn new(trace: &Trace, story: &Story, shown: &Row) -> Option<Self> {
        let first = trace.first_beyond_rank_2()?.index();
        let around = trace.calls().filter(|call| call.index() == first || call.inner_calls().contains(&first));
        let names = around.filter(|call| call.subterm().abbreviation().is_some()).map(|call| call.index() as u32);
        let hidden_in: Vec<u32> = names.filter(|name| !story.opened.contains(name)).collect();
        Some(Self { call: first as u32, is_shown: shown.call == first && hidden_in.is_empty(), hidden_in })
    }
}

#[derive(Serialize, Deserialize)]
pub enum Shown {
    /// Consecutive calls that have no equations: the last few, and the number of others before them.
    Quiet(Vec<QuietCall>, u32),
    Application(Box<Application>),
    /// The typing that the last call returned, and why the next one fails.
    Refusal(Math, Error),
}

#[derive(Serialize, Deserialize)]
pub struct QuietCall {
    pub call: u32,
    /// `None` for a closed name.
    pub rule: Option<String>,
    pub sentence: String,
    pub judgement: Math,
    /// If it is about a name, what that stands for.
    pub definition: Option<Math>,
    pub b: Option<String>,
}

impl QuietCall {
    fn new(program: &Program, call: Call<'_>, is_open: bool) -> Self {
        let subterm = call.subterm();
        let definition = subterm.abbreviation().map(|_| subterm.unfolded_formula(80).into());
        Self {
            call: call.index() as u32,
            rule: (definition.is_none() || is_open).then(|| call.case().name().into()),
            sentence: call.explanation(),
            judgement: Math::judgement(&call.judgement(), subterm, program, 200),
            definition,
            b: digits(call),
        }
    }
}

impl Query for Detail {
    type Answer = Option<InferenceStep>;
    const NAME: &str = "detail";
    const MODULE: Module = Module::Engine;

    fn answer(self, session: &mut Session) -> Result<Option<InferenceStep>, Error> {
        const QUIET_CALLS_SHOWN: usize = 3;
        let program = session.facts.program()?;
        let (trace, story) = told(&session.facts, &mut session.story, &self.opened)?;
        let step = match self.at {
            Moment::Opening => story.opening(trace),
            Moment::Step(step) => step.min(story.last),
            Moment::Call(call) => story.rows[story.row_of(call)].first_step,
            Moment::Unit(unit) => story.step_of(trace, unit),
        };
        let at = match self.at {
            Moment::Call(call) | Moment::Unit(Unit { call, .. }) => story.row_of(call),
            Moment::Opening | Moment::Step(_) => story.row_at(step),
        };
        let row = story.rows[at];
        let first_row = story.rows.partition_point(|other| other.first_step < row.first_step);
        let Some(call) = trace.call(row.call) else { return Ok(None) };
        let mut still_to_find = 0;
        let refusal = if step == row.first_step + row.steps() { trace.refusal() } else { None };
        let shown = match (refusal, row.kind) {
            (Some(refusal), _) => {
                let last = Math::judgement(&call.judgement(), call.subterm(), program, 200);
                Some(Shown::Refusal(last, program.explain(refusal)))
            }
            (None, Kind::Quiet) => {
                let first_shown = first_row.max((at + 1).saturating_sub(QUIET_CALLS_SHOWN));
                let calls = story.rows[first_shown..=at].iter().filter_map(|row| trace.call(row.call));
                let calls =
                    calls.map(|call| QuietCall::new(program, call, story.opened.contains(&(call.index() as u32))));
                Some(Shown::Quiet(calls.collect(), (first_shown - first_row) as u32))
            }
            (None, Kind::Application { .. }) => Application::new(program, call, step - row.first_step, row.steps())
                .map(|application| {
                    still_to_find = (call.units().len() as u32).saturating_sub(1 + application.working.decomposed);
                    Shown::Application(Box::new(application))
                }),
        };
        let earned = Some(row.earned_after(call)).filter(|&earned| earned < u128::MAX);
        Ok(shown.map(|shown| InferenceStep {
            step,
            last: story.last,
            row: at as u32,
            rows: story.rows.len() as u32,
            earned: earned.map(|earned| (earned - u128::from(still_to_find)).to_string()),
            cut_after: trace.is_cut().then_some(trace.calls().len() as u32),
            beyond_rank_2: BeyondRank2::new(trace, story, &row),
            shown,
        }))
    }
}

/// `3b` as the paper writes it: `Rule 3(b).`
pub fn rule_name(rule: &str) -> String {
    match rule.split_at(1) {
        (number, "") => format!("Rule {number}."),
        (number, letter) => format!("Rule {number}({letter})."),
    }
}
