//! A type can have 2ⁿ symbols in n nodes, so long parts get names.

use super::pen::Symbol;
use crate::types::{Ty, Type, Types};
use hashbrown::HashMap;

pub(super) const LETTER: Symbol = Symbol::same("T");

/// Abbreviations T₁, T₂, … for the parts of one table of types, numbered as they are first printed.
#[derive(Debug, Default)]
pub(crate) struct Legend {
    /// A part is abbreviated if it would take more symbols than this. `None` abbreviates nothing.
    longest: Option<u32>,
    lengths: Vec<u32>,
    numbers: HashMap<Ty, u32>,
    named: Vec<Ty>,
}

impl Legend {
    pub(crate) fn beyond(symbols: u32) -> Self {
        Self { longest: Some(symbols), ..Self::default() }
    }

    /// Abbreviates only if some type has over `symbols` symbols because it repeats its parts.
    pub(crate) fn if_shared(types: &Types, symbols: u64) -> Self {
        let sizes = types
            .fold(|node, sizes: &[u64]| node.parts().fold(1_u64, |sum, part| sum.saturating_add(sizes[part.index()])));
        let blown_up = sizes.into_iter().max().unwrap_or(0) > symbols.max(4 * types.len() as u64);
        if blown_up { Self::beyond(18) } else { Self::default() }
    }

    /// The number of abbreviations used so far.
    pub(crate) fn len(&self) -> usize {
        self.named.len()
    }

    pub(super) fn abbreviation(&mut self, types: &Types, ty: Ty) -> Option<u32> {
        let longest = self.longest?;
        while self.lengths.len() <= ty.index() {
            let shown = |part: Ty| Some(self.lengths[part.index()]).filter(|&length| length <= longest).unwrap_or(1);
            let node = &types[Ty::new(self.lengths.len())];
            // A variable is a letter and a subscript.
            self.lengths.push(node.parts().map(shown).sum::<u32>() + if matches!(node, Type::Var(_)) { 2 } else { 1 });
        }
        (self.lengths[ty.index()] > longest).then(|| {
            *self.numbers.entry(ty).or_insert_with(|| {
                self.named.push(ty);
                self.named.len() as u32
            })
        })
    }

    /// The type that the abbreviation at this place stands for, if that many have been used.
    pub(super) fn named(&self, place: usize) -> Option<Ty> {
        self.named.get(place).copied()
    }
}
