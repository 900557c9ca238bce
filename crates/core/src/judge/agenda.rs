//! The order in which inferred members are given claimed ones.
//!
//! A member is *anchored* once S is known for some part of it. Few claimed members fit it then, and for a principal
//! typing only one does. So anchored members come first, and each one that is matched anchors more.

use crate::limits::{Fuel, Limit};
use crate::types::{Ty, Types};
use hashbrown::{HashMap, HashSet};

/// Members are known by the order in which they were added.
#[derive(Default)]
pub(super) struct Agenda {
    /// For each member, the number of its nodes, and whether it has been taken.
    members: Vec<(usize, bool)>,
    /// The members that each variable would anchor.
    waiting: HashMap<Ty, Vec<usize>>,
    /// The variable of each entry of `waiting`, in the order in which they were made.
    entries: Vec<Ty>,
    /// A stack of anchored members, each with the position of the one below it. Nothing is taken out but by
    /// [`Agenda::go_back`], so an earlier stack is still there.
    anchored: Vec<(usize, Option<usize>)>,
    top: Option<usize>,
}

/// A state to go back to.
#[derive(Clone, Copy)]
pub(super) struct Bookmark {
    members: usize,
    entries: usize,
    anchored: usize,
    top: Option<usize>,
}

impl Agenda {
    pub(super) fn len(&self) -> usize {
        self.members.len()
    }

    fn push(&mut self, member: usize) {
        self.anchored.push((member, self.top));
        self.top = Some(self.anchored.len() - 1);
    }

    pub(super) fn add(
        &mut self,
        member: Ty,
        types: &Types,
        images: &[Option<Ty>],
        fuel: &mut Fuel,
    ) -> Result<(), Limit> {
        let (own, mut seen, mut pending) = (self.len(), HashSet::new(), vec![member]);
        while let Some(ty) = pending.pop() {
            fuel.spend(1)?;
            if images[ty.index()].is_some() {
                self.push(own);
                break;
            }
            if seen.insert(ty) && types[ty].sides().is_none() {
                self.waiting.entry(ty).or_default().push(own);
                self.entries.push(ty);
            }
            pending.extend(types[ty].parts().filter(|part| !seen.contains(part)));
        }
        self.members.push((seen.len(), false));
        Ok(())
    }

    /// S is now known for this type.
    pub(super) fn anchor(&mut self, ty: Ty, fuel: &mut Fuel) -> Result<(), Limit> {
        let members = self.waiting.get(&ty).cloned().unwrap_or_default();
        fuel.spend(members.len())?;
        members.into_iter().for_each(|member| self.push(member));
        Ok(())
    }

    /// The member that was anchored last, or else the largest. `None` if all have been taken.
    pub(super) fn take(&mut self, fuel: &mut Fuel) -> Result<Option<usize>, Limit> {
        let mut next = None;
        while let (None, Some(top)) = (next, self.top) {
            fuel.spend(1)?;
            let (member, below) = self.anchored[top];
            (next, self.top) = ((!self.members[member].1).then_some(member), below);
        }
        if next.is_none() {
            fuel.spend(self.len())?;
            next = (0..self.len()).rev().filter(|&at| !self.members[at].1).max_by_key(|&at| self.members[at].0);
        }
        next.inspect(|&member| self.members[member].1 = true);
        Ok(next)
    }

    pub(super) fn put_back(&mut self, member: usize) {
        self.members[member].1 = false;
    }

    pub(super) fn bookmark(&self) -> Bookmark {
        Bookmark { members: self.len(), entries: self.entries.len(), anchored: self.anchored.len(), top: self.top }
    }

    /// The members that have been taken since must have been put back.
    pub(super) fn go_back(&mut self, to: Bookmark) {
        for variable in self.entries.drain(to.entries..) {
            self.waiting.entry(variable).or_default().pop();
        }
        self.members.truncate(to.members);
        self.anchored.truncate(to.anchored);
        self.top = to.top;
    }
}
