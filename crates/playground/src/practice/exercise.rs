//! What the four kinds of exercise have in common.

use super::work::{Work, WorkedAnswer};
use crate::input::facts::Facts;
use linrank_core::{Error, ErrorKind, Subterm};
use serde::{Deserialize, Serialize};

/// The most nodes of a term that anyone works on by hand.
pub(super) const LARGEST: usize = 2_000;

/// In its words, text between backticks is mathematics.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Feedback {
    pub is_right: bool,
    pub words: String,
}

pub(super) fn right(words: impl Into<String>) -> Feedback {
    Feedback { is_right: true, words: words.into() }
}

pub(super) fn wrong(words: impl Into<String>) -> Feedback {
    Feedback { is_right: false, words: words.into() }
}

pub(super) trait Exercise {
    fn question(&self) -> String;

    /// How to write an answer.
    fn format(&self) -> &'static str;

    /// `None` if one answer ends the exercise.
    fn work(&self) -> Option<Work> {
        None
    }

    /// A right answer takes the exercise on. A wrong one changes nothing.
    fn check(&mut self, answer: &str) -> Feedback;

    /// Whether a right answer has left more to do.
    fn goes_on(&self) -> bool {
        false
    }

    fn hint(&self) -> String;

    fn solution(&self, facts: &Facts) -> Result<WorkedAnswer, Error>;
}

/// Says why a term makes no exercise of some kind.
pub(super) fn unfit(why: impl Into<String>) -> Error {
    Error::new(ErrorKind::Unsupported, why)
}

pub(super) fn quoted(subterm: Subterm<'_>) -> String {
    format!("`{}`", subterm.formula(200).text)
}

pub(super) fn times(count: usize) -> String {
    match count {
        1 => "once".into(),
        2 => "twice".into(),
        _ => format!("{count} times"),
    }
}
