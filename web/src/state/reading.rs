//! Reading a deck as a scrolling page: a lesson of the course, or a sheet of exercises.

use super::bookmark::Bookmark;
use super::deck::Deck;
use super::document::Document;
use super::model::State;
use super::pane::Pane;
use super::place::{Mode, Place, existing_lesson};

impl State {
    /// A lesson comes with an empty deck, until a worker has given its text.
    pub(super) fn read(&mut self, deck: Deck, lesson: Option<u32>) {
        if self.place.mode != Mode::Read {
            self.before_reading = Some((self.place.document.clone(), self.edited));
        }
        self.open(self.place.document.clone());
        let document = self.place.document.clone();
        self.place = Place { document, mode: Mode::Read, lesson: lesson.map(existing_lesson), ..Place::default() };
        self.visits += 1;
        self.show_text(deck);
    }

    /// One of its terms is live at a time, and at first that is the first one.
    pub(super) fn show_text(&mut self, deck: Deck) {
        let first = deck.slides.iter().position(|slide| slide.is_live());
        self.place.deck = deck;
        self.progress.lesson = self.place.lesson.or(self.progress.lesson);
        if let Some(at) = first {
            self.make_live(at);
        }
    }

    pub(super) fn make_live(&mut self, at: usize) {
        self.place.panes = Pane::MAIN.into();
        self.go_to_slide(at);
    }

    /// Goes to the ordinary page, with the term that is live.
    pub(super) fn leave_reading(&mut self) {
        let Place { document, bookmark, panes, .. } = self.place.clone();
        self.place = Place { document, tab: Pane::tab_for(&panes), ..Place::default() };
        self.restore(Bookmark { practice: None, ..bookmark });
        self.visits += 1;
    }

    /// Goes to the ordinary page, with the term that it had before, or else with `draft`.
    pub(super) fn return_from_reading(&mut self, draft: Document) {
        let (document, edited) = self.before_reading.take().unwrap_or((draft, false));
        self.place = Place::default();
        self.open(document);
        self.edited = edited;
        self.visits += 1;
    }
}

#[cfg(test)]
mod tests {
    use crate::state::keys::Keys;
    use crate::state::testing::opened;
    use crate::state::{Action, Deck, Document, Mode, Pane};

    #[test]
    fn a_lesson_has_a_short_link_and_gives_the_users_term_back() {
        let mut state = opened("#term=mine");
        state.apply(Action::Learn(99));
        state.apply(Action::ShowLesson(Deck::new("a\n---\n```linrank practice=b\nK\n```\n---\n```linrank\nI\n```")));
        assert_eq!((state.place.slide, &*state.place.document.text, &*state.place.panes), (2, "I", Pane::MAIN));
        assert_eq!((Keys::of_place(&state.place).encode().as_str(), state.progress.lesson), ("#lesson=8", Some(7)));
        state.apply(Action::ReturnFromReading(Document::default()));
        assert_eq!(Keys::of_place(&state.place).encode(), "#term=mine");
    }

    #[test]
    fn an_example_or_a_live_term_leaves_the_lesson_behind() {
        for action in [Action::Open(Document::new("I", Default::default())), Action::SetMode(Mode::Normal)] {
            let mut state = opened("#lesson=1");
            state.apply(Action::ShowLesson(Deck::new("```linrank\nI\n```")));
            state.apply(action);
            assert_eq!(Keys::of_place(&state.place).encode(), "#term=I");
        }
    }
}
