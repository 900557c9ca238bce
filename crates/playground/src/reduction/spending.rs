//! Which steps of the reduction spend a unit of b.

use super::ledger::{Ledger, Spending};
use super::player::Unit;
use crate::protocol::query::{Module, Query};
use crate::protocol::session::Session;
use linrank_core::Error;
use serde::{Deserialize, Serialize};

/// The steps that spend one unit, under the strategy that b counts.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct SpentAt(pub Unit);

impl Query for SpentAt {
    type Answer = Spending;
    const NAME: &str = "spent-at";
    const MODULE: Module = Module::Engine;

    fn answer(self, session: &mut Session) -> Result<Spending, Error> {
        let ledger = session.ledger.take().map_or_else(|| Ledger::new(&session.facts), Ok)?;
        Ok(session.ledger.insert(ledger).spending(self.0))
    }
}
