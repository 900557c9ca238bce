//! The files that the page offers.

use crate::player::Player;
use crate::{Draw, Query, Route, Session};
use linrank_core::print::{Proof, latex_document, reduction_to_latex};
use linrank_core::{Error, ErrorKind, Unifier};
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
        let proof = |draw: &Draw| derivation(draw).map(|derivation| Proof::new(derivation, draw.selection()));
        let text = match &self.what {
            Exported::Calls => {
                let none = || Error::new(ErrorKind::Syntax, format!("{} makes no calls of T.", facts.input.system));
                facts.trace()?.ok_or_else(none)?.to_latex()
            }
            Exported::Reduction(route, length) => {
                let mut player = Player::new(facts, route)?;
                let first = player.stepper.term();
                let rest = std::iter::from_fn(|| player.advance().ok()?.then(|| player.stepper.term()));
                reduction_to_latex(std::iter::once(first).chain(rest.take(*length as usize)))
            }
            Exported::Equations(text) => Unifier::parse(text)?.to_latex(),
            Exported::Proof(draw) => proof(draw)?.to_latex(),
            Exported::ProofSvg(draw) => proof(draw)?.to_svg(),
            Exported::ProofJson(draw) => derivation(draw)?.to_json(),
        };
        Ok(if self.document { latex_document(&text) } else { text })
    }
}
