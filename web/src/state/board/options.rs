//! What the user has chosen in the panes, apart from the step that each is at.

use super::census::CensusOptions;
use super::document::Document;
use crate::state::pane::Pane;
use linrank_core::{Calculus, System};
use linrank_playground::{Draw, GrowthChoices, Pick, Skill, Task};
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq)]
pub struct Options {
    /// Whether the user picks the redexes.
    pub manual: bool,
    pub picks: Vec<Pick>,
    /// The calls whose names are open in the Inference pane.
    pub opened: Rc<[u32]>,
    /// Whether the key has been pressed that shows a slide's typing, or the exercise is over.
    pub revealed: bool,
    pub practice: Option<Practice>,
    /// The seed from which the exercise was drawn. The next one is drawn from the number after it.
    pub seed: u32,
    /// The text of the Unify view.
    pub equations: Rc<str>,
    /// Whether the Rank view shows the term's type. Otherwise it shows `ranked_type`.
    pub ranks_the_term: bool,
    pub ranked_type: Rc<str>,
    pub derivation: DerivationOptions,
    pub tables: Tables,
    pub census: CensusOptions,
    pub growth: GrowthChoices,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            manual: false,
            picks: Vec::new(),
            opened: Rc::default(),
            revealed: false,
            practice: None,
            seed: 0,
            equations: "a ⊸ a = b ⊸ c".into(),
            ranks_the_term: true,
            ranked_type: "(α₁ ∩ α₂ → α₃) ⊸ α₄".into(),
            derivation: DerivationOptions::default(),
            tables: Tables::default(),
            census: CensusOptions::default(),
            growth: GrowthChoices::default(),
        }
    }
}

impl Options {
    /// For a link or a block that gives equations. An exercise in unification is then about those.
    pub fn prefer_equations(&mut self) {
        if self.practice == Some(Practice::OnTerm(Skill::Unification)) {
            self.practice = Some(Practice::OnEquations);
        }
    }

    pub fn task(&self, document: &Document) -> Option<Task> {
        let practice = self.practice?;
        let equations = (practice == Practice::OnEquations).then(|| self.equations.to_string());
        let is_linear = self.builds_a_derivation() && self.derivation.rules == Some(Calculus::Linear);
        let rules = if is_linear { Calculus::Linear } else { Calculus::Quantitative };
        Some(Task { skill: practice.skill(), equations, strategy: document.route(&[]).strategy, rules })
    }

    pub fn builds_a_derivation(&self) -> bool {
        self.practice == Some(Practice::OnTerm(Skill::Derivation))
    }

    /// The type in the Rank view, unless that is the term's.
    pub fn own_type(&self) -> Option<Rc<str>> {
        (!self.ranks_the_term).then(|| self.ranked_type.clone())
    }

    /// Whether the editor's term has any part in these panes, or in the exercise that stands in their place.
    pub fn needs_the_term(&self, panes: &[Pane]) -> bool {
        match self.practice {
            Some(practice) => practice != Practice::OnEquations,
            None => panes.iter().any(|&pane| pane.is_about_the_term() || (pane == Pane::Rank && self.ranks_the_term)),
        }
    }
}

/// The tables that the Compare view shows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tables {
    #[default]
    Both,
    Systems,
    Strategies,
}

impl Tables {
    pub const ALL: [Self; 3] = [Self::Both, Self::Systems, Self::Strategies];

    pub fn key(self) -> &'static str {
        match self {
            Self::Both => "both",
            Self::Systems => "systems",
            Self::Strategies => "strategies",
        }
    }

    pub fn label(self) -> &'static str {
        match self {
            Self::Both => "Both",
            Self::Systems => "Systems",
            Self::Strategies => "Strategies",
        }
    }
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

/// When an exercise shows its worked solution.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Solutions {
    #[default]
    OnRequest,
    Shown,
    Hidden,
}

impl Solutions {
    pub const ALL: &[Self] = &[Self::OnRequest, Self::Shown, Self::Hidden];

    pub fn key(self) -> &'static str {
        match self {
            Self::OnRequest => "on-request",
            Self::Shown => "shown",
            Self::Hidden => "hidden",
        }
    }

    pub fn from_key(key: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|solutions| solutions.key() == key)
    }
}

/// What the user has chosen about the derivation.
#[derive(Clone, Debug, PartialEq)]
pub struct DerivationOptions {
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
    /// the user steps the reduction while it is open.
    pub follows: Option<bool>,
}

impl Default for DerivationOptions {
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

impl DerivationOptions {
    /// The query for the derivation of the first term, whatever the room.
    pub fn draw(&self, system: System) -> Draw {
        let Self { rules, outline, structural, hides_multi_types, folded, root, .. } = self.clone();
        let (calculus, outline) = (rules.or(system.calculus()).unwrap_or_default(), outline.unwrap_or(false));
        Draw { calculus, structural, hides_multi_types, outline, folded, root, ..Draw::default() }
    }

    /// For a derivation of another term, whose nodes are numbered afresh.
    pub fn unfold(&mut self) {
        (self.folded, self.root) = (Vec::new(), None);
    }
}
