//! Errors, notes and explanations, worded from data. Nothing here infers or reduces.
//!
//! Text between backticks is mathematics.

mod limits;
mod notation;
mod refusals;
mod rules;
mod syntax;
mod systems;

pub use notation::Sign;

use crate::{Error, ErrorKind};

/// A user's text, short enough for a sentence and harmless on a terminal.
fn excerpt(text: &str) -> String {
    let mut short: String = text.chars().take(40).map(|c| if c.is_control() || c == '`' { ' ' } else { c }).collect();
    short.extend(text.chars().nth(40).map(|_| '…'));
    short
}

impl Error {
    pub(crate) fn unknown_choice(noun: &str, given: &str, known: &[&str]) -> Self {
        Self::new(
            ErrorKind::Syntax,
            format!("There is no {noun} `{}`. Choose from {}.", excerpt(given), known.join(", ")),
        )
    }
}
