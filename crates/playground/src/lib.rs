//! What the page asks its workers, and the answers. Each answer is the part that fits on a screen.
//!
//! The page and its workers are always one build, so nothing here is a stable interface.

mod analysis;
mod calls;
mod census;
mod export;
mod folding;
mod highlight;
mod links;
mod math;
mod outline;
mod player;
mod prediction;
mod proof;
mod rank;
mod scene;
mod script;
mod session;
mod steps;
mod timeline;
mod unification;

pub use analysis::*;
pub use calls::*;
pub use census::*;
pub use export::*;
pub use highlight::*;
pub use links::*;
pub use linrank_core::print::{abridged, counted, grouped};
pub use math::*;
pub use outline::*;
pub use player::*;
pub use prediction::*;
pub use proof::*;
pub use rank::*;
pub use scene::*;
pub use script::*;
pub use session::*;
pub use steps::*;
pub use unification::*;

use linrank_core::{Error, ErrorKind};
use serde::Serialize;
use serde::de::DeserializeOwned;

/// A question about the session's input.
pub trait Query: Serialize + DeserializeOwned + Clone + PartialEq + 'static {
    type Answer: Serialize + DeserializeOwned + 'static;
    const NAME: &'static str;
    /// Whether it goes ahead of the questions about other inputs.
    const IS_URGENT: bool = false;

    fn answer(self, session: &mut Session) -> Result<Self::Answer, Error>;
}

/// Something to do with a kind of query that is known only by its name.
pub trait Handler {
    type Output;

    fn handle<Q: Query>(self) -> Self::Output;
}

pub fn dispatch<H: Handler>(name: &str, handler: H) -> Option<H::Output> {
    macro_rules! among {
        ($($query:ident),+) => {
            match name {
                $($query::NAME => Some(handler.handle::<$query>()),)+
                _ => None,
            }
        };
    }
    among!(
        Analyse, Highlight, Under, Subterm, Calls, Detail, Frame, Steps, Length, Certify, Draw, Export, Unify, Rank,
        Hunt, Pack, Unpack, Script
    )
}

/// The answer to a query whose worker stopped before it could give one.
pub fn worker_stopped() -> Error {
    Error::new(
        ErrorKind::Limit,
        "The worker stopped before it could answer. It may have reached the browser's limit on memory.",
    )
}
