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
    Ask(Help),
}

impl Response {
    pub fn apply(&mut self, action: ResponseAction) {
        match action {
            ResponseAction::Type(text) => self.typed = text,
            ResponseAction::Answer(answer) => self.answers.push(answer),
            ResponseAction::Ask(help) => self.help = help,
        }
    }
}
