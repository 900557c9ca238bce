//! Some words of a slide, with all that it takes to set them.

use serde::{Deserialize, Serialize};
use std::rc::Rc;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Typeset {
    pub markdown: Rc<str>,
    /// The number of the slide's lines above these words.
    pub lines_above: u32,
    /// The earlier formulas of the deck that define macros.
    pub macros: Rc<[Rc<str>]>,
}

impl From<&str> for Typeset {
    fn from(markdown: &str) -> Self {
        Self { markdown: markdown.into(), ..Self::default() }
    }
}
