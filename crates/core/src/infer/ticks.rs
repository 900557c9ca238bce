//! Where in a typing the steps are spent.
//!
//! When two arrows meet, their ticks and one more go to their results. When a variable is eliminated, its ticks go to
//! the type that replaces it. So the ticks of a typing add up to b. A variable's two occurrences share one number,
//! since they end up on one occurrence of a type, or else in one subterm of the normal form.

use super::cell_id::CellId;
use super::sum::Sum;
use hashbrown::HashMap;

/// The ticks of the cells that have any.
#[derive(Default)]
pub(crate) struct Ticks(HashMap<CellId, Sum>);

impl Ticks {
    pub(crate) fn clear(&mut self) {
        self.0.clear();
    }

    pub(crate) fn on(&self, cell: CellId) -> Option<Sum> {
        self.0.get(&cell).cloned()
    }

    pub(crate) fn add(&mut self, cell: CellId, ticks: Sum) {
        let own = self.0.entry(cell).or_default();
        *own = std::mem::take(own).plus(ticks);
    }

    pub(crate) fn eliminate(&mut self, variable: CellId, ty: CellId) {
        if let Some(ticks) = self.0.remove(&variable) {
            self.add(ty, ticks);
        }
    }

    /// One step uses up these arrows.
    pub(crate) fn meet(&mut self, arrows: &[CellId], result: CellId) {
        let ticks = arrows.iter().filter_map(|arrow| self.0.remove(arrow)).fold(1.into(), Sum::plus);
        self.add(result, ticks);
    }
}
