//! One tab of the browser: its state, kept in step with storage. Nothing here needs a browser, so tests run it too.

use super::action::{Action, Go};
use super::board::{BoardAction, Document, Response};
use super::keys::Pairs;
use super::layout::Mode;
use super::link;
use super::model::State;
use super::storage::{Attempts, Keeper, Storage, latest_draft};
use linrank_core::{Error, Link};
use std::rc::Rc;

pub struct Tab {
    pub state: Rc<State>,
    pub keeper: Keeper,
    attempts: Attempts,
}

impl Tab {
    /// It shows nothing until it has followed its address. `session` is storage that ends with the tab.
    pub fn open(storage: Rc<dyn Storage>, session: Rc<dyn Storage>) -> Self {
        let (mut keeper, mut state) = Keeper::load(storage);
        keeper.follow_settings(&mut state);
        Self { state: Rc::new(state), keeper, attempts: Attempts(session) }
    }

    fn change(&mut self, change: impl FnOnce(&mut Keeper, &mut State)) {
        let mut state = State::clone(&self.state);
        change(&mut self.keeper, &mut state);
        state.settle();
        self.keeper.save_drafts(&self.state, &mut state);
        self.state = Rc::new(state);
    }

    pub fn apply(&mut self, action: Action) {
        let old = self.state.clone();
        let is_response = matches!(action, Action::Board(BoardAction::Respond(_)));
        // Whoever turns from a finished exercise to another kind, or to none, is done with it.
        if matches!(action, Action::Board(BoardAction::SetPractice(_))) && old.board().options.revealed {
            self.attempts.keep(&old, Response::default());
        }
        self.change(|keeper, state| {
            state.apply(action);
            keeper.save(&old, state);
        });
        if is_response {
            self.attempts.keep(&self.state, self.state.board().response.clone());
        } else if let Some(response) = self.attempts.recall(&old, &self.state) {
            self.change(|_, state| state.board_mut().response = response);
        }
    }

    pub fn follow_link(&mut self, decoded: (Link, Option<Error>)) {
        let is_first = !self.state.has_arrived;
        let draft = || if is_first { self.state.board().document.clone() } else { latest_draft(self.keeper.storage()) };
        let arrival = link::read(decoded, self.state.own.settings, draft);
        if arrival.place.mode != Mode::Embed {
            // The user's own deck must be known, to tell whether the link's deck is another.
            self.change(Keeper::follow_all);
        }
        self.apply(Go::Link(Box::new(arrival)).into());
    }

    /// Takes in what other tabs have changed. An embedded view heeds only the settings.
    pub fn follow_storage(&mut self) {
        self.change(if self.state.mode() == Mode::Embed { Keeper::follow_settings } else { Keeper::follow_all });
    }

    pub fn forget_draft(&mut self, draft: &Document) {
        self.change(|keeper, _| keeper.forget_draft(draft));
    }

    pub fn take_packed(&mut self, pairs: &Rc<Pairs>, line: String) {
        self.change(|keeper, state| keeper.take_packed(state, pairs, line));
    }

    /// Writes whatever is still waiting.
    pub fn leave(&mut self) {
        self.change(Keeper::leave);
    }
}
