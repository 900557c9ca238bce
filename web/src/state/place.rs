//! What a link holds.

use super::document::{Document, Slide};
use super::pane::Pane;
use crate::gallery::FIRST_TERM;
use linrank_core::{Link, System};
use linrank_playground::{Pick, Route};
use std::rc::Rc;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Mode {
    #[default]
    Normal,
    Present,
    Embed,
}

impl Mode {
    /// Its name in links and in the style sheets.
    pub fn key(self) -> &'static str {
        match self {
            Self::Normal => "normal",
            Self::Present => "present",
            Self::Embed => "embed",
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Place {
    pub document: Document,
    /// The step of the reduction. The reducer keeps it equal to the position of the playback.
    pub step: u32,
    pub manual: bool,
    pub picks: Vec<Pick>,
    /// One of [`Pane::TABS`].
    pub tab: Option<Pane>,
    pub equations: Rc<str>,
    pub ranked_type: Rc<str>,
    pub mode: Mode,
    /// The panes shown when presenting or embedded, from [`Pane::PRESENTABLE`].
    pub panes: Vec<Pane>,
    /// The deck being shown, which may be somebody else's.
    pub slides: Rc<[Slide]>,
    pub slide: usize,
}

impl Default for Place {
    fn default() -> Self {
        Self {
            document: Document::new(FIRST_TERM, System::Paper),
            step: 0,
            manual: false,
            picks: Vec::new(),
            tab: None,
            equations: "a ⊸ a = b ⊸ c".into(),
            ranked_type: "(α₁ ∩ α₂ → α₃) ⊸ α₄".into(),
            mode: Mode::Normal,
            panes: Pane::MAIN.into(),
            slides: Rc::new([]),
            slide: 0,
        }
    }
}

impl Place {
    /// The reduction on the stage.
    pub fn route(&self) -> Route {
        let strategy = self.document.strategy.or(self.document.system.strategy()).unwrap_or_default();
        Route { strategy, picks: self.picks.clone() }
    }

    /// Whether the pane is among those that are shown side by side.
    pub fn shows(&self, pane: Pane) -> bool {
        match self.mode {
            Mode::Normal => Pane::MAIN.contains(&pane),
            Mode::Present | Mode::Embed => self.panes.contains(&pane),
        }
    }

    /// The pane that is open below them. Only the normal page has tabs.
    pub fn open_tab(&self) -> Option<Pane> {
        self.tab.filter(|_| self.mode == Mode::Normal)
    }
}

/// Where a link leads.
#[derive(Clone)]
pub struct Arrival {
    pub place: Place,
    pub link: Link,
    /// What to say if it is damaged.
    pub damage: Option<String>,
}
