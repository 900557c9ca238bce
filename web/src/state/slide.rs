//! One screen of a talk.

use super::bookmark::Bookmark;
use super::document::Document;
use super::pane::Pane;
use super::settings::TermView;

/// A slide may leave its panes, its view and its walk to the link or the settings around it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Slide {
    pub document: Document,
    pub caption: String,
    /// Where it starts.
    pub bookmark: Bookmark,
    pub panes: Option<Vec<Pane>>,
    pub view: Option<TermView>,
    pub walk: Option<Vec<Pane>>,
}

impl Slide {
    /// The view that it shows on its own, if that is not about the term.
    pub fn sole_tool(&self) -> Option<Pane> {
        self.panes.iter().flatten().copied().find(|pane| !pane.is_about_the_term())
    }
}
