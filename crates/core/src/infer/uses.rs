//! The environment Γ of one run, as a log with one entry for each member of an intersection.
//!
//! `Γ₁ + Γ₂` costs nothing: both are already in the log. Closing a binder and listing an
//! argument's environment cost only as much as their results.

use super::cell_id::CellId;
use crate::term::NodeId;

/// A variable: a free name's index, or the number of names plus a binder's depth.
pub(crate) type Slot = u32;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Use {
    pub(crate) slot: Slot,
    pub(crate) ty: CellId,
    /// The occurrence that this member stands for.
    pub(crate) node: NodeId,
}

#[derive(Clone, Copy)]
struct Link {
    item: Use,
    /// The previous use of the same variable.
    earlier: u32,
    /// The neighbours among the uses whose binders are still open.
    previous: u32,
    next: u32,
}

/// Entry 0 is the head of a circular list and stands for "none".
#[derive(Default)]
pub(crate) struct Uses {
    log: Vec<Link>,
    latest: Vec<u32>,
}

impl Uses {
    pub(crate) fn reset(&mut self, free_names: usize) {
        let item = Use { slot: 0, ty: CellId(0), node: NodeId::ROOT };
        self.log.clear();
        self.log.push(Link { item, earlier: 0, previous: 0, next: 0 });
        self.latest.clear();
        self.latest.resize(free_names, 0);
    }

    /// The position that the next use will have.
    pub(crate) fn mark(&self) -> u32 {
        self.log.len() as u32
    }

    /// The number of variables in scope, which is the next binder's slot.
    pub(crate) fn slots(&self) -> Slot {
        self.latest.len() as Slot
    }

    pub(crate) fn latest(&self, slot: Slot) -> Option<CellId> {
        let at = self.latest[slot as usize];
        (at != 0).then(|| self.log[at as usize].item.ty)
    }

    #[inline]
    pub(crate) fn push(&mut self, item: Use) {
        let at = self.mark();
        let earlier = std::mem::replace(&mut self.latest[item.slot as usize], at);
        let previous = std::mem::replace(&mut self.log[0].previous, at);
        self.log[previous as usize].next = at;
        self.log.push(Link { item, earlier, previous, next: 0 });
    }

    pub(crate) fn open_binder(&mut self) {
        self.latest.push(0);
    }

    /// Takes the innermost variable out of Γ and calls `member` with each of its uses, last first.
    pub(crate) fn close_binder(&mut self, mut member: impl FnMut(Use)) {
        let mut at = self.latest.pop().unwrap_or(0);
        while at != 0 {
            let link = self.log[at as usize];
            self.log[link.previous as usize].next = link.next;
            self.log[link.next as usize].previous = link.previous;
            member(link.item);
            at = link.earlier;
        }
    }

    /// The part of Γ made since `mark`, last first.
    pub(crate) fn open_since(&self, mark: u32) -> impl Iterator<Item = Use> {
        let positions = std::iter::successors(Some(self.log[0].previous), |&at| Some(self.log[at as usize].previous));
        positions.take_while(move |&at| at >= mark.max(1)).map(|at| self.log[at as usize].item)
    }

    /// Every use made between two marks, whether or not its binder has closed since.
    pub(crate) fn between(&self, marks: std::ops::Range<u32>) -> impl Iterator<Item = Use> {
        self.log[marks.start as usize..marks.end as usize].iter().map(|link| link.item)
    }
}
