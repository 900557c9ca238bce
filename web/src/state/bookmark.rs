//! How far each pane has got, and what the views with a text of their own hold.

use super::document::Document;
use super::pane::Pane;
use linrank_core::{Calculus, System};
use linrank_playground::{Draw, Pick, Skill, Task};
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
    /// The step of the Why view.
    pub why: u32,
    /// Whether the key has been pressed that shows a slide's typing, or the exercise is over.
    pub revealed: bool,
    pub practice: Option<Practice>,
    /// The seed from which the exercise was drawn. The next one is drawn from the number after it.
    pub seed: u32,
    pub equations: Rc<str>,
    /// The step of the Unify pane.
    pub transformation: u32,
    pub ranked_type: Rc<str>,
    pub drawing: Drawing,
}

/// What an exercise asks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Practice {
    OnTerm(Skill),
    /// The unification of the Unify view's equations.
    OnEquations,
}

impl Practice {
    pub fn skill(self) -> Skill {
        match self {
            Self::OnTerm(skill) => skill,
            Self::OnEquations => Skill::Unification,
        }
    }
}

/// What the reader has chosen about the derivation.
#[derive(Clone, Debug, PartialEq)]
pub struct Drawing {
    /// `None` follows the system.
    pub rules: Option<Calculus>,
    /// `None` leaves it to the width.
    pub outline: Option<bool>,
    pub structural: bool,
    pub hides_multi_types: bool,
    pub folded: Vec<u32>,
    /// The node at the bottom, if it is not the conclusion.
    pub root: Option<u32>,
    /// Whether it is about the term at the reduction's current step. `None` means not yet: it starts to follow when
    /// the user steps the reduction or opens the view.
    pub follows: Option<bool>,
}

impl Default for Drawing {
    fn default() -> Self {
        Self {
            rules: None,
            outline: None,
            structural: false,
            hides_multi_types: true,
            folded: Vec::new(),
            root: None,
            follows: None,
        }
    }
}

impl Drawing {
    /// The query for the derivation of the first term, whatever the room.
    pub fn draw(&self, system: System) -> Draw {
        let Self { rules, outline, structural, hides_multi_types, folded, root, .. } = self.clone();
        let (calculus, outline) = (rules.or(system.calculus()).unwrap_or_default(), outline.unwrap_or(false));
        Draw { calculus, structural, hides_multi_types, outline, folded, root, ..Draw::default() }
    }
}

impl Default for Bookmark {
    fn default() -> Self {
        Self {
            step: 0,
            manual: false,
            picks: Vec::new(),
            inference: None,
            opened: Rc::default(),
            why: 0,
            revealed: false,
            practice: None,
            seed: 0,
            equations: "a ⊸ a = b ⊸ c".into(),
            transformation: 0,
            ranked_type: "(α₁ ∩ α₂ → α₃) ⊸ α₄".into(),
            drawing: Drawing::default(),
        }
    }
}

impl Bookmark {
    /// For a link or a block that gives equations. An exercise in unification is then about those.
    pub(super) fn prefer_equations(&mut self) {
        if self.practice == Some(Practice::OnTerm(Skill::Unification)) {
            self.practice = Some(Practice::OnEquations);
        }
    }

    pub fn task(&self, document: &Document) -> Option<Task> {
        let practice = self.practice?;
        let equations = (practice == Practice::OnEquations).then(|| self.equations.to_string());
        Some(Task { skill: practice.skill(), equations, strategy: document.route(&[]).strategy })
    }

    /// The same, without what belongs to views that are not on show.
    pub fn trimmed(mut self, is_shown: impl Fn(Pane) -> bool) -> Self {
        let unset = Self::default();
        if !is_shown(Pane::Why) {
            self.why = unset.why;
        }
        if !is_shown(Pane::Unify) {
            (self.equations, self.transformation) = (unset.equations, unset.transformation);
        }
        if !is_shown(Pane::Rank) {
            self.ranked_type = unset.ranked_type;
        }
        if !is_shown(Pane::Derivation) {
            self.drawing = unset.drawing;
        }
        self
    }
}
