//! Finds a query by its name.

use crate::*;

/// Something to do with a kind of query that is known only by its name.
pub trait Handler {
    type Output;
    /// The module whose queries it handles. The code of the others is left out of the build.
    const MODULE: Module;

    fn handle<Q: Query>(self) -> Self::Output;
}

fn handle<H: Handler, Q: Query>(handler: H) -> Option<H::Output> {
    if const { Q::MODULE as u8 == H::MODULE as u8 } { Some(handler.handle::<Q>()) } else { None }
}

/// `None` if the handler's module has no query of this name.
pub fn dispatch<H: Handler>(name: &str, handler: H) -> Option<H::Output> {
    macro_rules! among {
        ($($query:ident),+) => {
            match name {
                $($query::NAME => handle::<H, $query>(handler),)+
                _ => None,
            }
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
        Why,
        WhyStep,
        Certify,
        Draw,
        Export,
        Unify,
        Rank,
        Hunt,
        Pack,
        Unpack,
        Script,
        Typeset,
        Qr,
        Still,
        Attempt,
        Another,
        Course,
        Define,
        Reference,
        Explained,
        Regions
    )
}
