//! A reduction along a route, which spends the units of b as it goes.

use crate::input::facts::Facts;
use hashbrown::HashMap;
use linrank_core::{Error, Limit, NodeId, Redex, Stepper, Strategy, Trace};
use serde::{Deserialize, Serialize};

/// A strategy, with the steps at which the user chose another redex.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Route {
    pub strategy: Strategy,
    /// In the order of their steps.
    pub picks: Vec<Pick>,
}

/// A redex that the user chose.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Pick {
    /// The number of steps before the choice.
    pub step: u32,
    /// The redex's position in preorder.
    pub position: u32,
}

/// A unit of b.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Unit {
    /// The call of T that adds it.
    pub call: u32,
    /// 0 for the call's rule, or n for its n-th decomposition.
    pub nth: u32,
}

/// A unit, and how many more steps it pays for. One inside an argument counts once for each copy.
#[derive(Clone, Copy)]
struct Credit {
    unit: Unit,
    left: u64,
}

/// A step that has been taken.
#[derive(Clone, Copy)]
pub(crate) struct Step {
    pub(crate) redex: Redex,
    pub(crate) unit: Option<Unit>,
}

#[derive(Clone)]
pub(crate) struct Player {
    pub(crate) stepper: Stepper,
    route: Route,
    /// The units of b that no step has used up yet, the next one last.
    unspent: HashMap<Redex, Vec<Credit>>,
    /// Whether each step spends exactly one unit.
    pub(crate) is_counted: bool,
    pub(crate) last: Option<Step>,
    /// After this the term may be half rewritten.
    pub(crate) broken: bool,
    /// The stepper keeps the room that its largest term took.
    largest_size: usize,
}

/// How many times each call counts towards b: the product of the n of each case 3(b) whose argument
/// it lies in. Saturates.
pub(crate) fn weights(trace: &Trace) -> Vec<u64> {
    let mut weights = vec![1_u64; trace.calls().len()];
    for call in trace.calls().rev() {
        for (position, premise) in call.premises().into_iter().enumerate() {
            let copies = if position == 0 { 1 } else { call.copies() };
            weights[premise.index()] = weights[call.index()].saturating_mul(copies.into());
        }
    }
    weights
}

impl Player {
    pub(crate) fn new(facts: &Facts, route: &Route) -> Result<Self, Error> {
        let stepper = facts.program()?.term().steps(route.strategy, facts.budget());
        let largest_size = stepper.size();
        // Leftmost-outermost reduction starts with the steps of the two head strategies.
        let whole = match route.strategy {
            Strategy::Head | Strategy::CallByName => Strategy::Leftmost,
            other => other,
        };
        let is_counted = route.picks.is_empty() && facts.input.system.strategy() == Some(whole);
        let (route, unspent) = (route.clone(), HashMap::new());
        Ok(Self { stepper, route, unspent, is_counted, last: None, broken: false, largest_size })
    }

    /// Each unit of b pairs one λ with one application, and so does each step.
    pub(crate) fn with_units(facts: &Facts, route: &Route) -> Result<Self, Error> {
        let mut player = Self::new(facts, route)?;
        let trace = facts.input.system.strategy().map(|_| facts.trace()).transpose()?;
        if let Some(trace) = trace.filter(|trace| trace.refusal().is_none() && !trace.is_cut()) {
            for (call, left) in trace.calls().zip(weights(trace)).rev() {
                for (nth, redex) in call.units().enumerate().rev() {
                    let unit = Unit { call: call.index() as u32, nth: nth as u32 };
                    player.unspent.entry(redex).or_default().push(Credit { unit, left });
                }
            }
        }
        Ok(player)
    }

    /// Roughly what a copy of it holds, in nodes.
    pub(crate) fn weight(&self) -> usize {
        self.largest_size + 2 * self.unspent.len() + self.route.picks.len()
    }

    pub(crate) fn taken(&self) -> u32 {
        self.stepper.taken() as u32
    }

    /// The user's choice for the next step, if there is one and it is a redex.
    fn picked(&self) -> Option<NodeId> {
        let pick = self.route.picks.iter().find(|pick| pick.step == self.taken())?;
        let id = NodeId::new(pick.position as usize);
        self.stepper.term().subterm(id)?.is_redex().then_some(id)
    }

    pub(crate) fn next_redex(&mut self) -> Result<Option<NodeId>, Limit> {
        self.picked().map_or_else(|| self.stepper.next_redex(), |picked| Ok(Some(picked)))
    }

    /// Takes the next step, if there is one.
    pub(crate) fn advance(&mut self) -> Result<bool, Limit> {
        let outcome = match self.picked() {
            Some(picked) => self.stepper.contract(picked),
            None => self.stepper.next().transpose(),
        };
        let Some(redex) = outcome.inspect_err(|_| self.broken = true)? else { return Ok(false) };
        self.largest_size = self.largest_size.max(self.stepper.size());
        self.last = Some(Step { redex, unit: self.spend(redex) });
        Ok(true)
    }

    /// The unit that a step on this redex spends next. Other routes than the counted one may take the copies in any
    /// order, so there it is known only if one call finds them all.
    pub(crate) fn unit_for(&self, redex: Redex) -> Option<Unit> {
        let credits = self.unspent.get(&redex)?;
        let next = credits.last()?.unit;
        (self.is_counted || credits[0].unit.call == next.call).then_some(next)
    }

    fn spend(&mut self, redex: Redex) -> Option<Unit> {
        let unit = self.unit_for(redex)?;
        if self.is_counted {
            let credits = self.unspent.get_mut(&redex)?;
            credits.last_mut()?.left -= 1;
            credits.pop_if(|credit| credit.left == 0);
        }
        Some(unit)
    }
}
