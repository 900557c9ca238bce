//! What the kernel knows while it checks a derivation, and how a check fails.

use super::grammar::Grammar;
use crate::derivation::Derivation;
use crate::limits::{Fuel, Limit};
use crate::types::Types;

pub(super) enum Fault {
    Condition(&'static str),
    Limit(Limit),
}

impl From<Limit> for Fault {
    fn from(limit: Limit) -> Self {
        Self::Limit(limit)
    }
}

pub(super) type Checked = Result<(), Fault>;

pub(super) fn require(holds: bool, condition: &'static str) -> Checked {
    if holds { Ok(()) } else { Err(Fault::Condition(condition)) }
}

pub(super) struct Kernel<'a> {
    pub(super) derivation: &'a Derivation,
    /// Types with their intersections sorted, so that equal types have equal indices.
    pub(super) types: Types,
    pub(super) grammar: Vec<Grammar>,
    pub(super) fuel: Fuel,
}
