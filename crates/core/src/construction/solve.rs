//! Finds the most general types under which all the chosen rules hold.

use super::cells::{Cells, Clash, Role, Side, Value};
use super::plan::{Kind, Plan};
use super::rule::LogicalRule;
use crate::limits::CONSTRUCTION_ORDERS;

/// For each place, its rule if one has been chosen.
pub(crate) type Chosen = [Option<LogicalRule>];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Unsolved {
    Clash,
    /// Too many orders of the copies were tried.
    TooHard,
}

/// The equations of one rule, except for which copy of an argument goes with which member.
fn constrain(cells: &mut Cells, plan: &Plan, at: usize, rule: LogicalRule) -> Result<(), Clash> {
    let place = &plan.places[at];
    for side in Side::BOTH {
        let (goal, arrow) = (Role::Goal.of(at, side), Role::Arrow.of(at, side));
        let is_constant = side == Side::Multi && rule.is_tight();
        match (place.kind, is_constant) {
            (Kind::Variable, _) => cells.unify(plan, goal, Role::Member.of(at, side))?,
            (Kind::Abstraction, false) => cells.unify(plan, goal, arrow)?,
            (Kind::Application, false) => cells.unify(plan, Role::Goal.of(place.premises[0], side), arrow)?,
            (Kind::Abstraction, true) => cells.restrict(goal, Value::Abs)?,
            (Kind::Application, true) => {
                cells.restrict(Role::Goal.of(place.premises[0], side), Value::Neutral)?;
                cells.restrict(goal, Value::Neutral)?;
            }
        }
        if is_constant {
            arrow.parts(plan).into_iter().try_for_each(|part| cells.restrict(part, Value::Tight))?;
        }
    }
    Ok(())
}

/// Lets `copy` supply what the function asks of the copy at `asked`.
fn supply(cells: &mut Cells, plan: &Plan, asked: usize, copy: usize) -> Result<(), Clash> {
    Side::BOTH
        .into_iter()
        .try_for_each(|side| cells.unify(plan, Role::Goal.of(copy, side), Role::Asked.of(asked, side)))
}

/// The members of an intersection have no order, so any copy may supply any member. Their own order is tried first.
pub(crate) fn solve(plan: &Plan, chosen: &Chosen) -> Result<Cells, Unsolved> {
    let mut cells = Cells::new(plan);
    let mut members: Vec<(usize, usize)> = Vec::new();
    for (at, rule) in chosen.iter().enumerate().filter_map(|(at, rule)| Some((at, (*rule)?))) {
        constrain(&mut cells, plan, at, rule).map_err(|Clash| Unsolved::Clash)?;
        if rule.kind() == Kind::Application {
            match *plan.copies(at) {
                [only] => supply(&mut cells, plan, only, only).map_err(|Clash| Unsolved::Clash)?,
                ref copies => members.extend(copies.iter().map(|&asked| (at, asked))),
            }
        }
    }
    // Each entry has the copies that supply the first few members.
    let mut attempts = vec![(cells, Vec::new())];
    for _ in 0..CONSTRUCTION_ORDERS {
        let (cells, used) = attempts.pop().ok_or(Unsolved::Clash)?;
        let Some(&(application, asked)) = members.get(used.len()) else { return Ok(cells) };
        // Copies with the same rules so far can stand in for each other.
        let mut candidates: Vec<usize> = Vec::new();
        for &copy in plan.copies(application).iter().filter(|copy| !used.contains(*copy)) {
            if candidates.iter().all(|&other| chosen[plan.subtree(other)] != chosen[plan.subtree(copy)]) {
                candidates.push(copy);
            }
        }
        for copy in candidates.into_iter().rev() {
            let mut cells = cells.clone();
            if supply(&mut cells, plan, asked, copy).is_ok() {
                attempts.push((cells, [&used[..], &[copy]].concat()));
            }
        }
    }
    Err(Unsolved::TooHard)
}
