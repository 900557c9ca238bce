//! The derivation of a later term of a reduction. By subject reduction it has the same type and a lower index.

use crate::input::facts::{Checked, Facts};
use crate::reduction::player::Route;
use crate::reduction::timeline::{Reader, Timelines};
use linrank_core::{Calculus, Error, Lineage, NodeId};

pub(crate) struct Reduct {
    asked: (Route, u32, Calculus),
    pub(crate) checked: Checked,
    /// The steps that were taken, which are fewer than asked for if the reduction ended.
    pub(crate) step: u32,
    /// The application that the next step contracts.
    next_redex: Option<NodeId>,
    lineage: Vec<Lineage>,
}

impl Reduct {
    /// `kept` is the last one that was built.
    pub(crate) fn after<'a>(
        kept: &'a mut Option<Self>,
        facts: &Facts,
        timelines: &mut Timelines,
        (route, step): (Route, u32),
        calculus: Calculus,
    ) -> Result<&'a Self, Error> {
        let asked = (route, step, calculus);
        if let Some(same) = kept.take().filter(|kept| kept.asked == asked) {
            return Ok(kept.insert(same));
        }
        let player = timelines.seek(facts, &asked.0, step, Reader::Stage)?;
        let derivation = match player.stepper.term().with_type_style(facts.input.types).derive(calculus) {
            Ok(derivation) => derivation,
            Err(refusal) if step == 0 => return Err(facts.program()?.explain(&refusal)),
            Err(refusal) => return Err(refusal.into()),
        };
        Ok(kept.insert(Self {
            checked: Checked { verdict: derivation.check()?, derivation },
            step: player.taken(),
            next_redex: player.next_redex()?,
            lineage: player.stepper.lineage(),
            asked,
        }))
    }

    /// The subterm of the source that a subterm comes from.
    pub(crate) fn origin(&self, subterm: NodeId) -> Option<NodeId> {
        Some(self.lineage.get(subterm.index())?.origin)
    }

    /// Whether the next step removes the rule for this subterm: that of the redex, or that of its λ.
    pub(crate) fn loses(&self, subterm: NodeId) -> bool {
        self.next_redex.is_some_and(|redex| (redex.index()..=redex.index() + 1).contains(&subterm.index()))
    }
}
