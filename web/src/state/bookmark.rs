//! How far each pane has got, and what the views with a text of their own hold.

use super::pane::Pane;
use linrank_playground::Pick;
use std::rc::Rc;

/// The reducer keeps the steps equal to the positions of the playbacks.
#[derive(Clone, Debug, PartialEq)]
pub struct Bookmark {
    /// The step of the reduction.
    pub step: u32,
    pub manual: bool,
    pub picks: Vec<Pick>,
    /// The step of the inference, unless it is where it opens.
    pub inference: Option<u32>,
    /// The calls whose names are open in the Inference pane.
    pub opened: Rc<[u32]>,
    pub equations: Rc<str>,
    /// The step of the Unify pane.
    pub transformation: u32,
    pub ranked_type: Rc<str>,
}

impl Default for Bookmark {
    fn default() -> Self {
        Self {
            step: 0,
            manual: false,
            picks: Vec::new(),
            inference: None,
            opened: Rc::default(),
            equations: "a ⊸ a = b ⊸ c".into(),
            transformation: 0,
            ranked_type: "(α₁ ∩ α₂ → α₃) ⊸ α₄".into(),
        }
    }
}

impl Bookmark {
    /// The same, without the texts of views that are not on show.
    pub fn trimmed(mut self, is_shown: impl Fn(Pane) -> bool) -> Self {
        let unset = Self::default();
        if !is_shown(Pane::Unify) {
            (self.equations, self.transformation) = (unset.equations, unset.transformation);
        }
        if !is_shown(Pane::Rank) {
            self.ranked_type = unset.ranked_type;
        }
        self
    }
}
