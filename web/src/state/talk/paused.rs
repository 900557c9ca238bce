//! The way back into a talk that was left, which F5 takes.

use super::model::Talk;
use crate::state::board::{Board, Solutions};
use crate::state::deck::Deck;
use crate::state::pane::Pane;
use std::rc::Rc;

#[derive(Clone)]
pub struct Paused {
    pub deck: Deck,
    slide: usize,
    pauses: u32,
    panes: Vec<Pane>,
    solutions: Solutions,
    /// Whether the room has seen the slide's typing.
    revealed: bool,
    /// The slide's term, if the playground took it over and the deck has not changed since.
    text: Option<Rc<str>>,
}

impl Paused {
    /// `None` if the talk has no deck.
    pub fn of(talk: &Talk) -> Option<Self> {
        let text = talk.layout().shows_the_term().then(|| talk.board.document.text.clone());
        let (deck, panes) = (talk.deck.clone(), talk.panes.clone());
        let (slide, solutions, revealed) = (talk.slide, talk.solutions, talk.board.options.revealed);
        (!deck.is_empty()).then_some(Self { deck, slide, pauses: talk.pauses, panes, solutions, revealed, text })
    }

    pub fn is_on(&self, board: &Board) -> bool {
        self.text.as_ref() == Some(&board.document.text)
    }

    /// If `board` still has the slide's term, the slide keeps what was changed there, such as the system.
    pub fn resume(&self, board: &Board) -> Talk {
        let (deck, panes) = (self.deck.clone(), self.panes.clone());
        let mut talk = Talk { deck, panes, solutions: self.solutions, ..Talk::default() };
        talk.show_slide(self.slide);
        talk.pauses = self.pauses;
        if self.is_on(board) {
            (talk.board, talk.panes) = (board.handed_over(), self.panes.clone());
            talk.board.options.revealed = self.revealed;
        }
        talk
    }

    /// `None` if the changed deck has no slides.
    pub fn in_changed_deck(self, deck: Deck) -> Option<Self> {
        let slide = deck.place_of(&self.deck, self.slide);
        (!deck.is_empty()).then(|| Self { deck, slide, panes: Pane::MAIN.into(), text: None, ..self })
    }
}
