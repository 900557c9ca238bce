//! One step of the inference, for the Inference pane.

use super::application::{Application, digits};
use super::repeats::listed;
use super::story::{Kind, Row, Story};
use super::summary::Summary;
use crate::input::facts::Facts;
use crate::math::Math;
use crate::protocol::query::{Module, Query};
use crate::protocol::session::Session;
use crate::reduction::player::Unit;
use crate::unification::writer::{Legend, Writer};
use linrank_core::{Call, Error, Program, Trace};
use serde::{Deserialize, Serialize};
use std::ops::RangeInclusive;

/// The trace, and the [`Story`] that divides it into steps. A call on an abbreviation is one step unless it is in
/// `opened`. `kept` caches the story. It is an error if inference was refused before it finished any call.
pub(super) fn told<'a>(
    facts: &'a Facts,
    kept: &'a mut Option<Story>,
    opened: &[u32],
) -> Result<(&'a Trace, &'a Story), Error> {
    let trace = facts.trace()?;
    if trace.call(0).is_none()
        && let Some(refusal) = trace.refusal()
    {
        return Err(facts.program()?.explain(refusal));
    }
    let story = kept.take().filter(|story| story.opened == opened).unwrap_or_else(|| Story::new(trace, opened));
    Ok((trace, kept.insert(story)))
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
    /// The call that the step is about.
    pub call: u32,
    /// The number of calls before it, if a closed name counts as one.
    pub place: u32,
    /// Its row of the list, and how many the list has.
    pub row: u32,
    pub rows: u32,
    /// The units of b that have been found by the end of this step, unless they are too many to count here.
    pub earned: Option<String>,
    /// The number of calls kept, if later ones were not.
    pub cut_after: Option<u32>,
    /// The first call that needs more than rank 2, if there is one.
    pub beyond_rank_2: Option<BeyondRank2>,
    pub shown: Shown,
    pub legend: Legend,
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
    fn new(writer: &Writer, program: &Program, call: Call<'_>, is_open: bool) -> Self {
        let subterm = call.subterm();
        let definition = subterm.abbreviation().map(|_| subterm.unfolded_formula(80).into());
        Self {
            call: call.index() as u32,
            rule: (definition.is_none() || is_open).then(|| call.case().name().into()),
            sentence: call.explanation(),
            judgement: writer.judgement(call, program),
            definition,
            b: digits(call),
        }
    }
}

/// The last few of some rows that have no equations. Of the copies of one name, only the last is shown.
fn quiet(writer: &Writer, program: &Program, trace: &Trace, story: &Story, rows: RangeInclusive<usize>) -> Shown {
    const MOST: usize = 3;
    let rows = &story.rows[rows];
    let mut calls: Vec<Call<'_>> = rows.iter().rev().take(MOST).filter_map(|row| trace.call(row.call)).collect();
    calls.dedup_by_key(|call| call.subterm().id());
    let is_open = |call: Call<'_>| story.opened.contains(&(call.index() as u32));
    let shown = calls.iter().rev().map(|&call| QuietCall::new(writer, program, call, is_open(call)));
    Shown::Quiet(shown.collect(), (rows.len() - calls.len()) as u32)
}

impl Query for Detail {
    type Answer = Option<InferenceStep>;
    const NAME: &str = "detail";
    const MODULE: Module = Module::Engine;

    fn answer(self, session: &mut Session) -> Result<Option<InferenceStep>, Error> {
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
        let (writer, mut still_to_find) = (Writer::naming(), 0);
        let refusal = if step == row.first_step + row.steps() { trace.refusal() } else { None };
        let shown = match (refusal, row.kind) {
            (Some(refusal), _) => Some(Shown::Refusal(writer.judgement(call, program), program.explain(refusal))),
            (None, Kind::Quiet) => Some(quiet(&writer, program, trace, story, first_row..=at)),
            (None, Kind::Application { transformations }) => {
                let own_step = step - row.first_step;
                Application::new(&writer, program, call, own_step, row.steps()).map(|application| {
                    still_to_find = (call.units().len() as u32).saturating_sub(1 + application.working.decomposed);
                    let opens = self.at == Moment::Opening;
                    let summary = if opens { Summary::new(program, call, transformations) } else { None };
                    Shown::Application(Box::new(Application { summary, ..application }))
                })
            }
        };
        let listed = listed(trace, story, at);
        let earned = Some(row.earned_after(call)).filter(|&earned| earned < u128::MAX);
        Ok(shown.map(|shown| InferenceStep {
            step,
            last: story.last,
            call: row.call as u32,
            place: at as u32,
            row: listed.partition_point(|entry| entry.row < at) as u32,
            rows: listed.len() as u32,
            earned: earned.map(|earned| (earned - u128::from(still_to_find)).to_string()),
            cut_after: trace.is_cut().then_some(trace.calls().len() as u32),
            beyond_rank_2: BeyondRank2::new(trace, story, &row),
            shown,
            legend: writer.legend(),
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
