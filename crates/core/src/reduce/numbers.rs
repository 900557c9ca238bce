//! Numbers that tell apart the binders of one name. A binder keeps its number for as long as it is in the term.

use crate::term::Name;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// The numbers of one name.
#[derive(Clone, Default)]
struct Pool {
    highest: u32,
    returned: BinaryHeap<Reverse<u32>>,
}

/// Binders are known by the index of their cell.
#[derive(Clone, Default)]
pub(super) struct BinderNumbers {
    pools: Vec<Pool>,
    /// Each binder's number, and the name that it had when it got it.
    held: Vec<Option<(Name, u32)>>,
}

impl BinderNumbers {
    pub(super) fn get(&self, binder: usize) -> Option<u32> {
        self.held.get(binder).copied().flatten().map(|(_, number)| number)
    }

    /// Gives the binder the lowest number that no other of this name has.
    pub(super) fn assign(&mut self, binder: usize, name: Name) {
        self.pools.resize_with(self.pools.len().max(name.index() + 1), Pool::default);
        self.held.resize(self.held.len().max(binder + 1), None);
        let pool = &mut self.pools[name.index()];
        let number = pool.returned.pop().map_or(pool.highest + 1, |Reverse(number)| number);
        pool.highest = pool.highest.max(number);
        self.held[binder] = Some((name, number));
    }

    /// If `source` is a binder, its copy gets another number from the same pool, whatever either is called by now.
    pub(super) fn assign_copy(&mut self, source: usize, copy: usize) {
        if let Some(&Some((name, _))) = self.held.get(source) {
            self.assign(copy, name);
        }
    }

    pub(super) fn release(&mut self, cell: usize) {
        if let Some((name, number)) = self.held.get_mut(cell).and_then(Option::take) {
            self.pools[name.index()].returned.push(Reverse(number));
        }
    }
}
