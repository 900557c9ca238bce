//! The calls of T, for the Inference pane.

use crate::{Math, Query, Session, Unification};
use linrank_core::{Call, Case, Error, Span};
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
        let last = |wanted: fn(&Call<'_>) -> bool| trace.calls().rfind(wanted).filter(|_| trace.refusal().is_none());
        let solves = |call: &Call<'_>| {
            matches!(call.case(), Case::UnknownFunction | Case::LinearFunction | Case::IntersectionFunction(1..))
        };
        let first_shown = last(|call| call.units().len() > 0).or_else(|| last(solves)).or(trace.calls().next_back());
        Ok(TraceOverview {
            calls: trace.calls().len() as u32,
            first_shown: first_shown.map_or(0, |call| call.index() as u32),
            cut: trace.is_cut(),
        })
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
        let rows = trace.calls().skip(self.from as usize).take(self.count as usize).map(|call| CallRow {
            call: call.index() as u32,
            rule: call.case().name().into(),
            term: call.subterm().formula(60).text,
            span: program.span(call.subterm().id()).unwrap_or_default(),
            units: call.units().len() as u32,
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
    pub const PAGE: u32 = Unification::PAGE;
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
        const UNITS_SHOWN: usize = 1_000;
        let program = session.facts.program()?;
        let Some(call) = session.facts.trace()?.and_then(|trace| trace.call(self.call as usize)) else {
            return Ok(None);
        };
        let page = self.unit.zip(call.unifier()).map_or(self.page, |(unit, mut unifier)| {
            let steps = std::iter::from_fn(|| (unifier.b() < unit.into()).then(|| unifier.next()?.ok())?);
            steps.count() as u32 / Self::PAGE
        });
        Ok(Some(CallDetail {
            call: self.call,
            rule: call.case().name().into(),
            sentence: call.explanation(),
            judgement: Math::judgement(&call.judgement(), call.subterm(), program, 240),
            span: program.span(call.subterm().id()).unwrap_or_default(),
            sum: call.sum(),
            units: call.units().take(UNITS_SHOWN).filter_map(|unit| program.redex_spans(unit)).collect(),
            unification: call.unifier().map(|unifier| Unification::new(unifier, page)),
        }))
    }
}
