//! The list of calls beside the Inference pane's step.

use super::calls::told;
use super::repeats::{Listed, copies, listed};
use crate::math::Math;
use crate::protocol::query::{Module, Query};
use crate::protocol::session::Session;
use linrank_core::{Call, Error, Span};
use serde::{Deserialize, Serialize};

/// Some rows of the list of calls.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Calls {
    /// The calls whose names are open.
    pub opened: Vec<u32>,
    /// The call that is on show. If it lies in one of several copies of an argument, that copy is listed in full.
    pub current: u32,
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
    pub term: Math,
    /// The type of a name, if it is short.
    pub ty: Option<Math>,
    /// How many typings of an argument the row stands for.
    pub times: u32,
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
        let written = |(at, &Listed { row, repeated_by }): (u32, &Listed)| {
            let call = trace.call(story.rows[row].call)?;
            let application = repeated_by.and_then(|application| trace.call(application));
            let copies = application.map_or_else(|| vec![call], copies);
            let first_call = if copies.len() > 1 { copies[0].inner_calls().start } else { story.rows[row].first_call };
            let is_name = call.subterm().abbreviation().is_some();
            let open_names = story.opened.iter().filter_map(|&at| trace.call(at as usize));
            let ty = (is_name && copies.len() == 1).then(|| call.ty().get().formula(120));
            let b = application.map_or_else(|| call.count(), Call::argument_count);
            Some(CallRow {
                row: at,
                first_call: first_call as u32,
                call: call.index() as u32,
                depth: open_names.filter(|name| name.inner_calls().contains(&call.index())).count() as u32,
                rule: (!is_name || story.opened.contains(&(call.index() as u32))).then(|| call.case().name().into()),
                term: call.subterm().formula(60).into(),
                ty: ty.filter(|ty| !ty.cut).map(Math::from),
                times: copies.len() as u32,
                span: program.span(call.subterm().id())?,
                b: b.filter(|b| *b != 0).map(|b| b.to_string()),
                leaves_rank_2: trace
                    .first_beyond_rank_2()
                    .is_some_and(|first| (first_call..=call.index()).contains(&first.index())),
            })
        };
        let listed = listed(trace, story, story.row_of(self.current));
        Ok((0..).zip(&listed).skip(self.from as usize).take(self.count as usize).filter_map(written).collect())
    }
}
