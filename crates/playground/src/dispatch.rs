//! Finds a query by its name.

use crate::census::Hunt;
use crate::derivation::proof::{Certify, Draw};
use crate::export::Export;
use crate::growth::queries::{Grow, Instantiate};
use crate::inference::calls::Detail;
use crate::inference::listing::ListCalls;
use crate::inference::rows::Calls;
use crate::input::highlight::Highlight;
use crate::input::links::{Pack, Unpack};
use crate::input::locate::Locate;
use crate::input::script::Script;
use crate::practice::another::Another;
use crate::practice::attempt::Attempt;
use crate::protocol::background::Background;
use crate::protocol::query::{Module, Query};
use crate::reduction::listing::ListSteps;
use crate::reduction::profile::{Profile, SpentByName};
use crate::reduction::scene::Frame;
use crate::reduction::spending::SpentAt;
use crate::reduction::steps::{Length, PricedSteps, Steps};
use crate::typing::analysis::{Analyse, Subterm, Under};
use crate::typing::first_answer::FirstAnswer;
use crate::typing::rank::Rank;
use crate::typing::regions::TypedBy;
use crate::unification::listing::ListTransformations;
use crate::unification::unify::Unify;
use crate::why::overview::Why;
use crate::why::step::WhyStep;
use crate::words::course::Course;
use crate::words::deck::check::Check;
use crate::words::deck::import::Import;
use crate::words::deck::words::Typeset;
use crate::words::glossary::explained::Explained;
use crate::words::glossary::lookup::Define;
use crate::words::glossary::tables::Reference;
use crate::words::qr::Qr;

/// Something to do with a kind of query that is known only by its name.
pub trait Handler {
    type Output;
    /// The module whose queries it handles. The code of the others is left out of the build.
    const MODULE: Module;

    fn handle<Q: Query>(self) -> Self::Output;
}

/// `None` if the handler's module has no query of this name.
pub fn dispatch<H: Handler>(name: &str, handler: H) -> Option<H::Output> {
    macro_rules! among {
        ($($query:ty),+) => {
            $(if const { <$query>::MODULE as u8 == H::MODULE as u8 } && name == <$query>::NAME {
                return Some(handler.handle::<$query>());
            })+
        };
    }
    among!(
        FirstAnswer,
        Analyse,
        Highlight,
        Under,
        Subterm,
        Calls,
        Detail,
        Frame,
        Steps,
        PricedSteps,
        Length,
        SpentAt,
        Profile,
        SpentByName,
        Why,
        WhyStep,
        Grow,
        Instantiate,
        Certify,
        Draw,
        Export,
        Unify,
        Rank,
        Hunt,
        Pack,
        Unpack,
        Script,
        Locate,
        Typeset,
        Check,
        Import,
        Qr,
        ListCalls,
        ListSteps,
        ListTransformations,
        Background<Analyse>,
        Background<Length>,
        Attempt,
        Another,
        Course,
        Define,
        Reference,
        Explained,
        TypedBy
    );
    None
}
