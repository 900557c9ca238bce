//! Keeps the answers to the exercise of a board until the tab is closed, so that they come back with their exercise.
//! Sheets keep theirs for good.

use super::browser::Storage;
use crate::state::board::{Response, Snapshot};
use crate::state::layout::Mode;
use crate::state::model::State;
use crate::state::reader::{Answered, Answers, exercise_link};
use std::rc::Rc;

const ATTEMPTS: &str = "linrank.v1.attempts";

/// The frames on one page of notes share this storage.
pub struct Attempts(pub Rc<dyn Storage>);

/// The exercise on the board, if its answers are to be kept here.
fn exercise(state: &State) -> Option<Snapshot> {
    let board = state.board();
    let is_practised_alone = match state.mode() {
        Mode::Playground => true,
        // A speaker who has rehearsed wants to start afresh.
        Mode::Embed => state.talk().is_some_and(|talk| !talk.withholds()),
        Mode::Present | Mode::Read => false,
    };
    // The work on a derivation is in the address.
    let is_kept = is_practised_alone && board.options.practice.is_some() && !board.options.builds_a_derivation();
    is_kept.then(|| board.snapshot())
}

/// A long text has none, since packing it at every key would hold up the page.
fn name(exercise: Snapshot) -> Option<Rc<str>> {
    let link = exercise_link(exercise);
    (!link.is_long()).then(|| link.encode().into())
}

impl Attempts {
    fn stored(&self) -> Answers {
        Answers::read(&self.0.text(ATTEMPTS))
    }

    /// If storage fails, the exercise starts afresh next time. That is not worth a warning.
    pub fn keep(&self, state: &State, response: Response) {
        let (Some(name), mut answers) = (exercise(state).and_then(name), self.stored()) else { return };
        answers.set(&name, &Answered { response, ..Answered::default() });
        self.0.set(ATTEMPTS, &answers.write());
    }

    /// The earlier answers to an exercise that has just been started afresh.
    pub fn recall(&self, old: &State, state: &State) -> Option<Response> {
        let (started, response) = (exercise(state)?, &state.board().response);
        let is_new = old.board().response != *response || exercise(old).as_ref() != Some(&started);
        if !is_new || *response != Response::default() {
            return None;
        }
        Some(self.stored().of(&name(started)?).response)
    }
}
