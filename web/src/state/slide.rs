//! One screen of a talk.

use super::bookmark::Bookmark;
use super::document::Document;
use super::pane::Pane;
use super::settings::TermView;
use linrank_playground::Typeset;
use std::ops::Range;

/// A term with its panes. It may leave the panes and the view to the link or the settings around it.
#[derive(Clone, Debug, PartialEq)]
pub struct Live {
    pub document: Document,
    /// Where it starts.
    pub bookmark: Bookmark,
    pub panes: Option<Vec<Pane>>,
    pub view: Option<TermView>,
    pub walk: Vec<Pane>,
    /// Whether each answer waits until the walk reaches it.
    pub withholds: bool,
}

impl Default for Live {
    fn default() -> Self {
        let (document, bookmark) = Default::default();
        Self { document, bookmark, panes: None, view: None, walk: Pane::WALK.into(), withholds: true }
    }
}

#[derive(Clone, PartialEq)]
pub struct Slide {
    /// Its bytes in the deck's text.
    pub source: Range<usize>,
    /// The words before its live term, and those after it.
    pub above: Typeset,
    pub below: Typeset,
    /// A slide of words alone has no panes, and keeps the term of the slide before it out of sight.
    pub live: Live,
    /// What cannot be read, with its line.
    pub fault: Option<String>,
}

impl Slide {
    pub fn has_panes(&self) -> bool {
        !self.panes().is_empty()
    }

    /// Whether it has panes to play with, and not only words or an exercise.
    pub fn is_live(&self) -> bool {
        self.has_panes() && self.live.bookmark.practice.is_none()
    }

    pub fn panes(&self) -> &[Pane] {
        self.live.panes.as_deref().unwrap_or(Pane::MAIN)
    }
}
