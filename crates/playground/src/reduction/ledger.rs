//! Follows the reduction that b counts, and notes which steps spend each unit.

use super::player::{Player, Route, Unit, weights};
use crate::input::facts::Facts;
use hashbrown::HashMap;
use linrank_core::Error;
use serde::{Deserialize, Serialize};

/// The steps that spend one unit.
#[derive(Debug, Serialize, Deserialize)]
pub struct Spending {
    /// The first few, counted from 1. Those after [`Spending::SEARCHED`] are not found.
    pub steps: Vec<u32>,
    /// How many there are: one for each copy of the call that finds the unit. `None` if it is too large to count here.
    pub copies: Option<String>,
}

impl Spending {
    pub const SEARCHED: u32 = 5_000;
    const LISTED: usize = 3;
}

/// A reduction that has been followed as far as any question needed.
pub(crate) struct Ledger {
    player: Player,
    steps: HashMap<Unit, Vec<u32>>,
    copies: Vec<u64>,
}

impl Ledger {
    pub(crate) fn new(facts: &Facts) -> Result<Self, Error> {
        let route = Route { strategy: facts.input.system.strategy().unwrap_or_default(), picks: Vec::new() };
        Ok(Self { player: Player::with_units(facts, &route)?, steps: HashMap::new(), copies: weights(facts.trace()?) })
    }

    pub(crate) fn spending(&mut self, unit: Unit) -> Spending {
        let copies = self.copies.get(unit.call as usize).copied().unwrap_or(0);
        let wanted = copies.min(Spending::LISTED as u64) as usize;
        while self.steps.get(&unit).map_or(0, Vec::len) < wanted
            && self.player.taken() < Spending::SEARCHED
            && self.player.advance() == Ok(true)
        {
            if let Some(spent) = self.player.last.and_then(|step| step.unit) {
                self.steps.entry(spent).or_default().push(self.player.taken());
            }
        }
        let steps = self.steps.get(&unit).into_iter().flatten().copied().take(Spending::LISTED).collect();
        Spending { steps, copies: (copies < u64::MAX).then(|| copies.to_string()) }
    }
}
