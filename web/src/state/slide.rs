//! One screen of a talk.

use super::board::Snapshot;
use super::pane::Pane;
use super::settings::TermView;
use linrank_playground::{Fault, SlidePart};

/// A term with its panes. It may leave the panes and the view to the link or the settings around it.
#[derive(Clone, Debug, PartialEq)]
pub struct Live {
    pub start: Snapshot,
    pub panes: Option<Vec<Pane>>,
    pub view: Option<TermView>,
    /// The panes that the speaker's keys go through.
    pub walk: Vec<Pane>,
    /// Whether each answer waits until the walk reaches it.
    pub withholds: bool,
}

impl Default for Live {
    fn default() -> Self {
        Self { start: Snapshot::default(), panes: None, view: None, walk: Pane::WALK.into(), withholds: true }
    }
}

impl Live {
    pub fn panes(&self) -> &[Pane] {
        let usual = if self.walk == [Pane::Derivation] { &[Pane::Derivation] } else { Pane::MAIN };
        self.panes.as_deref().unwrap_or(usual)
    }
}

/// It does not know where in its deck it stands, so a change to one slide leaves the others as they are.
#[derive(Clone, PartialEq)]
pub struct Slide {
    /// The words before its live term, and those after it.
    pub above: SlidePart,
    pub below: SlidePart,
    /// A slide of words alone has no panes, and keeps the term of the slide before it out of sight.
    pub live: Live,
    /// The number of its lines above the text of its live term.
    pub lines_above_term: u32,
    /// Whether that text starts with a comment that was probably meant as options.
    pub has_unread_options: bool,
    pub fault: Option<Fault>,
}

impl Slide {
    pub fn has_panes(&self) -> bool {
        !self.panes().is_empty()
    }

    /// Whether its panes start with an answer hidden.
    pub fn withholds_an_answer(&self) -> bool {
        let waits = |pane: &Pane| Pane::MAIN.contains(pane) || matches!(pane, Pane::Why | Pane::Unify | Pane::Growth);
        self.live.withholds && !self.is_exercise() && self.panes().iter().any(waits)
    }

    pub fn is_exercise(&self) -> bool {
        self.live.start.options.practice.is_some()
    }

    /// Whether it has panes to play with, and not only words or an exercise.
    pub fn is_live(&self) -> bool {
        self.has_panes() && !self.is_exercise()
    }

    pub fn panes(&self) -> &[Pane] {
        self.live.panes()
    }
}
