//! What a student has done on one exercise.

use linrank_playground::Help;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Response {
    /// Right and wrong, in the order in which they were given. A worker checks all of them afresh each time.
    pub answers: Vec<String>,
    /// What stands in the field.
    pub typed: String,
    pub help: Help,
}

#[derive(Clone, Debug)]
pub enum ResponseAction {
    Type(String),
    Answer(String),
    /// Puts answers that lead to the same place in the stead of all those given, unless more have come since.
    Shorten {
        all: Vec<String>,
        shortest: Vec<String>,
    },
    Ask(Help),
}

impl Response {
    pub fn apply(&mut self, action: ResponseAction) {
        match action {
            ResponseAction::Type(text) => self.typed = text,
            ResponseAction::Answer(answer) => self.answers.push(answer),
            ResponseAction::Shorten { all, shortest } if all == self.answers => self.answers = shortest,
            ResponseAction::Shorten { .. } => {}
            ResponseAction::Ask(help) => self.help = help,
        }
    }
}

/// Adds a term, or equations, to the last few that **Another one** is not to give again.
pub fn remember_exercise(earlier: &mut Vec<String>, text: &str) {
    const MOST: usize = 20;
    earlier.retain(|other| other != text);
    earlier.push(text.into());
    earlier.drain(..earlier.len().saturating_sub(MOST));
}
