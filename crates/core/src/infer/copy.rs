//! Rule 3(b) infers its argument n times, and the results differ only by renaming. So the engine
//! infers it once and stamps out the other typings from a template.

use super::cell_id::CellId;
use super::costs::CostTemplate;
use super::store::{Cell, Store};
use super::sum::Sum;
use super::uses::{Use, Uses};
use crate::limits::Limit;

#[derive(Default)]
pub(crate) struct Copier {
    /// The typing's cells, parts first, with indices into the template itself.
    template: Vec<Cell>,
    environment: Vec<Use>,
    /// The ticks of the template, by their places in it.
    ticks: Vec<(CellId, Sum)>,
    costs: CostTemplate,
    /// For each cell of the store, one more than its place in the template. All 0 between calls.
    place: Vec<u32>,
    visited: Vec<CellId>,
    pending: Vec<CellId>,
}

impl Copier {
    /// Makes `count` fresh copies of the linear type `ty` and of the environment since `mark`.
    /// The copies of the environment join Γ, and those of `ty` are pushed on `out`.
    pub(crate) fn copy(
        &mut self,
        store: &mut Store,
        uses: &mut Uses,
        (mark, ty): (u32, CellId),
        count: usize,
        out: &mut Vec<CellId>,
    ) -> Result<(), Limit> {
        self.template.clear();
        self.place.resize(store.len().max(self.place.len()), 0);
        let mut environment = std::mem::take(&mut self.environment);
        environment.clear();
        environment.extend(uses.open_since(mark));
        environment.reverse();
        for item in &mut environment {
            item.ty = self.add(store, item.ty);
        }
        let ty = self.add(store, ty);
        if let Some(costs) = &mut store.costs {
            costs.fill(&mut self.costs, &self.visited, |cell| self.place[cell.index()].checked_sub(1).map(CellId));
        }
        self.ticks.clear();
        for (place, cell) in self.visited.drain(..).enumerate() {
            self.place[cell.index()] = 0;
            self.ticks.extend(store.ticks.as_ref().and_then(|ticks| Some((CellId::new(place), ticks.on(cell)?))));
        }
        store.check_room(count.saturating_mul(self.template.len().max(environment.len())))?;
        if uses.mark() as usize + count * environment.len() > store.room {
            return Err(Limit::Types);
        }
        for _ in 0..count {
            let base = store.len() as u32;
            let moved = |cell: CellId| CellId(cell.0 + base);
            for &cell in &self.template {
                store.push(match cell {
                    Cell::Lolli { from, to, origin, linear } => {
                        Cell::Lolli { from: moved(from), to: moved(to), origin, linear }
                    }
                    _ => Cell::Free,
                });
            }
            for item in &environment {
                uses.push(Use { ty: moved(item.ty), ..*item });
            }
            if let Some(ticks) = &mut store.ticks {
                self.ticks.iter().for_each(|(place, count)| ticks.add(moved(*place), count.clone()));
            }
            if let Some(costs) = &mut store.costs {
                costs.stamp(&self.costs, moved);
            }
            out.push(moved(ty));
        }
        self.environment = environment;
        Ok(())
    }

    /// Puts a type in the template and returns its place there.
    fn add(&mut self, store: &mut Store, ty: CellId) -> CellId {
        let root = store.resolve(ty);
        self.pending.push(root);
        while let Some(&id) = self.pending.last() {
            if self.place[id.index()] == 0 {
                let mut cell = store[id];
                if let Cell::Lolli { from, to, .. } = &mut cell {
                    let parts = [store.resolve(*from), store.resolve(*to)];
                    if let Some(&missing) = parts.iter().find(|part| self.place[part.index()] == 0) {
                        self.pending.push(missing);
                        continue;
                    }
                    [*from, *to] = parts.map(|part| CellId(self.place[part.index()] - 1));
                }
                self.template.push(cell);
                self.place[id.index()] = self.template.len() as u32;
                self.visited.push(id);
            }
            self.pending.pop();
        }
        CellId(self.place[root.index()] - 1)
    }
}
