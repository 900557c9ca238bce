//! Stands in for the browser and for the panes.

use crate::state::action::{Action, Go};
use crate::state::board::{Board, BoardAction, Finding};
use crate::state::deck::{Deck, DeckAction};
use crate::state::link;
use crate::state::model::State;
use crate::state::playback::{Command, Numbered, Report, Screen, Trace};
use crate::state::storage::{self, Storage};
use crate::state::tab::Tab;
use crate::state::talk::Talk;
use linrank_core::Link;
use linrank_playground::{Moment, Query, Session};
use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

/// Tabs that share one see each other's writes at once.
#[derive(Clone, Default)]
pub struct Memory(pub RefCell<BTreeMap<String, String>>);

impl Storage for Memory {
    fn get(&self, key: &str) -> Option<String> {
        self.0.borrow().get(key).cloned()
    }

    fn set(&self, key: &str, value: &str) -> bool {
        self.0.borrow_mut().insert(key.into(), value.into());
        true
    }
}

pub struct Page {
    pub tab: Tab,
    pub storage: Rc<Memory>,
    session: Rc<Memory>,
}

/// The last step of the inference and of the reduction. For the text `5 3` they are 5 and 3.
pub fn lengths(text: &str) -> (u32, u32) {
    let length = |word: Option<&str>| word.and_then(|word| word.parse().ok()).unwrap_or(text.len() as u32 % 7 + 1);
    (length(text.split(' ').next()), length(text.rsplit(' ').next()))
}

/// A deck with one slide for each term.
pub fn deck_of(terms: &[&str]) -> Deck {
    Deck::new(&terms.iter().map(|term| format!("About {term}\n```linrank\n{term}\n```\n---\n")).collect::<String>())
}

impl Page {
    pub fn open(fragment: &str) -> Self {
        Self::open_in(&Rc::default(), fragment)
    }

    pub fn open_in(storage: &Rc<Memory>, fragment: &str) -> Self {
        Self::load(storage.clone(), Rc::default(), fragment)
    }

    fn load(storage: Rc<Memory>, session: Rc<Memory>, fragment: &str) -> Self {
        let mut page = Self { tab: Tab::open(storage.clone(), session.clone()), storage, session };
        page.follow(fragment);
        page
    }

    /// Presents a deck as the user's own.
    pub fn presenting(deck: Deck) -> Self {
        let mut page = Self::open("");
        page.type_deck(&deck.text);
        page.act(Go::Present(deck));
        page
    }

    pub fn follow(&mut self, fragment: &str) {
        self.tab.follow_link(Link::decode(fragment));
        self.draw();
    }

    pub fn reload(&mut self) {
        self.tab.leave();
        *self = Self::load(self.storage.clone(), self.session.clone(), &self.address());
    }

    pub fn state(&self) -> &State {
        &self.tab.state
    }

    pub fn board(&self) -> &Board {
        self.state().board()
    }

    pub fn talk(&self) -> &Talk {
        self.state().talk().unwrap()
    }

    pub fn text(&self) -> &str {
        &self.board().document.text
    }

    pub fn address(&self) -> String {
        link::write(&self.state().place()).encode()
    }

    pub fn drafts(&self) -> Vec<String> {
        storage::drafts(&*self.storage).iter().map(|draft| draft.text.to_string()).collect()
    }

    pub fn earlier_decks(&self) -> Vec<String> {
        storage::earlier_decks(&*self.storage).iter().map(|deck| deck.text.to_string()).collect()
    }

    pub fn act(&mut self, action: impl Into<Action>) {
        self.tab.apply(action.into());
        self.draw();
    }

    /// Selects all, and types a text one key at a time.
    pub fn type_over(&mut self, text: &str) {
        for (at, letter) in text.char_indices() {
            self.act(BoardAction::edit(&text[..at + letter.len_utf8()]));
        }
    }

    pub fn type_deck(&mut self, text: &str) {
        self.act(DeckAction::Type { from: self.state().decks.own.clone(), to: Deck::new(text) });
    }

    /// Reports what the workers and the panes would, until the state rests.
    pub fn draw(&mut self) {
        while let Some(news) = self.news() {
            self.tab.apply(news.into());
        }
    }

    fn news(&self) -> Option<BoardAction> {
        let board = self.board();
        let hear = |finding| Some(BoardAction::Hear(board.document.clone(), finding));
        let session = &mut Session::new(board.document.input(self.state().settings));
        if let Some(term) = board.locating().and_then(|locate| locate.answer(session).ok().flatten()) {
            return hear(Finding::Located(Some(term)));
        }
        let (last, steps) = lengths(&board.document.text);
        // The inference opens at its last step but one.
        let shown = if let Moment::Step(step) = board.inference.position() { step.min(last) } else { last - 1 };
        let trace = Trace { shown, last, earned: Some(shown.into()), meeting: None };
        let trace = Report { sequence: trace, screen: Screen::Drawn };
        let reduction = Report { sequence: Numbered { last: steps }, screen: Screen::Drawn };
        match board.is_readable {
            _ if board.has_lost_its_term() => hear(Finding::Located(None)),
            None => hear(Finding::Readable(true)),
            Some(_) if !board.inference.knows(trace) => Some(BoardAction::Inference(Command::Report(trace))),
            Some(_) if !board.reduction.knows(reduction) => Some(BoardAction::Reduction(Command::Report(reduction))),
            Some(_) => None,
        }
    }
}
