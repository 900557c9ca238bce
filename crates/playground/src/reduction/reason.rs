//! What one step of a reduction has to do with inference.

use super::player::{Player, Step, Unit};
use super::prices::{current_prices, next_price};
use crate::inference::meeting::{decomposition, meeting, rule};
use crate::input::facts::Facts;
use linrank_core::{Limit, Span};
use serde::{Deserialize, Serialize};

/// In its sentences, text between backticks is mathematics.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Reason {
    /// Counted from 1.
    pub step: u32,
    /// Names the λ and the application of the source.
    pub meeting: String,
    pub pair: Option<(Span, Span)>,
    /// The unit of b that it spends, and how inference found that.
    pub found: Option<(Unit, String)>,
    /// How many units it spends, on a route that b does not count.
    pub spends: Option<String>,
}

impl Reason {
    fn new(facts: &Facts, step: u32, Step { redex, unit }: Step, spends: Option<String>) -> Option<Self> {
        let program = facts.program().ok()?;
        let found = unit.and_then(|unit| {
            let call = facts.trace().ok()?.call(unit.call as usize)?;
            match unit.nth {
                0 => Some((unit, rule(call.case()).into())),
                _ => Some((unit, decomposition(program.term(), call.subterm().id())?)),
            }
        });
        let found = if spends.as_deref() == Some("0") { None } else { found };
        Some(Self { step, meeting: meeting(program.term(), redex)?, pair: program.redex_spans(redex), found, spends })
    }

    /// Takes the player's next step, if there is one, and explains it.
    pub(crate) fn advance(facts: &Facts, player: &mut Player) -> Result<Option<Self>, Limit> {
        let prices = if player.is_counted { None } else { current_prices(player, facts.input.system) };
        let spends = next_price(player, prices.as_ref()).map(|price| price.to_string());
        if !player.advance()? {
            return Ok(None);
        }
        Ok(player.last.and_then(|step| Self::new(facts, player.taken(), step, spends)))
    }
}
