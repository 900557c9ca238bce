//! A reduction that the page can move about in. Going back replays it from the start.

use super::session::Facts;
use super::{Query, Session};
use crate::limits::Limit;
use crate::reduce::tree::Ptr;
use crate::reduce::{Pair, Stepper};
use crate::report::pen::{Notation, math};
use crate::report::steps::Sequence;
use crate::{Error, Span, Strategy};
use hashbrown::HashMap;
use serde::{Deserialize, Serialize};

/// A strategy, with the steps at which the user chose another redex.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Route {
    pub strategy: Strategy,
    /// The number of steps before the choice, and the redex's position in preorder. In order.
    pub picks: Vec<(u32, u32)>,
}

/// A unit of b: a call of T, and 0 for its rule or n for its n-th decomposition.
type Unit = (u32, u32);

pub(super) struct Player {
    pub(super) stepper: Stepper,
    route: Route,
    /// The units of b that no step has used yet, each with how many times it counts.
    unspent: HashMap<Pair, Vec<(Unit, u64)>>,
    /// The last step, and the unit that it used.
    last: Option<(Pair, Option<Unit>)>,
    /// After this the tree may be half rewritten.
    broken: bool,
}

impl Player {
    pub(super) fn new(facts: &Facts, route: &Route) -> Result<Self, Error> {
        let mut stepper = Stepper::new(&facts.program()?.term, route.strategy, facts.budget());
        stepper.settle_names();
        Ok(Self { stepper, route: route.clone(), unspent: HashMap::new(), last: None, broken: false })
    }

    /// Each unit of b pairs one λ with one application, and so does each step of the strategy that b counts.
    fn with_units(facts: &Facts, route: &Route) -> Result<Self, Error> {
        let mut player = Self::new(facts, route)?;
        let counted = route.picks.is_empty() && facts.input.system.strategy() == Some(route.strategy);
        if let Some(trace) =
            facts.trace()?.filter(|trace| counted && trace.run.refusal.is_none() && !trace.run.record().overflowed)
        {
            for (call, weight) in trace.run.weights().into_iter().enumerate().rev() {
                for (nth, unit) in trace.run.record().units_of(call).iter().enumerate().rev() {
                    let pair = Pair { lambda: unit.lambda, application: unit.application };
                    player.unspent.entry(pair).or_default().push(((call as u32, nth as u32), weight));
                }
            }
        }
        Ok(player)
    }

    /// The player in `slot`, after `step` steps or at the normal form if that comes first.
    pub(super) fn seek<'a>(
        slot: &'a mut Option<Self>,
        (route, step): (&Route, u32),
        start: impl FnOnce() -> Result<Self, Error>,
    ) -> Result<&'a mut Self, Error> {
        let usable = slot
            .take()
            .filter(|player| player.route == *route && player.stepper.steps <= step.into() && !player.broken);
        let player = slot.insert(usable.map_or_else(start, Ok)?);
        while player.stepper.steps < step.into() && player.advance()? {}
        Ok(player)
    }

    pub(super) fn next_redex(&mut self) -> Result<Option<Ptr>, Limit> {
        let pick = self.route.picks.iter().find(|pick| u64::from(pick.0) == self.stepper.steps);
        let picked = pick.and_then(|pick| self.stepper.tree.snapshot().1.get(pick.1 as usize).copied());
        match picked.filter(|&ptr| self.stepper.tree.redex(ptr).is_some()) {
            None => self.stepper.next_redex(),
            picked => Ok(picked),
        }
    }

    /// Takes the next step, if there is one.
    pub(super) fn advance(&mut self) -> Result<bool, Limit> {
        let Some(redex) = self.next_redex()? else { return Ok(false) };
        if let Some(copies) = &mut self.stepper.tree.copies {
            copies.clear();
        }
        let pair = self.stepper.contract(redex).inspect_err(|_| self.broken = true)?;
        self.stepper.settle_names();
        self.last = pair.map(|pair| (pair, self.spend(pair)));
        Ok(true)
    }

    fn last_pair(&self) -> Option<Pair> {
        self.last.map(|(pair, _)| pair)
    }

    fn spend(&mut self, pair: Pair) -> Option<Unit> {
        let units = self.unspent.get_mut(&pair)?;
        let (unit, left) = units.last_mut()?;
        let unit = *unit;
        *left -= 1;
        units.pop_if(|(_, left)| *left == 0);
        Some(unit)
    }
}

impl Sequence for Player {
    fn stepper(&mut self) -> &mut Stepper {
        &mut self.stepper
    }

    fn next_step(&mut self) -> Option<Pair> {
        self.advance().ok()?.then(|| self.last_pair())?
    }
}

/// The terms after `from` steps and more. They are also the tokens of b.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Steps {
    pub route: Route,
    pub from: u32,
    pub count: u32,
}

#[derive(Serialize, Deserialize)]
pub struct StepRow {
    pub step: u32,
    pub term: String,
    /// The λ and the application of the source that the step used up.
    pub pair: Option<(Span, Span)>,
    pub unit: Option<(u32, u32)>,
}

impl Query for Steps {
    type Answer = Vec<StepRow>;
    const NAME: &str = "steps";

    fn answer(self, session: &mut Session) -> Result<Vec<StepRow>, Error> {
        const LARGEST_WRITTEN: usize = 20_000;
        let (facts, program) = (&session.facts, session.facts.program()?);
        let player =
            Player::seek(&mut session.list, (&self.route, self.from), || Player::with_units(facts, &self.route))?;
        let mut rows = Vec::new();
        while player.stepper.steps >= self.from.into() && rows.len() < self.count as usize {
            let term = match player.stepper.tree.size() {
                size @ LARGEST_WRITTEN.. => format!("… {}", super::counted(size as u64, "node")),
                _ => math(Notation::Unicode, 160, |pen| pen.term(&player.stepper.term())).text,
            };
            let pair = player.last_pair().map(|pair| program.redex_place(pair.lambda, pair.application));
            rows.push(StepRow {
                step: player.stepper.steps as u32,
                term,
                pair,
                unit: player.last.and_then(|last| last.1),
            });
            if player.advance() != Ok(true) {
                break;
            }
        }
        Ok(rows)
    }
}

/// How long a route is, counted by the reducer.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Length(pub Route);

#[derive(Serialize, Deserialize)]
pub struct Taken {
    pub steps: u32,
    /// The normal form, or why there is none to show.
    pub end: Result<String, Error>,
}

impl Query for Length {
    type Answer = Taken;
    const NAME: &str = "length";

    fn answer(self, session: &mut Session) -> Result<Taken, Error> {
        let (facts, route) = (&session.facts, &self.0);
        let reduction = match route.picks.last() {
            None => crate::reduce(&facts.program()?.term, route.strategy, facts.budget()),
            Some(&(last, _)) => {
                let mut slot = None;
                let stepper =
                    &Player::seek(&mut slot, (route, last.saturating_add(1)), || Player::new(facts, route))?.stepper;
                crate::reduce(&stepper.term(), route.strategy, facts.budget()).after(stepper.steps)
            }
        };
        let end = reduction.normal_form().map(|term| math(Notation::Unicode, 120, |pen| pen.term(term)).text);
        Ok(Taken { steps: reduction.steps.min(facts.input.max_steps.into()) as u32, end })
    }
}
