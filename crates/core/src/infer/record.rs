//! What a run leaves behind for traces and derivations.

use super::cell_id::CellId;
use super::store::Time;
use super::sum::Sum;
use super::uses::Slot;
use crate::term::{NodeId, Redex};
use std::ops::Range;

/// A case of the algorithm T.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Case {
    /// 1: a variable.
    Variable,
    /// 2(a), in the systems where it does not fail: an abstraction whose binder is never used.
    UnusedBinder,
    /// 2(b): an abstraction whose binder has one use.
    LinearBinder,
    /// 2(c): an abstraction whose binder has several uses.
    SharedBinder,
    /// 3(a): an application whose function's type is a variable.
    UnknownFunction,
    /// 3(b): an application whose function asks for this many typings of its argument.
    IntersectionFunction(u32),
    /// 3(c): an application whose function has a linear arrow.
    LinearFunction,
}

impl Case {
    /// Its number in the paper, as in `3b`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Variable => "1",
            Self::UnusedBinder => "2a",
            Self::LinearBinder => "2b",
            Self::SharedBinder => "2c",
            Self::UnknownFunction => "3a",
            Self::IntersectionFunction(_) => "3b",
            Self::LinearFunction => "3c",
        }
    }
}

/// One finished call of T.
#[derive(Clone, Debug)]
pub(crate) struct Entry {
    pub(crate) node: NodeId,
    pub(crate) case: Case,
    pub(crate) ty: CellId,
    pub(crate) b: Sum,
    /// The first entry of the calls that this one made, or its own index if it made none.
    pub(crate) first: u32,
    /// Γ is the uses in this range whose slots are below `slots`.
    pub(crate) uses: Range<u32>,
    pub(crate) slots: Slot,
    /// The times before and after its equations were solved.
    pub(crate) time: Range<Time>,
    /// Where its part of [`Record::equations`] and of [`Record::units`] ends.
    pub(crate) equations_end: u32,
    pub(crate) units_end: u32,
}

/// One unit of b: a λ's arrow used up by an application.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Unit {
    pub(crate) redex: Redex,
    /// The two arrows of a decomposition, or the function's arrow twice for the `+1` of a rule.
    pub(crate) arrows: [CellId; 2],
    /// When it was found.
    pub(crate) time: Time,
}

/// Calls of T in the order in which they finish.
#[derive(Default)]
pub(crate) struct Record {
    pub(crate) entries: Vec<Entry>,
    pub(crate) equations: Vec<(CellId, CellId)>,
    pub(crate) units: Vec<Unit>,
    /// Entries beyond this many are not kept.
    pub(crate) capacity: usize,
    pub(crate) overflowed: bool,
}

impl Record {
    pub(crate) fn has_room(&self) -> bool {
        self.entries.len() < self.capacity
    }

    fn part(&self, entry: usize, end: impl Fn(&Entry) -> u32) -> Range<usize> {
        let start = entry.checked_sub(1).map_or(0, |previous| end(&self.entries[previous]));
        start as usize..end(&self.entries[entry]) as usize
    }

    pub(crate) fn equations_of(&self, entry: usize) -> &[(CellId, CellId)] {
        &self.equations[self.part(entry, |entry| entry.equations_end)]
    }

    /// The `+1` of rule 3(b) or 3(c), and then the decompositions in order.
    pub(crate) fn units_of(&self, entry: usize) -> &[Unit] {
        &self.units[self.part(entry, |entry| entry.units_end)]
    }

    /// The calls that `entry` made itself, in order.
    pub(crate) fn children(&self, entry: usize) -> Vec<usize> {
        let first = self.entries[entry].first as usize;
        let mut children = Vec::new();
        let mut end = entry;
        while end > first {
            children.push(end - 1);
            end = self.entries[end - 1].first as usize;
        }
        children.reverse();
        children
    }
}
