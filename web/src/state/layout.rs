//! Which panes are on the screen.

use super::board::{Options, Practice};
use super::pane::Pane;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Mode {
    #[default]
    Playground,
    Present,
    Embed,
    /// A deck as a scrolling page.
    Read,
}

impl Mode {
    /// Its name in links and in the style sheets.
    pub fn key(self) -> &'static str {
        match self {
            Self::Playground => "normal",
            Self::Present => "present",
            Self::Embed => "embed",
            Self::Read => "read",
        }
    }

    /// Whether it shows one slide at a time, and takes a clicker's keys.
    pub fn has_slides(self) -> bool {
        matches!(self, Self::Present | Self::Embed)
    }
}

/// How a mode lays out its board.
#[derive(Clone, Copy)]
pub struct Layout<'a> {
    pub mode: Mode,
    /// The panes that stand side by side.
    pub panes: &'a [Pane],
    /// The view under them. Only the playground has one.
    pub tab: Option<Pane>,
    pub options: &'a Options,
}

impl Layout<'_> {
    /// Whether an exercise stands in the place of the panes. In the playground they come back when it is over.
    pub fn hides_answers(self) -> bool {
        let is_over = self.mode == Mode::Playground && self.options.revealed;
        self.options.practice.is_some_and(|practice| !is_over || practice == Practice::OnEquations)
    }

    /// Whether the pane is among those that are shown side by side.
    pub fn shows(self, pane: Pane) -> bool {
        !self.hides_answers() && self.panes.contains(&pane)
    }

    pub fn open_tab(self) -> Option<Pane> {
        if self.hides_answers() { None } else { self.tab }
    }

    /// Whether the pane is on the screen, beside others or in the drawer.
    pub fn has_open(self, pane: Pane) -> bool {
        self.shows(pane) || self.open_tab() == Some(pane)
    }

    /// Whether the derivation is on the screen, and is about the term at the reduction's current step.
    pub fn derivation_follows(self) -> bool {
        self.has_open(Pane::Derivation) && self.options.derivation.follows == Some(true)
    }

    /// Whether the pane's steps are on show, which those of the reduction also are in a derivation that follows it.
    pub fn plays(self, pane: Pane) -> bool {
        self.has_open(pane) || (pane == Pane::Reduction && self.derivation_follows())
    }

    pub fn shows_the_term(self) -> bool {
        self.options.needs_the_term(self.panes)
    }

    /// The panes that a slide or an embedded view of this screen has. An open view hides the others.
    pub fn panes_in_sight(self) -> Vec<Pane> {
        match (self.options.practice, self.tab) {
            (Some(Practice::OnEquations), _) => vec![Pane::Unify],
            (Some(Practice::OnTerm(_)), _) => Pane::MAIN.into(),
            (None, Some(tab)) => vec![tab],
            (None, None) => self.panes.into(),
        }
    }
}
