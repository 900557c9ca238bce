//! The terms of a reduction one after another, to be read without stepping through them.

use super::player::{Player, Route};
use super::steps::{Taken, with_names};
use crate::input::facts::Facts;
use crate::math::Math;
use crate::protocol::query::Query;
use crate::protocol::session::Session;
use linrank_core::Error;
use serde::{Deserialize, Serialize};

/// The first `most` steps, and the last term.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct ListSteps {
    pub route: Route,
    pub most: u32,
    /// How the reduction ends, if the page knows that already. It may take long to find.
    pub taken: Option<Taken>,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct ListedSteps {
    /// After 0, 1, … steps.
    pub terms: Vec<Math>,
    /// How the reduction ends, if that is not in the last of those terms.
    pub ending: Option<Taken>,
}

impl ListSteps {
    pub(crate) fn list(self, facts: &Facts) -> Result<ListedSteps, Error> {
        /// Each listed term is copied whole.
        const WORK: usize = 500_000;
        const BYTES: usize = 600;
        let mut player = Player::new(facts, &self.route)?;
        let written = |player: &Player| with_names(player.stepper.term().root().formula(BYTES));
        let (mut terms, mut work) = (vec![written(&player)], player.stepper.size());
        while player.taken() < self.most && work < WORK && player.advance() == Ok(true) {
            work += player.stepper.size();
            terms.push(written(&player));
        }
        if !player.broken && player.next_redex() == Ok(None) {
            return Ok(ListedSteps { terms, ending: None });
        }
        let taken = self.taken.map_or_else(|| Taken::new(facts, &self.route), Ok)?;
        Ok(ListedSteps { terms, ending: Some(taken) })
    }
}

impl Query for ListSteps {
    type Answer = ListedSteps;
    const NAME: &str = "list-steps";

    fn answer(self, session: &mut Session) -> Result<ListedSteps, Error> {
        self.list(&session.facts)
    }
}
