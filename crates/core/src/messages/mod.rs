//! Turns errors, notes and explanations into sentences. Nothing here runs inference or reduction.
//!
//! In a message, text between backticks is mathematics.

mod expansions;
mod limits;
mod notation;
mod predictions;
mod refusals;
mod rules;
mod rulings;
mod syntax;
mod systems;

pub use notation::Sign;
pub(crate) use rulings::{undecided, untypable};

use crate::{Error, ErrorKind};

/// The start of a user's text, to quote in a message. Control characters and backticks become spaces.
fn excerpt(text: &str) -> String {
    let mut short: String = text.chars().take(40).map(|c| if c.is_control() || c == '`' { ' ' } else { c }).collect();
    if text.chars().nth(40).is_some() {
        short.push('…');
    }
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
