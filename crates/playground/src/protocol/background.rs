//! Queries that nobody is waiting for.

use super::query::Query;
use super::session::Session;
use linrank_core::Error;
use serde::{Deserialize, Serialize};

/// A query of the engine, asked of the other module instead. The stills of a long deck ask in this way, so that they
/// never hold up the live panes.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Background<Q>(pub Q);

impl<Q: Query> Query for Background<Q> {
    type Answer = Q::Answer;
    const NAME: &'static str = Q::NAME;

    fn answer(self, session: &mut Session) -> Result<Q::Answer, Error> {
        self.0.answer(session)
    }
}
