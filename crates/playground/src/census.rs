//! The hunt for a counterexample, a few parts of a census at a time.

use crate::protocol::query::Query;
use crate::protocol::session::Session;
use linrank_core::{Census, Error, Sample, System, Tally};
use serde::{Deserialize, Serialize};

/// The next few parts of a census.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Hunt {
    pub system: System,
    pub size: u32,
    /// The count and the seed, if the terms are random.
    pub random: Option<(u32, u32)>,
    pub part: u32,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Point {
    pub b: u32,
    pub steps: u32,
    pub count: u64,
    pub term: String,
}

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Hunted {
    /// The terms of the whole census.
    pub terms: u64,
    pub closed: u64,
    pub typable: u64,
    pub undecided: u64,
    pub points: Vec<Point>,
    /// Terms whose predicted normal form or other counts were wrong.
    pub mispredicted: Vec<String>,
    /// The part to ask for next.
    pub next: Option<u32>,
}

impl Query for Hunt {
    type Answer = Hunted;
    const NAME: &str = "hunt";

    fn answer(self, _: &mut Session) -> Result<Hunted, Error> {
        let census = match self.random {
            Some((count, seed)) => Census::random(self.system, self.size, count.into(), seed.into())?,
            None => Census::all(self.system, self.size)?,
        };
        // A part is soon done if the terms with an unused binder can be skipped.
        let end = self.part.saturating_add(if self.system.refuses_unused_binders() { 8 } else { 1 });
        let mut tally = Tally::default();
        (self.part..end).for_each(|part| tally.merge(census.run_part(part.into())));
        let point = |(sample, count): (Sample, u64)| Point {
            b: sample.b as u32,
            steps: sample.steps as u32,
            count,
            term: sample.term.to_string(),
        };
        Ok(Hunted {
            terms: census.terms(),
            closed: tally.closed,
            typable: tally.typable,
            undecided: tally.undecided,
            points: tally.outcomes().map(point).collect(),
            mispredicted: tally.mispredicted.iter().map(ToString::to_string).collect(),
            next: (u64::from(end) < census.parts()).then_some(end),
        })
    }
}
