//! What the user wrote.

use linrank_core::{Reading, Strategy, System};
use std::rc::Rc;

/// A source text with the choices that decide what it means.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Document {
    pub text: Rc<str>,
    pub system: System,
    /// `None` follows the system.
    pub strategy: Option<Strategy>,
    pub reading: Reading,
    /// Whether definitions, the prelude's names and numerals are shown written out.
    pub expanded: bool,
}

impl Document {
    pub fn new(text: &str, system: System) -> Self {
        Self { text: text.into(), system, ..Self::default() }
    }
}
