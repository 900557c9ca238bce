//! Places in the source text.

use serde::{Deserialize, Serialize};
use std::ops::Range;

/// A half-open range of UTF-8 bytes in the source text. In JSON it is `[start, end]`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Span(u32, u32);

impl Span {
    pub(crate) fn new(start: usize, end: usize) -> Self {
        Self(start as u32, end as u32)
    }

    /// The bytes covered, ready to slice the source with.
    pub fn range(self) -> Range<usize> {
        self.0 as usize..self.1 as usize
    }

    /// The smallest span that covers both.
    pub(crate) fn to(self, other: Self) -> Self {
        Self(self.0.min(other.0), self.1.max(other.1))
    }

    pub(crate) fn contains(self, other: Self) -> bool {
        self.0 <= other.0 && other.1 <= self.1
    }
}
