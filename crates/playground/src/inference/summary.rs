//! A call on an application in a few words, for when its equations would not fit in the pane.

use crate::math::Math;
use crate::unification::writer::{Legend, Writer};
use linrank_core::print::{counted, grouped};
use linrank_core::{Call, Equation, Program};
use serde::{Deserialize, Serialize};

/// The characters of equations that the pane has room for.
const ROOM: usize = 140;

#[derive(Serialize, Deserialize)]
pub struct Summary {
    pub sentence: String,
    pub result: Math,
    pub legend: Legend,
}

impl Summary {
    /// `None` if the equations fit. `transformations` is their number, if they have been counted.
    pub(super) fn new(program: &Program, call: Call<'_>, transformations: Option<u32>) -> Option<Self> {
        let unifier = call.unifier()?;
        let sides = unifier.equations().flat_map(|Equation { left, right }| [left, right]).take(ROOM);
        if sides.map(|ty| ty.formula(4 * ROOM).text.chars().count()).sum::<usize>() <= ROOM {
            return None;
        }
        let equations = match unifier.equations().count() {
            1 => "equation".into(),
            all => counted(all as u64, "equation"),
        };
        let work = transformations.map_or("many transformations".into(), |all| counted(all.into(), "transformation"));
        let adding = match call.units().len() {
            0 => String::new(),
            1 => ", and none of them adds to b".into(),
            2 => ", and one of them adds 1 to b".into(),
            units => format!(", and {} of them add 1 to b", grouped(&(units - 1))),
        };
        let writer = Writer::naming();
        Some(Self {
            sentence: format!("{} Solving its {equations} takes {work}{adding}.", call.explanation()),
            result: writer.judgement(call, program),
            legend: writer.legend(),
        })
    }
}
