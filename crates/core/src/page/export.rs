//! The files that the page offers.

use super::player::Player;
use super::{Draw, Query, Route, Session};
use crate::limits::DRAWN_JUDGEMENTS;
use crate::report::pen::Notation;
use crate::report::{in_full, latex, proof, steps};
use crate::unify::Solver;
use crate::{Error, ErrorKind};
use serde::{Deserialize, Serialize};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Exported {
    Calls,
    /// A route, and its number of steps.
    Reduction(Route, u32),
    Equations(String),
    Proof(Draw),
    ProofSvg(Draw),
    ProofJson(Draw),
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Export {
    pub what: Exported,
    /// Whether LaTeX comes as a whole document.
    pub document: bool,
}

impl Query for Export {
    type Answer = String;
    const NAME: &str = "export";

    fn answer(self, session: &mut Session) -> Result<String, Error> {
        let facts = &session.facts;
        let derivation = |draw: &Draw| facts.derivation(draw.calculus).map(|checked| &checked.derivation);
        let text = match &self.what {
            Exported::Calls => {
                let trace =
                    facts.trace()?.ok_or_else(|| Error::new(ErrorKind::Syntax, "any-rank makes no calls of T."))?;
                latex::trace(trace, facts.program()?)
            }
            Exported::Reduction(route, length) => {
                let mut player = Player::new(facts, route)?;
                let terms = steps::sequence(&mut player, (*length).into(), Notation::Latex);
                latex::reduction(&terms, (*length).into())
            }
            Exported::Equations(text) => latex::unification(&in_full(&Solver::parse(text)?, Notation::Latex)),
            Exported::Proof(draw) => proof::latex(derivation(draw)?, &draw.selection(DRAWN_JUDGEMENTS)),
            Exported::ProofSvg(draw) => proof::svg(derivation(draw)?, &draw.selection(DRAWN_JUDGEMENTS)),
            Exported::ProofJson(draw) => derivation(draw)?.to_json(),
        };
        Ok(if self.document { latex::document(&text) } else { text })
    }
}
