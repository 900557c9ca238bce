//! The limits that a caller sets on a reduction.

/// How far a reduction may go.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Budget {
    pub(crate) steps: u64,
    pub(crate) size: usize,
    /// The nodes that rewriting may visit or copy, if that does not follow from the steps.
    work: Option<u64>,
}

impl Default for Budget {
    /// 10,000,000 steps, and terms of 8,000,000 nodes.
    fn default() -> Self {
        Self { steps: 10_000_000, size: 8_000_000, work: None }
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

    pub(crate) fn max_work(self, nodes: u64) -> Self {
        Self { work: Some(nodes), ..self }
    }

    /// One step can visit the whole term, so the number of steps alone does not bound the time.
    pub(super) fn work(self) -> u64 {
        self.work.unwrap_or(self.steps.saturating_mul(10).max(100_000_000))
    }
}
