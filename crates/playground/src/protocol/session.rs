//! What a worker remembers of one input between queries.

use crate::derivation::reduct::Reduct;
use crate::inference::story::Story;
use crate::input::facts::{Facts, Input};
use crate::reduction::contracted::Contracted;
use crate::reduction::ledger::Ledger;
use crate::reduction::timeline::Timelines;
use linrank_core::{Derivation, Growth, Variation};
use std::rc::Rc;

#[derive(Default)]
pub struct Session {
    pub(crate) facts: Facts,
    /// The calls of T as they were last listed.
    pub(crate) story: Option<Story>,
    pub(crate) timelines: Timelines,
    pub(crate) contracted: Contracted,
    pub(crate) ledger: Option<Ledger>,
    /// The later term of a reduction that a derivation was last asked for.
    pub(crate) reduct: Option<Reduct>,
    /// The derivation that was last drawn as far as a user has built it.
    pub(crate) by_hand: Option<Derivation>,
    pub(crate) growth: Option<(Variation, Rc<Growth>)>,
}

impl Session {
    pub fn new(input: Input) -> Self {
        Self { facts: Facts::new(input), ..Self::default() }
    }
}
