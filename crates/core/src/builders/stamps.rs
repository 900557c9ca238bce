//! How a builder recognises its own parts.

use std::sync::atomic::{AtomicU64, Ordering};

/// A number that one part has, and no other part of any builder. It is only ever compared, so no result depends on it.
///
/// One number for each builder would not do: a clone shares the parts made before it, but not those made after.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Stamp(u64);

impl Stamp {
    /// The stamp of a part that was made from another builder's part. No builder accepts it.
    pub(super) const REFUSED: Self = Self(0);
}

/// The stamp of each node of a builder, by the node's index.
#[derive(Clone, Debug, Default)]
pub(super) struct Stamps(Vec<Stamp>);

impl Stamps {
    /// The stamp of the node at `index`, which gets one if it is new.
    pub(super) fn of(&mut self, index: usize) -> Stamp {
        static NEXT: AtomicU64 = AtomicU64::new(1);
        while self.0.len() <= index {
            self.0.push(Stamp(NEXT.fetch_add(1, Ordering::Relaxed)));
        }
        self.0[index]
    }

    /// Whether this builder gave `stamp` to the node at `index`.
    pub(super) fn gave(&self, index: usize, stamp: Stamp) -> bool {
        self.0.get(index) == Some(&stamp)
    }
}
