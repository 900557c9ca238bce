//! The types of one inference run. Unification binds variables in place, so no substitution is
//! ever applied; each binding keeps its time, so a trace can still show every earlier state.

use super::cell_id::CellId;
use super::costs::Costs;
use super::ticks::Ticks;
use crate::limits::{Fuel, Limit, TYPE_NODES, UNIFICATION_WORK};
use crate::term::NodeId;
use hashbrown::HashSet;

/// The number of bindings made so far.
pub(crate) type Time = u32;

#[derive(Clone, Copy, Debug)]
pub(crate) enum Cell {
    Free,
    /// `shortcut` is `to` with later bindings followed.
    Bound {
        to: CellId,
        time: Time,
        shortcut: CellId,
    },
    /// `origin` is the λ or the application that made the arrow. Copies keep it.
    /// At rank 2, variables are only bound to linear types, so `linear` never goes out of date.
    Lolli {
        from: CellId,
        to: CellId,
        origin: NodeId,
        linear: bool,
    },
    /// `members` is where the count, and then the members, stand in [`Store::sequences`].
    Arrow {
        members: u32,
        to: CellId,
        origin: NodeId,
    },
}

/// Why equations were not solved.
pub(crate) enum Clash {
    /// The variable occurs in the type.
    Occurs(CellId, CellId),
    Limit(Limit),
}

impl From<Limit> for Clash {
    fn from(limit: Limit) -> Self {
        Self::Limit(limit)
    }
}

pub(crate) struct Store {
    cells: Vec<Cell>,
    sequences: Vec<CellId>,
    pub(crate) time: Time,
    /// The most cells that it may have.
    pub(crate) room: usize,
    /// Kept only while `Some`.
    pub(crate) ticks: Option<Ticks>,
    /// Kept only while `Some`.
    pub(crate) costs: Option<Costs>,
    fuel: Fuel,
    equations: Vec<(CellId, CellId)>,
}

impl Default for Store {
    fn default() -> Self {
        let fuel = Fuel::new(UNIFICATION_WORK, Limit::Unification);
        Self {
            cells: Vec::new(),
            sequences: Vec::new(),
            time: 0,
            room: TYPE_NODES,
            ticks: None,
            costs: None,
            fuel,
            equations: Vec::new(),
        }
    }
}

impl std::ops::Index<CellId> for Store {
    type Output = Cell;

    fn index(&self, id: CellId) -> &Cell {
        &self.cells[id.index()]
    }
}

fn sequence(sequences: &[CellId], at: u32) -> &[CellId] {
    let rest = &sequences[at as usize..];
    &rest[1..=rest[0].index()]
}

impl Store {
    pub(crate) fn clear(&mut self) {
        self.cells.clear();
        self.sequences.clear();
        self.ticks.iter_mut().for_each(Ticks::clear);
        self.costs.iter_mut().for_each(Costs::reset);
        self.time = 0;
        self.fuel = Fuel::new(UNIFICATION_WORK, Limit::Unification);
    }

    pub(crate) fn len(&self) -> usize {
        self.cells.len()
    }

    pub(crate) fn check_room(&self, more: usize) -> Result<(), Limit> {
        if self.cells.len().saturating_add(more) > self.room { Err(Limit::Types) } else { Ok(()) }
    }

    #[inline]
    pub(crate) fn push(&mut self, cell: Cell) -> CellId {
        self.cells.push(cell);
        CellId::new(self.cells.len() - 1)
    }

    /// `⊸` for one member and `→` otherwise.
    pub(crate) fn function(&mut self, members: &[CellId], to: CellId, origin: NodeId) -> CellId {
        if let [from] = *members {
            return self.push(Cell::Lolli { from, to, origin, linear: self.is_linear(to) });
        }
        let at = self.sequences.len() as u32;
        self.sequences.push(CellId::new(members.len()));
        self.sequences.extend_from_slice(members);
        self.push(Cell::Arrow { members: at, to, origin })
    }

    /// The members, the result and the origin of either kind of arrow.
    #[inline]
    pub(crate) fn arrow(&self, id: CellId) -> Option<(&[CellId], CellId, NodeId)> {
        match &self[id] {
            Cell::Lolli { from, to, origin, .. } => Some((std::slice::from_ref(from), *to, *origin)),
            &Cell::Arrow { members, to, origin } => Some((sequence(&self.sequences, members), to, origin)),
            _ => None,
        }
    }

    pub(crate) fn is_linear(&self, id: CellId) -> bool {
        !matches!(self[id], Cell::Arrow { .. } | Cell::Lolli { linear: false, .. })
    }

    /// Follows bindings to a free variable or an arrow.
    #[inline]
    pub(crate) fn resolve(&mut self, mut id: CellId) -> CellId {
        let mut end = id;
        while let Cell::Bound { shortcut, .. } = self[end] {
            end = shortcut;
        }
        while let Cell::Bound { shortcut, .. } = &mut self.cells[id.index()] {
            id = std::mem::replace(shortcut, end);
        }
        end
    }

    #[inline]
    fn bind(&mut self, variable: CellId, to: CellId) {
        self.cells[variable.index()] = Cell::Bound { to, time: self.time, shortcut: to };
        self.time += 1;
        if let Some(ticks) = &mut self.ticks {
            ticks.eliminate(variable, to);
        }
    }

    /// Notes that one step uses up these arrows, of which one has this result.
    #[inline]
    pub(crate) fn meet(&mut self, arrows: &[CellId], result: CellId) {
        if self.ticks.is_some() || self.costs.is_some() {
            self.count_meeting(arrows, result);
        }
    }

    /// It stands apart so that inference with no predictions pays for no call.
    #[inline(never)]
    fn count_meeting(&mut self, arrows: &[CellId], result: CellId) {
        if self.ticks.is_some() {
            let result = self.resolve(result);
            self.ticks.iter_mut().for_each(|ticks| ticks.meet(arrows, result));
        }
        if let Some(costs) = &mut self.costs {
            costs.meet(arrows);
        }
    }

    /// UNIFY_Q on one equation, calling `decomposed` with each pair of arrows that it counts, and the time.
    ///
    /// The typings of T are balanced: no variable occurs more than twice and no arrow is shared.
    /// There the delete rule and the occurs check cannot fire, so only `checked` callers pay for them.
    pub(crate) fn unify(
        &mut self,
        left: CellId,
        right: CellId,
        checked: bool,
        mut decomposed: impl FnMut(CellId, CellId, Time),
    ) -> Result<(), Clash> {
        let mut met = checked.then(HashSet::new);
        self.equations.clear();
        self.equations.push((left, right));
        while let Some((left, right)) = self.equations.pop() {
            let (left, right) = (self.resolve(left), self.resolve(right));
            let (variable, ty) = match (self[left], self[right]) {
                _ if left == right => continue,
                (Cell::Lolli { from: t1, to: t2, .. }, Cell::Lolli { from: t3, to: t4, .. }) => {
                    if let Some(met) = &mut met {
                        self.fuel.spend(4)?;
                        if !met.insert((left, right)) {
                            continue;
                        }
                    }
                    self.equations.extend([(t2, t4), (t1, t3)]);
                    self.meet(&[left, right], t2);
                    decomposed(left, right, self.time);
                    continue;
                }
                // Only an expansion has intersections in its equations. Evaluation has lined up their members.
                (Cell::Arrow { members: m1, to: t2, .. }, Cell::Arrow { members: m3, to: t4, .. }) => {
                    let [m1, m3] = [m1, m3].map(|members| sequence(&self.sequences, members).iter().copied());
                    self.equations.push((t2, t4));
                    self.equations.extend(m1.zip(m3).rev());
                    decomposed(left, right, self.time);
                    continue;
                }
                (Cell::Free, _) => (left, right),
                _ => (right, left),
            };
            if checked && self.occurs(variable, ty)? {
                return Err(Clash::Occurs(variable, ty));
            }
            self.bind(variable, ty);
        }
        Ok(())
    }

    fn occurs(&mut self, variable: CellId, ty: CellId) -> Result<bool, Limit> {
        let mut seen = HashSet::new();
        let mut pending = vec![ty];
        while let Some(part) = pending.pop() {
            self.fuel.spend(1)?;
            let part = self.resolve(part);
            match self[part] {
                Cell::Lolli { from, to, .. } if seen.insert(part) => pending.extend([from, to]),
                _ if part == variable => return Ok(true),
                _ => {}
            }
        }
        Ok(false)
    }
}

/// The store as it was before the binding made at `time`.
#[derive(Clone, Copy)]
pub(crate) struct AtTime<'a> {
    pub(crate) store: &'a Store,
    pub(crate) time: Time,
    /// The subscript of each variable, unless they are to be numbered in reading order.
    pub(crate) numbers: Option<&'a [u32]>,
}

impl<'a> AtTime<'a> {
    pub(crate) fn now(store: &'a Store) -> Self {
        Self { store, time: store.time, numbers: None }
    }
}
