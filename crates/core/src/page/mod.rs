//! What the page asks its workers, and the answers. Each answer is the part that fits on a screen.
//!
//! The page and its workers are always one build, so nothing here is a stable interface.

#![allow(missing_docs)]

mod analysis;
mod calls;
mod export;
mod links;
mod player;
mod proof;
mod scene;
mod session;
mod tools;

pub use crate::report::pen::{Math, Tag};
pub use crate::report::proof::{Placed, ROW};
pub use crate::report::rank::{Branch, Ranked};
pub use crate::report::unification::{Problem, Unification};
pub use crate::report::words::{counted, grouped};
pub use analysis::{Analyse, Analysis, Refused, Subterm, Typed, Under};
pub use calls::{CallDetail, CallRow, Calls, Detail, Overview, TraceOverview};
pub use export::{Export, Exported};
pub use links::{Pack, Unpack, Unpacked, decode_if_short};
pub use player::{Length, Route, StepRow, Steps, Taken};
pub use proof::{Certificate, Certify, Draw, Drawn, DrawnLine};
pub use scene::{Form, Frame, Role, Scene, SceneNode};
pub use session::{Input, Session};
pub use tools::{Hunt, Hunted, Point, Rank, Unify};

use serde::Serialize;
use serde::de::DeserializeOwned;

/// A question about the session's input.
pub trait Query: Serialize + DeserializeOwned + Clone + PartialEq + 'static {
    type Answer: Serialize + DeserializeOwned + 'static;
    const NAME: &'static str;

    fn answer(self, session: &mut Session) -> Result<Self::Answer, crate::Error>;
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
        Analyse, Under, Subterm, Overview, Calls, Detail, Frame, Steps, Length, Certify, Draw, Export, Unify, Rank,
        Hunt, Pack, Unpack
    )
}

/// The rules under which a system's b is derived. A system with no b gets the paper's.
pub fn calculus_of(system: crate::System) -> crate::Calculus {
    crate::Calculus::ALL.iter().copied().find(|calculus| calculus.system() == system).unwrap_or_default()
}

/// The name of a strategy in a sentence.
pub fn adjective(strategy: crate::Strategy) -> &'static str {
    strategy.adjective()
}

/// The answer to a query whose worker stopped before it could give one.
pub fn worker_stopped() -> crate::Error {
    crate::Error::new(
        crate::ErrorKind::Limit,
        "The worker stopped before it could answer. It may have reached the browser's limit on memory.",
    )
}

/// A number of any length, in at most 40 characters.
pub fn shortened(digits: &str) -> String {
    crate::report::trace::shortened(digits.into())
}
