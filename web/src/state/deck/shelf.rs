//! The decks that outlast a talk: the user's own, and the last one that they received.

use super::merge::merged;
use super::model::Deck;
use super::typing::Run;
use crate::state::board::Solutions;

const MOST_UNDONE: usize = 50;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Whose {
    Own,
    /// The deck of a link or of a file.
    Received,
}

#[derive(Clone)]
pub enum DeckAction {
    /// `from` is what the text area held before, which another tab may have changed in the meantime.
    Type {
        from: Deck,
        to: Deck,
    },
    /// Puts the received deck's slides after the user's own.
    AddReceived,
    /// Makes the received deck the user's own.
    TakeReceived,
    /// Makes an earlier deck the user's own again.
    Restore(Deck),
    Undo,
}

#[derive(Clone, Default, PartialEq)]
pub struct Shelf {
    pub own: Deck,
    /// What the user has chosen for their own deck, when it is read as a sheet.
    pub own_solutions: Solutions,
    pub received: Option<Deck>,
    received_solutions: Solutions,
    /// Whether the user last had the received deck open as a sheet.
    pub is_received_a_sheet: bool,
    /// What Undo brings back. The latest is last.
    before: Vec<Deck>,
    /// The last change, if it was typed in the dialog that is still open.
    pub typing: Option<Run>,
    /// Grows each time that a deck is stored among the earlier decks.
    pub kept: u32,
    /// Grows with each change that the user makes by a button.
    pub commands: u32,
}

impl Shelf {
    pub fn of(&self, whose: Whose) -> &Deck {
        match (whose, &self.received) {
            (Whose::Received, Some(received)) => received,
            _ => &self.own,
        }
    }

    pub fn can_undo(&self) -> bool {
        !self.before.is_empty()
    }

    pub fn solutions_of(&self, deck: &Deck) -> Solutions {
        match &self.received {
            _ if *deck == self.own => self.own_solutions,
            Some(received) if received == deck => self.received_solutions,
            _ => Solutions::default(),
        }
    }

    /// Keeps a deck beside the user's own, unless it is that very deck.
    pub fn receive(&mut self, deck: &Deck, solutions: Solutions) {
        if !deck.is_empty() && *deck != self.own {
            (self.received, self.received_solutions) = (Some(deck.clone()), solutions);
            self.is_received_a_sheet = false;
        }
    }

    /// A change by a button.
    pub fn replace(&mut self, deck: Deck) {
        self.remember();
        self.own = deck;
        self.typing = None;
        self.commands += 1;
    }

    /// Takes in a change that another tab has made. Undo does not take that back.
    pub fn follow(&mut self, from: &Deck, to: &Deck) {
        for deck in self.before.iter_mut().chain([&mut self.own]) {
            *deck = merged(from, deck, to);
        }
    }

    pub fn apply(&mut self, action: DeckAction) {
        match action {
            DeckAction::Type { from, to } => {
                let longer = self.typing.and_then(|run| run.with(&from.text, &to.text));
                if longer.is_none() {
                    self.remember();
                }
                self.typing = Some(longer.unwrap_or_else(|| Run::starting(&from.text, &to.text)));
                self.own = merged(&from, &to, &self.own);
            }
            DeckAction::AddReceived => self.take_received(self.own.clone()),
            DeckAction::TakeReceived => self.take_received(Deck::default()),
            DeckAction::Restore(deck) => self.replace(deck),
            DeckAction::Undo => {
                if let Some(deck) = self.before.pop() {
                    (self.own, self.typing) = (deck, None);
                    self.commands += 1;
                }
            }
        }
    }

    /// Solutions stay hidden if those of either deck were. It is no longer on offer, so it cannot be added twice.
    fn take_received(&mut self, start: Deck) {
        let Some(received) = self.received.take() else { return };
        if self.received_solutions == Solutions::Hidden {
            self.own_solutions = Solutions::Hidden;
        }
        self.replace(start.followed_by(&received));
    }

    fn remember(&mut self) {
        self.before.push(self.own.clone());
        self.before.drain(..self.before.len().saturating_sub(MOST_UNDONE));
    }
}
