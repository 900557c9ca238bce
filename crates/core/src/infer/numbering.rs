//! Subscripts for the type variables of a trace. No two variables of one run have the same.

use super::cell_id::CellId;
use super::engine::{Engine, Failure, Typed};
use super::export::{Graph, View};
use super::store::AtTime;

const UNNUMBERED: u32 = 0;

#[derive(Clone, Copy)]
pub(crate) enum Subscripts {
    /// The variables of the final typing, or of the refusal, have the numbers that they have there.
    /// The others follow, in the order in which they were made.
    OutcomeFirst,
    /// α₁, α₂, … as in the paper's examples.
    InOrderMade,
}

/// The subscript of each variable, by its cell, for [`Subscripts::OutcomeFirst`].
pub(super) fn outcome_first(engine: &Engine, outcome: &Result<Typed, Failure>) -> Vec<u32> {
    let reported = match *outcome {
        Ok(Typed { ty, .. }) => [environment(engine), vec![ty]].concat(),
        Err(Failure::ArgumentNotLinear { ty, .. }) => vec![ty],
        Err(Failure::Occurs { variable, ty, .. }) => vec![variable, ty],
        Err(Failure::UnusedBinder(_) | Failure::Limit(_)) => Vec::new(),
    };
    let mut numbers = vec![UNNUMBERED; engine.store.len()];
    for (number, variable) in (1..).zip(variables(engine, reported)) {
        numbers[variable.index()] = number;
    }
    number_the_rest(engine, numbers)
}

/// The same for [`Subscripts::InOrderMade`].
pub(super) fn in_order_made(engine: &Engine) -> Vec<u32> {
    number_the_rest(engine, vec![UNNUMBERED; engine.store.len()])
}

/// Gives each variable that has no number the next one above all of `numbers`.
fn number_the_rest(engine: &Engine, mut numbers: Vec<u32>) -> Vec<u32> {
    let mut highest = numbers.iter().copied().max().unwrap_or(0);
    for (cell, number) in numbers.iter_mut().enumerate() {
        if *number == UNNUMBERED && engine.store.arrow(CellId::new(cell)).is_none() {
            highest += 1;
            *number = highest;
        }
    }
    numbers
}

/// The members of the final Γ, with those of each variable together.
pub(super) fn environment(engine: &Engine) -> Vec<CellId> {
    let mut place_of_slot = hashbrown::HashMap::new();
    let mut declarations: Vec<Vec<CellId>> = Vec::new();
    for item in engine.environment(1..engine.uses.mark(), engine.uses.slots()) {
        let place = *place_of_slot.entry(item.slot).or_insert_with(|| {
            declarations.push(Vec::new());
            declarations.len() - 1
        });
        declarations[place].push(item.ty);
    }
    declarations.concat()
}

/// The variables of some types at the end of the run, in reading order.
fn variables(engine: &Engine, mut pending: Vec<CellId>) -> Vec<CellId> {
    let graph = AtTime::now(&engine.store);
    let (mut variables, mut members, mut is_met) = (Vec::new(), Vec::new(), vec![false; engine.store.len()]);
    pending.reverse();
    while let Some(cell) = pending.pop() {
        if std::mem::replace(&mut is_met[cell.index()], true) {
            continue;
        }
        match graph.view(cell, &mut members) {
            View::Link(next) | View::Arrow(next) => pending.push(next),
            View::Var(_) => variables.push(cell),
            View::Constant(_) => {}
        }
        pending.extend(members.drain(..).rev());
    }
    variables
}
