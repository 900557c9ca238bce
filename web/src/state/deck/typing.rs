//! Which keys Undo takes back together.

use crate::state::splice::Splice;

/// Letters that were typed one after another on a line, or that were deleted one after another.
#[derive(Clone, Copy, PartialEq)]
pub struct Run {
    caret: usize,
    deletes: bool,
}

impl Run {
    pub(super) fn starting(old: &str, new: &str) -> Self {
        let Splice { added, .. } = Splice::between(old, new);
        Self { caret: added.end, deletes: added.is_empty() }
    }

    /// The run with one more change, unless that starts a new one.
    pub(super) fn with(self, old: &str, new: &str) -> Option<Self> {
        let Splice { removed, added } =
            Splice::ending_near(old, new, (self.caret + new.len()).saturating_sub(old.len()));
        let is_one_letter = |text: &str| text != "\n" && text.chars().take(2).count() == 1;
        let goes_on = if self.deletes {
            added.is_empty() && [removed.start, removed.end].contains(&self.caret) && is_one_letter(&old[removed])
        } else {
            removed == (self.caret..self.caret) && is_one_letter(&new[added.clone()])
        };
        goes_on.then_some(Self { caret: added.end, ..self })
    }
}
