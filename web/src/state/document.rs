//! What the user wrote.

use linrank_core::{Reading, Strategy, System};
use std::rc::Rc;

/// A source text with the choices that decide what it means.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Document {
    pub text: Rc<str>,
    /// Which of the text's terms is meant, counted from 0. `None` is the last.
    pub statement: Option<u32>,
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

    /// Whether the text has anything that could part two statements.
    pub fn may_be_a_script(&self) -> bool {
        self.text.trim_end().contains(['\n', '\r', ';'])
    }
}
