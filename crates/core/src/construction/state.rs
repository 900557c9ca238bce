//! The rules that have been chosen so far, and what may be chosen next.

use super::cells::{Cell, Cells, Role, Side, Value};
use super::plan::{Flaw, Kind, Plan};
use super::rule::{LogicalRule, Move};
use super::solve::{Unsolved, solve};
use super::target::{Target, rule_for};
use crate::derivation::Calculus;
use crate::limits::Limit;
use crate::term::Term;
use std::sync::Arc;

/// A derivation that is built by hand, from its conclusion upwards.
///
/// A *goal* is a judgement that has no rule yet. Its number stays the same whatever else is done.
#[derive(Clone, Debug)]
pub struct Construction {
    pub(crate) term: Arc<Term>,
    pub(crate) calculus: Calculus,
    pub(crate) plan: Arc<Plan>,
    pub(crate) moves: Vec<Move>,
    pub(crate) cells: Cells,
    /// The unknowns in the order in which they came into sight, so that each keeps its number.
    pub(crate) named: Vec<Cell>,
}

/// Why a rule cannot be applied to a goal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Obstacle {
    NoGoal,
    NotInCalculus,
    /// The rule is for another kind of term.
    Kind,
    /// The rule, or the number of copies, does not suit the number of uses.
    Members,
    Flaw(Flaw),
    Unsolved(Unsolved),
}

/// What to do next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Advice {
    Make(Move),
    /// The move with this number leads away from a tight derivation.
    TakeBack(usize),
    /// The term has no derivation, because of the λ at this place.
    Reach(usize),
}

impl Construction {
    pub(crate) fn start(term: &Term, calculus: Calculus) -> Result<Self, Limit> {
        let plan = Arc::new(Plan::new(term)?);
        let (term, cells) = (Arc::new(term.clone()), Cells::new(&plan));
        let mut construction = Self { term, calculus, plan, moves: Vec::new(), cells, named: Vec::new() };
        construction.name_unknowns();
        Ok(construction)
    }

    /// The moves that have been made, in order.
    pub fn moves(&self) -> &[Move] {
        &self.moves
    }

    /// The open goals, from left to right.
    pub fn goals(&self) -> Vec<usize> {
        let chosen = self.chosen(&self.moves);
        self.in_sight().into_iter().filter(|&at| chosen[at].is_none()).collect()
    }

    /// The largest number of copies that any argument needs.
    pub fn most_copies(&self) -> usize {
        (0..self.plan.places.len()).map(|at| self.plan.members(at)).max().unwrap_or(0)
    }

    pub(crate) fn chosen(&self, moves: &[Move]) -> Vec<Option<LogicalRule>> {
        let mut chosen = vec![None; self.plan.places.len()];
        moves.iter().for_each(|made| chosen[made.goal] = Some(made.rule));
        chosen
    }

    /// The places whose judgements are written.
    pub(crate) fn in_sight(&self) -> Vec<usize> {
        let chosen = self.chosen(&self.moves);
        let is_in_sight = |&at: &usize| self.plan.places[at].parent.is_none_or(|parent| chosen[parent].is_some());
        (0..chosen.len()).filter(is_in_sight).collect()
    }

    /// The types as they would be after a move.
    pub(crate) fn after(&self, next: Move) -> Result<Cells, Obstacle> {
        let Move { goal, rule, copies } = next;
        if !self.goals().contains(&goal) {
            return Err(Obstacle::NoGoal);
        }
        let members = self.plan.members(goal);
        if !rule.is_in(self.calculus) {
            return Err(Obstacle::NotInCalculus);
        } else if rule.kind() != self.plan.places[goal].kind {
            return Err(Obstacle::Kind);
        } else if members > 0 && rule.has_intersection() != (members > 1) || rule.takes_copies() && copies != members {
            return Err(Obstacle::Members);
        } else if let Some(flaw) = self.plan.flaw(goal) {
            return Err(Obstacle::Flaw(flaw));
        }
        solve(&self.plan, &self.chosen(&[&self.moves[..], &[next]].concat())).map_err(Obstacle::Unsolved)
    }

    pub(crate) fn make(&mut self, next: Move) -> Result<(), Obstacle> {
        self.cells = self.after(next)?;
        self.moves.push(next);
        self.name_unknowns();
        Ok(())
    }

    /// The moves that have the right shape for a goal: without a small t, and with one.
    pub(crate) fn candidates(&self, goal: usize) -> [Move; 2] {
        [false, true].map(|is_tight| Move::new(goal, rule_for(&self.plan, goal, is_tight), self.plan.members(goal)))
    }

    /// `None` if nothing is left to do. `goal` is the one to work on, if it is open.
    pub(crate) fn advice(&self, goal: usize) -> Option<Advice> {
        let Some(target) = Target::new(&self.plan, self.calculus) else {
            let flawed = self.goals().into_iter().find(|&goal| self.plan.flaw(goal).is_some());
            return flawed.or(self.plan.first_flawed()).map(Advice::Reach);
        };
        let leads_there = |moves: &[Move]| target.extends(&self.plan, &self.chosen(moves));
        if !leads_there(&self.moves) {
            return (0..self.moves.len()).find(|&last| !leads_there(&self.moves[..=last])).map(Advice::TakeBack);
        }
        let goals = self.goals();
        let goal = if goals.contains(&goal) { goal } else { *goals.first()? };
        let is_right = |&next: &Move| leads_there(&[&self.moves[..], &[next]].concat());
        self.candidates(goal).into_iter().find(is_right).map(Advice::Make)
    }

    /// The cells that the judgements in sight mention.
    fn mentioned(&self) -> Vec<Cell> {
        let (places, in_sight) = (&self.plan.places, self.in_sight());
        let chosen = self.chosen(&self.moves);
        let is_declared = |&at: &usize| {
            let binder = places.iter().position(|place| place.uses.contains(&at));
            places[at].kind == Kind::Variable && binder.is_none_or(|binder| chosen[binder].is_some())
        };
        let members = (0..places.len()).filter(is_declared).map(|at| (Role::Member, at));
        let roles = in_sight.into_iter().map(|at| (Role::Goal, at)).chain(members);
        roles.flat_map(|(role, at)| Side::BOTH.map(|side| role.of(at, side))).collect()
    }

    fn name_unknowns(&mut self) {
        let mut has_name: Vec<Cell> = self.named.iter().map(|&cell| self.cells.find(cell).0).collect();
        let mut pending = self.mentioned();
        pending.reverse();
        while let Some(cell) = pending.pop() {
            match self.cells.find(cell) {
                (arrow, Value::Arrow) => pending.extend(arrow.parts(&self.plan).into_iter().rev()),
                (unknown, Value::Unknown | Value::Tight) if !has_name.contains(&unknown) => {
                    has_name.push(unknown);
                    self.named.push(unknown);
                }
                _ => {}
            }
        }
    }
}
