//! The calls of T, for the Inference pane.

use super::{Math, Query, Session, Unification};
use crate::report::pen::{Notation, math};
use crate::report::unification::Extent;
use crate::{Error, Span};
use serde::{Deserialize, Serialize};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Overview;

#[derive(Serialize, Deserialize)]
pub struct TraceOverview {
    pub calls: u32,
    /// The call to show first: the last one that has something to show.
    pub first_shown: u32,
    /// Whether later calls were not kept.
    pub cut: bool,
}

impl Query for Overview {
    type Answer = TraceOverview;
    const NAME: &str = "overview";

    fn answer(self, session: &mut Session) -> Result<TraceOverview, Error> {
        let Some(trace) = session.facts.trace()? else {
            return Ok(TraceOverview { calls: 0, first_shown: 0, cut: false });
        };
        let record = trace.run.record();
        let last =
            |wanted: &dyn Fn(usize) -> bool| (0..trace.len()).rfind(|&at| wanted(at) && trace.run.refusal.is_none());
        let first_shown =
            last(&|at| !record.units_of(at).is_empty()).or_else(|| last(&|at| !record.equations_of(at).is_empty()));
        let first_shown = first_shown.unwrap_or(trace.len().saturating_sub(1)) as u32;
        Ok(TraceOverview { calls: trace.len() as u32, first_shown, cut: record.overflowed })
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Calls {
    pub from: u32,
    pub count: u32,
}

#[derive(Serialize, Deserialize)]
pub struct CallRow {
    pub call: u32,
    pub rule: String,
    pub term: String,
    pub span: Span,
    /// The units of b that this call adds itself.
    pub units: u32,
}

impl Query for Calls {
    type Answer = Vec<CallRow>;
    const NAME: &str = "calls";

    fn answer(self, session: &mut Session) -> Result<Vec<CallRow>, Error> {
        let (program, Some(trace)) = (session.facts.program()?, session.facts.trace()?) else {
            return Ok(Vec::new());
        };
        let record = trace.run.record();
        let entries = record.entries.iter().enumerate().skip(self.from as usize).take(self.count as usize);
        let rows = entries.map(|(at, entry)| CallRow {
            call: at as u32,
            rule: entry.rule.name().into(),
            term: math(Notation::Unicode, 60, |pen| pen.subterm(&program.term, &trace.naming, entry.node)).text,
            span: program.place(entry.node).whole,
            units: if trace.counts() { record.units_of(at).len() as u32 } else { 0 },
        });
        Ok(rows.collect())
    }
}

/// One call in full, with one page of its transformations.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Detail {
    pub call: u32,
    /// The problems from `page * Detail::PAGE` on are written.
    pub page: u32,
    /// If given, the page is the one that has this decomposition.
    pub unit: Option<u32>,
}

impl Detail {
    pub const PAGE: u32 = 24;

    pub(super) fn extent(page: u32) -> Extent {
        let first = page.saturating_mul(Self::PAGE);
        Extent { notation: Notation::Unicode, problems: first..first.saturating_add(Self::PAGE), entries: 16 }
    }
}

#[derive(Serialize, Deserialize)]
pub struct CallDetail {
    pub call: u32,
    pub rule: String,
    pub sentence: String,
    pub judgement: Math,
    pub span: Span,
    pub sum: Option<String>,
    /// The λ and the application of the rule's own unit, and then of each decomposition.
    pub units: Vec<(Span, Span)>,
    pub unification: Option<Unification>,
}

impl Query for Detail {
    type Answer = Option<CallDetail>;
    const NAME: &str = "detail";

    fn answer(self, session: &mut Session) -> Result<Option<CallDetail>, Error> {
        let (program, at) = (session.facts.program()?, self.call as usize);
        Ok(session.facts.trace()?.filter(|trace| at < trace.len()).map(|trace| {
            let page = self.unit.map_or(self.page, |unit| {
                let mut solver = trace.run.problem(at);
                let steps = std::iter::from_fn(|| (solver.b < unit.into()).then(|| solver.step().ok()?)?);
                steps.count() as u32 / Self::PAGE
            });
            let call = trace.call(program, at, &Self::extent(page));
            CallDetail {
                call: self.call,
                rule: call.rule.name().into(),
                sentence: trace.sentence(at),
                judgement: trace.line(program, call.node, &call.judgement, Notation::Unicode, 240),
                span: program.place(call.node).whole,
                sum: call.sum,
                units: call.units,
                unification: call.unification,
            }
        }))
    }
}
