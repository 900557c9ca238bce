//! The calls of T one after another, to be read without stepping through them.

use super::application::Sum;
use crate::input::facts::Facts;
use crate::math::Math;
use crate::protocol::query::Query;
use crate::protocol::session::Session;
use crate::reduction::steps::with_names;
use crate::unification::listing::ListedTransformations;
use linrank_core::{Call, Error, Program, Trace};
use serde::{Deserialize, Serialize};

const BYTES: usize = 600;

/// The last calls, each with its transformations.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct ListCalls {
    pub most: u32,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct ListedCalls {
    /// The number of calls before these.
    pub earlier: u32,
    pub calls: Vec<ListedCall>,
    /// Why the next call fails.
    pub refusal: Option<Error>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct ListedCall {
    pub rule: String,
    pub judgement: Math,
    pub transformations: Option<ListedTransformations>,
    /// `None` unless the call adds to b.
    pub sum: Option<Sum>,
}

fn own_sum(call: Call<'_>) -> Option<Sum> {
    Sum::new(call).filter(|sum| sum.decompositions.is_some())
}

impl ListedCall {
    fn new(program: &Program, call: Call<'_>) -> Self {
        Self {
            rule: call.case().name().into(),
            judgement: Math::judgement(&call.judgement(), call.subterm(), program, BYTES),
            transformations: call.unifier().map(|unifier| ListedTransformations::new(unifier, call.count().is_some())),
            sum: own_sum(call),
        }
    }
}

impl ListedCalls {
    pub(crate) fn new(facts: &Facts, most: u32) -> Result<Self, Error> {
        /// Rebuilding one call's typing may take time for every call of the trace.
        const WORK: usize = 200_000;
        let (program, trace) = (facts.program()?, facts.trace()?);
        let all = trace.calls().len();
        let earlier = all.saturating_sub((most as usize).min(1 + WORK / (1 + all)));
        Ok(Self {
            earlier: earlier as u32,
            calls: trace.calls().skip(earlier).map(|call| ListedCall::new(program, call)).collect(),
            refusal: trace.refusal().map(|refusal| program.explain(refusal)),
        })
    }
}

/// The subterm and the sum of each of the last calls that add to b.
pub(crate) fn last_sums(trace: &Trace) -> Vec<(Math, Sum)> {
    const MOST: usize = 12;
    let entry = |call: Call<'_>| own_sum(call).map(|sum| (with_names(call.subterm().formula(BYTES / 4)), sum));
    let mut sums: Vec<_> = trace.calls().rev().filter_map(entry).take(MOST).collect();
    sums.reverse();
    sums
}

impl Query for ListCalls {
    type Answer = ListedCalls;
    const NAME: &str = "list-calls";

    fn answer(self, session: &mut Session) -> Result<ListedCalls, Error> {
        ListedCalls::new(&session.facts, self.most)
    }
}
