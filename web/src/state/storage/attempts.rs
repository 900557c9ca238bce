//! Keeps the answers to the exercise of a board across a reload, until the tab is closed. Sheets keep theirs for good.

use super::browser::Storage;
use crate::state::board::Response;
use crate::state::layout::Mode;
use crate::state::model::State;
use crate::state::reader::{Answered, Answers, exercise_link};
use std::rc::Rc;

const ATTEMPTS: &str = "linrank.v1.attempts";

/// The frames on one page of notes share this storage, so it holds the answers to many exercises.
pub struct Attempts(pub Rc<dyn Storage>);

/// The name of the exercise on the board, if its answers are to be kept here.
fn exercise(state: &State) -> Option<Rc<str>> {
    let board = state.board();
    let is_practised_alone = match state.mode() {
        Mode::Playground => true,
        // A speaker who has rehearsed wants to start afresh.
        Mode::Embed => state.talk().is_some_and(|talk| !talk.withholds()),
        Mode::Present | Mode::Read => false,
    };
    // The work on a derivation is in the address.
    let is_kept = is_practised_alone && board.options.practice.is_some() && !board.options.builds_a_derivation();
    let link = is_kept.then(|| exercise_link(board.snapshot()))?;
    // Packing a long text at every key would hold up the page.
    (!link.is_long()).then(|| link.encode().into())
}

impl Attempts {
    fn stored(&self) -> Answers {
        Answers::read(&self.0.text(ATTEMPTS))
    }

    pub fn of(&self, state: &State) -> Option<Response> {
        exercise(state).map(|exercise| self.stored().of(&exercise).response)
    }

    /// If storage fails, a reload starts the exercise afresh. That is not worth a warning.
    pub fn save(&self, old: &State, state: &State) {
        let (before, board) = (old.board(), state.board());
        let is_changed =
            before.response != board.response || before.options != board.options || before.document != board.document;
        if !(old.has_arrived && is_changed) {
            return;
        }
        let (Some(exercise), mut answers) = (exercise(state), self.stored()) else { return };
        if answers.of(&exercise).response != board.response {
            answers.set(&exercise, &Answered { response: board.response.clone(), ..Answered::default() });
            self.0.set(ATTEMPTS, &answers.write());
        }
    }
}
