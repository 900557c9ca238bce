//! Turns errors, notes and explanations into sentences. Nothing here runs inference or reduction.
//!
//! In a message, text between backticks is mathematics.

mod construction;
mod expansions;
mod growth;
mod limits;
mod notation;
mod predictions;
mod refusals;
mod rules;
mod rulings;
mod syntax;
mod systems;

pub use notation::Sign;
pub(crate) use rulings::{holds_under, undecided, untypable};

use crate::{Error, ErrorKind, System};

/// The start of a user's text, to quote in a message. Control characters and backticks become spaces.
fn excerpt(text: &str) -> String {
    let mut short: String = text.chars().take(40).map(|c| if c.is_control() || c == '`' { ' ' } else { c }).collect();
    if text.chars().nth(40).is_some() {
        short.push('…');
    }
    short
}

/// The names of the systems that have a property, with `conjunction` before the last.
fn systems_that(have_it: impl Fn(System) -> bool, conjunction: &str) -> String {
    let systems = System::ALL.iter().filter(|&&system| have_it(system));
    match &systems.map(|system| format!("`{system}`")).collect::<Vec<_>>()[..] {
        [others @ .., last] if !others.is_empty() => format!("{} {conjunction} {last}", others.join(", ")),
        names => names.concat(),
    }
}

impl Error {
    pub(crate) fn unknown_choice(noun: &str, given: &str, known: &[&str]) -> Self {
        Self::new(
            ErrorKind::Syntax,
            format!("There is no {noun} `{}`. Choose from {}.", excerpt(given), known.join(", ")),
        )
    }

    pub(crate) fn not_a_count(given: &str) -> Self {
        Self::new(ErrorKind::Syntax, format!("`{}` is not a count. Expected only decimal digits.", excerpt(given)))
    }
}
