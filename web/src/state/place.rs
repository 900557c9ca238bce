//! What a link holds.

use super::bookmark::{Bookmark, Practice};
use super::deck::Deck;
use super::document::Document;
use super::pane::Pane;
use super::settings::TermView;
use super::slide::Slide;
use crate::gallery::FIRST_TERM;
use linrank_core::{Link, System};
use linrank_playground::{LESSONS, Route};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Mode {
    #[default]
    Normal,
    Present,
    Embed,
    /// A deck as a scrolling page.
    Read,
}

impl Mode {
    /// Its name in links and in the style sheets.
    pub fn key(self) -> &'static str {
        match self {
            Self::Normal => "normal",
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

/// When a sheet shows the worked solution of an exercise.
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
}

/// A number past the end is the last lesson.
pub(super) fn existing_lesson(lesson: u32) -> u32 {
    lesson.min(LESSONS.len() as u32 - 1)
}

#[derive(Clone, Debug, PartialEq)]
pub struct Place {
    pub document: Document,
    pub bookmark: Bookmark,
    /// One of [`Pane::TABS`].
    pub tab: Option<Pane>,
    pub mode: Mode,
    /// The panes shown when presenting or embedded.
    pub panes: Vec<Pane>,
    /// The panes that the keys go through then, if there is no slide.
    pub walk: Vec<Pane>,
    /// The view of the slide on show, which leaves the user's setting as it is.
    pub view: Option<TermView>,
    /// The deck being shown, which may be somebody else's.
    pub deck: Deck,
    pub slide: usize,
    /// The lesson that the deck is, counted from 0.
    pub lesson: Option<u32>,
    pub solutions: Solutions,
}

impl Default for Place {
    fn default() -> Self {
        Self {
            document: Document::new(FIRST_TERM, System::Paper),
            bookmark: Bookmark::default(),
            tab: None,
            mode: Mode::Normal,
            panes: Pane::MAIN.into(),
            walk: Vec::new(),
            view: None,
            deck: Deck::default(),
            slide: 0,
            lesson: None,
            solutions: Solutions::default(),
        }
    }
}

impl Place {
    /// The reduction on the stage.
    pub fn route(&self) -> Route {
        self.document.route(&self.bookmark.picks)
    }

    /// Whether an exercise stands in the place of the panes. On the normal page they come back when it is over.
    pub fn hides_answers(&self) -> bool {
        let is_over = self.mode == Mode::Normal && self.bookmark.revealed;
        self.bookmark.practice.is_some_and(|practice| !is_over || practice == Practice::OnEquations)
    }

    /// Whether the pane is among those that are shown side by side.
    pub fn shows(&self, pane: Pane) -> bool {
        match self.mode {
            _ if self.hides_answers() => false,
            Mode::Normal => Pane::MAIN.contains(&pane),
            Mode::Present | Mode::Embed | Mode::Read => self.panes.contains(&pane),
        }
    }

    /// Whether the derivation is on the screen, and is about the term at the reduction's current step.
    pub fn derivation_follows(&self) -> bool {
        self.has_open(Pane::Derivation) && self.bookmark.drawing.follows == Some(true)
    }

    /// Whether the pane's steps are on show, which those of the reduction also are in a derivation that follows it.
    pub(super) fn plays(&self, pane: Pane) -> bool {
        self.shows(pane) || (pane == Pane::Reduction && self.derivation_follows())
    }

    pub fn current_slide(&self) -> Option<&Slide> {
        self.deck.slides.get(self.slide)
    }

    fn walk(&self) -> &[Pane] {
        self.current_slide().map_or(&self.walk, |slide| &slide.live.walk)
    }

    pub(super) fn has_walk(&self) -> bool {
        self.mode != Mode::Normal && !self.walk().is_empty()
    }

    /// The panes of the walk that are on show.
    pub(super) fn walked(&self) -> Vec<Pane> {
        self.walk().iter().copied().filter(|&pane| self.has_walk() && self.plays(pane)).collect()
    }

    /// The panes of the term that the keys move. With no walk, that is the reduction if it is shown, and the inference
    /// otherwise.
    pub(super) fn stepped(&self) -> Vec<Pane> {
        let mut panes = self.walked();
        if !self.has_walk() {
            panes.extend([Pane::Reduction, Pane::Inference].into_iter().find(|&pane| self.plays(pane)));
        }
        panes.extend(self.shows(Pane::Why).then_some(Pane::Why));
        panes
    }

    /// Whether the pane is on the screen, beside others or in the drawer.
    pub fn has_open(&self, pane: Pane) -> bool {
        self.shows(pane) || self.open_tab() == Some(pane)
    }

    /// Whether the editor's term has any part in what is shown.
    pub fn shows_the_term(&self) -> bool {
        match self.bookmark.practice {
            Some(practice) => practice != Practice::OnEquations,
            None => self.mode == Mode::Normal || self.panes.iter().any(|pane| pane.is_about_the_term()),
        }
    }

    /// The pane that is open below them. Only the normal page has tabs.
    pub fn open_tab(&self) -> Option<Pane> {
        if self.mode == Mode::Normal && !self.hides_answers() { self.tab } else { None }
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
