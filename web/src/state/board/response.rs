//! What a student has done on one exercise.

use super::document::Document;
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

/// The answers that were given on earlier texts of one board. The latest is last.
#[derive(Clone, Default)]
pub struct SetAside(Vec<(Document, Vec<String>)>);

/// Spaces make no other term.
fn is_same_term(one: &Document, other: &Document) -> bool {
    one.statement == other.statement && one.text.split_whitespace().eq(other.text.split_whitespace())
}

impl SetAside {
    const MOST: usize = 10;

    pub fn keep(&mut self, document: &Document, answers: Vec<String>) {
        self.0.retain(|(other, _)| !is_same_term(document, other));
        if !answers.is_empty() {
            self.0.push((document.clone(), answers));
        }
        self.0.drain(..self.0.len().saturating_sub(Self::MOST));
    }

    pub fn of(&self, document: &Document) -> Vec<String> {
        let kept = self.0.iter().find(|(other, _)| is_same_term(document, other));
        kept.map_or(Vec::new(), |(_, answers)| answers.clone())
    }
}

/// Adds a term, or equations, to the last few that **Another one** is not to give again.
pub fn remember_exercise(earlier: &mut Vec<String>, text: &str) {
    const MOST: usize = 20;
    earlier.retain(|other| other != text);
    earlier.push(text.into());
    earlier.drain(..earlier.len().saturating_sub(MOST));
}
