//! What all kinds of exercise have in common.

use super::work::{Work, WorkedAnswer};
use crate::input::facts::Facts;
use linrank_core::{Error, ErrorKind, Subterm};
use serde::{Deserialize, Serialize};

/// The most nodes of a term that anyone works on by hand.
pub(super) const LARGEST: usize = 2_000;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Grade {
    Right,
    Wrong,
    /// The answer is not marked, because it cannot be read, has two readings or says too little.
    AskAgain,
    /// A step that is allowed, but of which it is too early to say whether it is right.
    Noted,
}

/// In its words, text between backticks is mathematics.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Feedback {
    pub grade: Grade,
    pub words: String,
}

impl Feedback {
    pub fn is_right(&self) -> bool {
        self.grade == Grade::Right
    }

    /// Starts it with a sentence that says how the answer was read.
    pub(super) fn after(self, reading: &str) -> Self {
        Self { words: format!("{reading} {}", self.words), ..self }
    }
}

pub(super) fn right(words: impl Into<String>) -> Feedback {
    Feedback { grade: Grade::Right, words: words.into() }
}

pub(super) fn wrong(words: impl Into<String>) -> Feedback {
    Feedback { grade: Grade::Wrong, words: words.into() }
}

pub(super) fn ask_again(words: impl Into<String>) -> Feedback {
    Feedback { grade: Grade::AskAgain, words: words.into() }
}

pub(super) fn noted(words: impl Into<String>) -> Feedback {
    Feedback { grade: Grade::Noted, words: words.into() }
}

pub(super) trait Exercise {
    fn question(&self) -> String;

    /// How to write an answer.
    fn format(&self) -> &'static str;

    /// `None` if one answer ends the exercise.
    fn work(&self) -> Option<Work> {
        None
    }

    /// A right answer takes the exercise on. Any other changes nothing.
    fn check(&mut self, answer: &str) -> Feedback;

    /// Whether there is more to do, even though an answer was right.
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
