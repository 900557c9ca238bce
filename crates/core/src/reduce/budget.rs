//! The limits that a caller sets on a reduction.

/// How far a reduction may go.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Budget {
    pub(crate) steps: u64,
    pub(crate) size: usize,
}

impl Default for Budget {
    /// 10,000,000 steps, and terms of 8,000,000 nodes.
    fn default() -> Self {
        Self { steps: 10_000_000, size: 8_000_000 }
    }
}

impl Budget {
    /// Allows this many β-steps.
    pub fn max_steps(self, steps: u64) -> Self {
        Self { steps, ..self }
    }

    /// Allows terms of this many nodes, up to 500,000,000.
    pub fn max_size(self, nodes: usize) -> Self {
        Self { size: nodes.min(500_000_000), ..self }
    }
}
