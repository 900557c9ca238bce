//! Exercises on the page's own term.

use super::bookmark::Practice;
use super::document::Document;
use super::model::State;
use std::rc::Rc;

impl State {
    pub(super) fn set_practice(&mut self, practice: Option<Practice>) {
        self.place.bookmark.practice = practice;
        if practice.is_some() {
            self.place.tab = None;
        }
        self.is_drawing = false;
        self.visits += 1;
        self.rewind();
    }

    /// Takes the exercise that was drawn from the seed.
    pub(super) fn take_drawn(&mut self, text: Rc<str>) {
        if self.place.bookmark.practice == Some(Practice::OnEquations) {
            self.place.bookmark.equations = text;
            self.visits += 1;
        } else {
            self.visit(Document { text, statement: None, ..self.place.document.clone() });
        }
        self.is_drawing = false;
    }
}

#[cfg(test)]
mod tests {
    use crate::state::keys::Keys;
    use crate::state::testing::opened;
    use crate::state::{Action, Pane};

    #[test]
    fn the_link_of_an_exercise_never_gives_its_answer_away() {
        let mut state = opened("#term=5+3&practice=b&tab=why");
        assert!(!state.place.shows(Pane::Count) && state.place.open_tab().is_none());
        state.apply(Action::EndExercise);
        assert!(state.place.shows(Pane::Count));
        assert_eq!(Keys::of_place(&state.place).encode(), "#term=5%203&practice=b");
        state.apply(Action::Edit("4".into()));
        assert!(!state.place.shows(Pane::Count));
    }

    #[test]
    fn another_exercise_keeps_its_seed_in_the_link() {
        let mut state = opened("#practice=unification&equations=a&seed=4");
        assert!(!state.is_drawing && opened("#practice=b&seed=4").is_drawing);
        state.apply(Action::AskForAnother);
        state.apply(Action::TakeDrawn("c".into()));
        assert!(Keys::of_place(&state.place).encode().ends_with("practice=unification&seed=5&equations=c"));
    }
}
