//! The steps of a route: how many there are, and the term after each.

use crate::player::Player;
use crate::{Query, Route, Session, Unit, counted};
use linrank_core::{Error, Span};
use serde::{Deserialize, Serialize};

/// The terms after `from` steps and more. They are also the tokens of b.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Steps {
    pub route: Route,
    pub from: u32,
    pub count: u32,
}

#[derive(Serialize, Deserialize)]
pub struct StepRow {
    pub step: u32,
    pub term: String,
    /// The λ and the application of the source that the step used up.
    pub pair: Option<(Span, Span)>,
    pub unit: Option<Unit>,
}

impl Query for Steps {
    type Answer = Vec<StepRow>;
    const NAME: &str = "steps";

    fn answer(self, session: &mut Session) -> Result<Vec<StepRow>, Error> {
        const LARGEST_WRITTEN: usize = 20_000;
        let (facts, program) = (&session.facts, session.facts.program()?);
        let player =
            Player::seek(&mut session.list, (&self.route, self.from), || Player::with_units(facts, &self.route))?;
        let mut rows = Vec::new();
        while player.taken() >= self.from && rows.len() < self.count as usize {
            let term = match player.stepper.size() {
                size @ LARGEST_WRITTEN.. => format!("… {}", counted(size as u64, "node")),
                _ => player.stepper.term().root().formula(160).text,
            };
            rows.push(StepRow {
                step: player.taken(),
                term,
                pair: player.last.and_then(|step| program.redex_spans(step.redex)),
                unit: player.last.and_then(|step| step.unit),
            });
            if player.advance() != Ok(true) {
                break;
            }
        }
        Ok(rows)
    }
}

/// How long a route is, counted by the reducer.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Length(pub Route);

#[derive(Serialize, Deserialize)]
pub struct Taken {
    pub steps: u32,
    /// The normal form, or why there is none to show.
    pub end: Result<String, Error>,
}

impl Query for Length {
    type Answer = Taken;
    const NAME: &str = "length";

    fn answer(self, session: &mut Session) -> Result<Taken, Error> {
        let (facts, route) = (&session.facts, &self.0);
        let reduction = match route.picks.last() {
            None => linrank_core::reduce(facts.program()?.term(), route.strategy, facts.budget()),
            Some(last) => {
                let mut player = Player::new(facts, route)?;
                while player.taken() <= last.step && player.advance() == Ok(true) {}
                player.stepper.finish()
            }
        };
        let end = reduction.normal_form().map(|term| term.root().formula(120).text);
        Ok(Taken { steps: reduction.steps() as u32, end })
    }
}
