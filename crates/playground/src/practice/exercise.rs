//! What the four kinds of exercise have in common.

use crate::still::Shot;
use crate::words::node::Node;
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

    /// The steps that have been answered, and what the next answer is about.
    fn work(&self) -> Vec<Node> {
        Vec::new()
    }

    /// A right answer takes the exercise on. A wrong one changes nothing.
    fn check(&mut self, answer: &str) -> Feedback;

    /// Whether a right answer has left more to do.
    fn goes_on(&self) -> bool {
        false
    }

    fn hint(&self) -> String;

    fn solution(&self) -> Vec<Shot>;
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
