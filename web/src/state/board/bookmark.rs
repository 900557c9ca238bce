//! A board as a plain value, which is what a link or a slide holds of it.

use super::document::Document;
use super::options::Options;
use linrank_playground::{Route, Task};

/// The step that each pane is at. A live board has no bookmark, since its playbacks know their own positions.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Bookmark {
    pub reduction: u32,
    /// `None` is where the Inference pane opens.
    pub inference: Option<u32>,
    pub why: u32,
    pub unify: u32,
    /// How many rules are on show, in a derivation that a talk shows rule by rule.
    pub rules: u32,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Snapshot {
    pub document: Document,
    pub options: Options,
    pub bookmark: Bookmark,
    /// The answers so far, if its exercise is to build a derivation.
    pub built: Vec<String>,
}

impl Snapshot {
    pub fn of(document: Document) -> Self {
        Self { document, ..Self::default() }
    }

    pub fn route(&self) -> Route {
        self.document.route(&self.options.picks)
    }

    pub fn task(&self) -> Option<Task> {
        self.options.task(&self.document)
    }
}
