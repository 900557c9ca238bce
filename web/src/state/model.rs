//! The state of the whole page.

use super::bookmark::Bookmark;
use super::deck::Deck;
use super::document::Document;
use super::focus::Focus;
use super::pane::Pane;
use super::place::Place;
use super::playback::{Direction, Playback};
use super::progress::Progress;
use super::sequences::{Numbered, Trace};
use super::settings::{Settings, TermView};
use crate::worker::Downloads;
use linrank_core::Span;
use linrank_playground::{Exported, Input};
use std::collections::VecDeque;
use std::rc::Rc;

#[derive(Clone, PartialEq)]
pub enum Dialog {
    Examples,
    Share,
    Deck,
    Overview,
    Help,
    Export(Exported),
}

/// What the browser keeps for the user.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Stored {
    Drafts,
    Settings,
    Deck,
    Progress,
}

/// A key that has been pressed, and waits until the panes know their steps.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Press {
    Step(Direction),
    /// To the end of a slide that was reached backwards.
    ToEnd,
}

/// A deck that presenter mode was left in.
#[derive(Clone)]
pub struct Pause {
    pub(super) deck: Deck,
    pub(super) slide: usize,
    /// What the editor held, unless the deck has changed since.
    pub(super) text: Option<Rc<str>>,
}

/// A document that an example or a file has replaced.
#[derive(Clone)]
pub(super) struct Replaced {
    pub(super) document: Document,
    pub(super) was_edited: bool,
    /// The text that took its place.
    pub(super) by: Rc<str>,
}

#[derive(Clone, Default)]
pub struct State {
    pub place: Place,
    /// The user's own settings, with those of a link over them.
    pub settings: Settings,
    pub(super) own_settings: Settings,
    /// What the browser has refused to keep.
    pub unsaved: Vec<Stored>,
    pub is_unsaved_dismissed: bool,
    /// Whether a module that was needed could not be downloaded.
    pub is_module_missing: bool,
    pub downloads: Downloads,
    pub deck: Deck,
    /// Whether the document is the user's own work, and not an example or a link that they opened.
    pub edited: bool,
    /// Grows with each change that Back should undo.
    pub visits: u32,
    /// The address that the page was opened with is long, and a worker has not yet read it.
    pub is_reading_long_link: bool,
    pub reduction: Playback<Numbered>,
    pub inference: Playback<Trace>,
    pub why: Playback<Numbered>,
    pub unify: Playback<Numbered>,
    /// Whether the document could be read. `None` while the panes may still be about an earlier one.
    pub is_readable: Option<bool>,
    /// The clicker's keys that have not been carried out yet.
    pub(super) presses: VecDeque<Press>,
    /// Where the clicker left each of the slides before this one.
    pub(super) left_at: Vec<(usize, Bookmark)>,
    pub(super) paused: Option<Pause>,
    /// Grows with each document that is opened, and so has nothing to do with the one before.
    pub openings: u32,
    /// The keys that have gone past the first or the last step: how many, and which way the last one went.
    pub overshoot: Option<(u32, Direction)>,
    /// Whether the projected screen is black.
    pub is_blank: bool,
    pub focus: Focus,
    pub dialog: Option<Dialog>,
    /// Whether the last copy to the clipboard worked.
    pub copied: Option<bool>,
    pub notice: Option<String>,
    /// Whether an exercise is being drawn from the bookmark's seed.
    pub is_drawing: bool,
    pub progress: Progress,
    /// Whether this browser had stored nothing when the page was opened.
    pub is_first_visit: bool,
    /// The document that a lesson or a sheet has taken the place of, and whether that was edited.
    pub(super) before_reading: Option<(Document, bool)>,
    /// The latest is last.
    pub(super) replaced: Vec<Replaced>,
}

/// The state is replaced and never changed, so its address tells whether it is the same.
impl PartialEq for State {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl State {
    /// How the stage draws its term.
    pub fn view(&self) -> TermView {
        self.place.view.unwrap_or(self.settings.view)
    }

    /// Where the λ and the application were written that meet in the step of the inference that is on show.
    pub fn meeting(&self) -> Option<(Span, Span)> {
        // A view of the term has marks of its own.
        let is_in_sight = self.place.shows(Pane::Inference) && self.place.open_tab().is_none();
        if is_in_sight { self.inference.settled()?.meeting } else { None }
    }

    /// What the workers are asked about.
    pub fn input(&self) -> Input {
        self.place.document.input(self.settings)
    }
}
