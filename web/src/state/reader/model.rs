//! A lesson or a sheet, one of whose terms is live at a time.

use super::answers::{Answers, exercise_link};
use crate::state::board::{Board, Solutions};
use crate::state::deck::Deck;
use crate::state::keys::Place;
use crate::state::layout::{Layout, Mode};
use crate::state::pane::Pane;
use crate::state::settings::TermView;
use crate::state::slide::Slide;
use std::rc::Rc;

#[derive(Clone, Default)]
pub struct Reader {
    /// A lesson's deck is empty until its text has come.
    pub deck: Deck,
    /// Counted from 0.
    pub lesson: Option<u32>,
    pub solutions: Solutions,
    /// For each section that is an exercise, the name under which its answers are kept.
    pub exercises: Rc<[Option<Rc<str>>]>,
    /// The section whose term is on the board.
    pub live: Option<usize>,
    pub board: Board,
    /// That section's own view, which leaves the user's setting as it is.
    pub view: Option<TermView>,
    /// The answers as they were before they were cleared, until the next is given.
    pub cleared: Option<Answers>,
}

impl Reader {
    pub fn of_lesson(lesson: u32) -> Self {
        Self { lesson: Some(lesson), ..Self::default() }
    }

    pub fn of_sheet(deck: Deck, solutions: Solutions) -> Self {
        let mut reader = Self { solutions, ..Self::default() };
        reader.show(deck);
        reader
    }

    pub fn layout(&self) -> Layout<'_> {
        let panes: &[Pane] = self.live.and_then(|at| self.deck.slides.get(at)).map_or(&[], Slide::panes);
        Layout { mode: Mode::Read, panes, tab: None, options: &self.board.options }
    }

    /// A reader's link leads to the text, whatever they have done with its terms.
    pub fn place(&self) -> Place {
        let deck = if self.lesson.is_some() { Rc::default() } else { self.deck.text.clone() };
        Place { mode: Mode::Read, deck, lesson: self.lesson, solutions: self.solutions, ..Place::default() }
    }

    /// The first of its terms becomes live.
    pub fn show(&mut self, deck: Deck) {
        self.exercises = self.name_exercises(&deck);
        self.deck = deck;
        self.live = None;
        if let Some(at) = self.deck.slides.iter().position(Slide::is_live) {
            self.make_live(at);
        }
    }

    pub fn make_live(&mut self, at: usize) {
        if let Some(slide) = self.deck.slides.get(at) {
            (self.live, self.board, self.view) = (Some(at), Board::new(slide.live.start.clone()), slide.live.view);
        }
    }

    fn name_exercises(&self, deck: &Deck) -> Rc<[Option<Rc<str>>]> {
        let mut earlier = Vec::new();
        let mut name = |slide: &Slide| {
            let mut pairs = exercise_link(slide.live.start.clone());
            let copies = earlier.iter().filter(|&other| *other == pairs).count();
            earlier.push(pairs.clone());
            if let Some(lesson) = self.lesson {
                pairs.add("lesson", &(lesson + 1).to_string());
            }
            if copies > 0 {
                pairs.add("copy", &(copies + 1).to_string());
            }
            pairs.encode().into()
        };
        deck.slides.iter().map(|slide| slide.is_exercise().then(|| name(slide))).collect()
    }
}
