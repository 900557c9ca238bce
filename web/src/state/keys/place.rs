//! A *place* is everything that keys can say. It is a plain value: a mode makes one for its link, and starts from one.

use crate::state::board::{Bookmark, DerivationOptions, Document, Options, Snapshot, Solutions};
use crate::state::layout::{Layout, Mode};
use crate::state::pane::Pane;
use crate::state::settings::Settings;
use crate::state::slide::Live;
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq)]
pub struct Place {
    pub mode: Mode,
    pub live: Live,
    /// One of [`Pane::TABS`].
    pub tab: Option<Pane>,
    /// The text of a deck.
    pub deck: Rc<str>,
    /// These two are counted from 0.
    pub slide: usize,
    pub lesson: Option<u32>,
    /// How many of the slide's pauses have been passed.
    pub pauses: u32,
    pub solutions: Solutions,
    pub settings: Settings,
}

impl Default for Place {
    fn default() -> Self {
        Self::showing(Snapshot::default())
    }
}

impl Place {
    /// The playground with this board.
    pub fn showing(start: Snapshot) -> Self {
        Self::of_live(Live { start, panes: Some(Pane::MAIN.into()), walk: Vec::new(), ..Live::default() })
    }

    pub fn of_live(live: Live) -> Self {
        let (mode, tab, deck, slide, lesson, pauses, solutions, settings) = Default::default();
        Self { mode, live, tab, deck, slide, lesson, pauses, solutions, settings }
    }

    /// The same screen for an `<iframe>`, with these panes. A lesson or a sheet is embedded as it is.
    pub fn embedded(&self, panes: &[Pane]) -> Self {
        if self.mode == Mode::Read {
            return self.clone();
        }
        let live = Live { panes: Some(panes.into()), ..self.live.clone() };
        Self { mode: Mode::Embed, live, tab: None, ..self.clone() }
    }

    /// The playground with this screen's term. A slide of words alone has none, and is presented instead.
    pub fn on_a_full_page(&self) -> Self {
        if self.live.panes().is_empty() {
            return Self { mode: Mode::Present, ..self.clone() };
        }
        let (tab, start) = (Pane::tab_for(self.live.panes()), self.live.start.clone());
        Self { tab, solutions: self.solutions, settings: self.settings, ..Self::showing(start) }
    }

    pub fn layout(&self) -> Layout<'_> {
        Layout { mode: self.mode, panes: self.live.panes(), tab: self.tab, options: self.options() }
    }

    pub fn document(&self) -> &Document {
        &self.live.start.document
    }

    pub fn document_mut(&mut self) -> &mut Document {
        &mut self.live.start.document
    }

    pub fn options(&self) -> &Options {
        &self.live.start.options
    }

    pub fn options_mut(&mut self) -> &mut Options {
        &mut self.live.start.options
    }

    pub(super) fn derivation(&self) -> &DerivationOptions {
        &self.options().derivation
    }

    pub(super) fn derivation_mut(&mut self) -> &mut DerivationOptions {
        &mut self.options_mut().derivation
    }

    pub(super) fn bookmark(&self) -> Bookmark {
        self.live.start.bookmark
    }

    pub(super) fn bookmark_mut(&mut self) -> &mut Bookmark {
        &mut self.live.start.bookmark
    }
}
