//! Keeps one tab's state and storage in step. It sees every single action, so no text can slip by between two.

use super::browser::Storage;
use super::deck::{LINEAGE, News, StoredDeck};
use super::drafts::{Change, DRAFTS, EARLIER_DECKS, List, latest_draft, own_latest};
use super::writing::Writing;
use crate::state::board::{Board, Document, Snapshot, Solutions};
use crate::state::deck::Deck;
use crate::state::keys::Pairs;
use crate::state::layout::Mode;
use crate::state::link::{read_settings, write_document, write_settings};
use crate::state::model::State;
use crate::state::notices::Stored;
use crate::state::reader::{Answers, Progress};
use crate::state::settings::Settings;
use linrank_core::check_source_size;
use std::collections::VecDeque;
use std::rc::Rc;

const SETTINGS: &str = "linrank.v1.settings";
const PROGRESS: &str = "linrank.v1.progress";
const HINTS: &str = "linrank.v1.hints";
const ANSWERS: &str = "linrank.v1.answers";
/// These three hold one value each, as it is.
const EQUATIONS: &str = "linrank.v1.equations";
const RANKED_TYPE: &str = "linrank.v1.type";
const SOLUTIONS: &str = "linrank.v1.solutions";

/// A change to the drafts or to the earlier decks.
struct Queued {
    list: Stored,
    change: Change,
    pairs: Rc<Pairs>,
}

pub struct Keeper {
    storage: Rc<dyn Storage>,
    known_settings: Settings,
    known_answers: Answers,
    deck: StoredDeck,
    deck_writing: Writing<Deck>,
    earlier_decks: List,
    draft_writing: Writing<Document>,
    drafts: List,
    /// A long text waits here until a worker has packed it, and so do the changes after it.
    queue: VecDeque<Queued>,
}

impl Keeper {
    /// The state of a page that has just been opened, before its address is read.
    pub fn load(storage: Rc<dyn Storage>) -> (Self, State) {
        let mut state = State::default();
        state.own.hints.add_stored(&storage.text(HINTS));
        state.own.progress = Progress::read(&storage.text(PROGRESS));
        state.own.equations = storage.get(EQUATIONS).map(Into::into);
        state.own.ranked_type = storage.get(RANKED_TYPE).map(Into::into);
        let (draft, line) = own_latest(&*storage).unzip();
        state.playground.board = Board::new(Snapshot::of(draft.unwrap_or_else(|| latest_draft(&*storage))));
        state.playground.board.is_own = line.is_some();
        let keeper = Self {
            storage,
            known_settings: Settings::default(),
            known_answers: Answers::default(),
            deck: StoredDeck::default(),
            deck_writing: Writing::new(&Deck::default()),
            earlier_decks: List { key: EARLIER_DECKS, writing: None },
            draft_writing: Writing::new(&state.board().document),
            drafts: List { key: DRAFTS, writing: line },
            queue: VecDeque::new(),
        };
        (keeper, state)
    }

    pub fn storage(&self) -> &dyn Storage {
        &*self.storage
    }

    /// Another tab has written this value. Call [`Keeper::follow_all`] next.
    pub fn hear(&mut self, key: &str, value: impl FnOnce() -> Option<String>) {
        if key == LINEAGE {
            self.deck.hear_lineage(value().unwrap_or_default());
        }
    }

    /// Takes in the settings that other tabs have changed.
    pub fn follow_settings(&mut self, state: &mut State) {
        let from = self.known_settings;
        self.known_settings = read_settings(&Pairs::decode(&self.storage.text(SETTINGS)), from);
        state.change_settings(from, self.known_settings);
    }

    /// Takes in what other tabs have changed.
    pub fn follow_all(&mut self, state: &mut State) {
        self.follow_settings(state);
        if self.follow_deck(state) {
            self.save_deck(state);
        }
        self.follow_answers(state);
        state.own.progress.add(&Progress::read(&self.storage.text(PROGRESS)));
        if let Some(solutions) = Solutions::from_key(&self.storage.text(SOLUTIONS)) {
            state.decks.own_solutions = solutions;
        }
    }

    /// Stores what one action has changed, apart from the drafts. An embedded view stores nothing.
    pub fn save(&mut self, old: &State, state: &mut State) {
        if state.mode() == Mode::Embed && old.mode() == Mode::Embed {
            return;
        }
        if old.decks.own != state.decks.own {
            self.note_deck(old, state);
            self.follow_deck(state);
            self.save_deck(state);
        }
        if old.own.settings != state.own.settings {
            let changed = state.own.settings;
            self.follow_settings(state);
            state.change_settings(old.own.settings, changed);
            if self.set(state, Stored::Settings, SETTINGS, &write_settings(state.own.settings).encode()) {
                self.known_settings = state.own.settings;
            }
        }
        if old.own.progress != state.own.progress {
            state.own.progress.add(&Progress::read(&self.storage.text(PROGRESS)));
            self.set(state, Stored::Progress, PROGRESS, &state.own.progress.write());
        }
        if old.own.hints != state.own.hints {
            state.own.hints.add_stored(&self.storage.text(HINTS));
            // If this fails, a hint comes back. That is not worth a warning.
            self.storage.set(HINTS, &state.own.hints.write());
        }
        if old.own.answers != state.own.answers {
            let changed = state.own.answers.clone();
            self.follow_answers(state);
            state.own.answers.follow(&old.own.answers, &changed);
            if self.set(state, Stored::Answers, ANSWERS, &state.own.answers.write()) {
                self.known_answers = state.own.answers.clone();
            }
        }
        if old.decks.own_solutions != state.decks.own_solutions {
            self.set(state, Stored::Settings, SOLUTIONS, state.decks.own_solutions.key());
        }
        for (key, old, new) in [
            (EQUATIONS, &old.own.equations, state.own.equations.clone()),
            (RANKED_TYPE, &old.own.ranked_type, state.own.ranked_type.clone()),
        ] {
            if *old != new {
                self.set(state, Stored::Drafts, key, &new.unwrap_or_default());
            }
        }
    }

    /// Stores the drafts. It follows every change, since another tab's change to the deck can replace the board too.
    pub fn save_drafts(&mut self, old: &State, state: &mut State) {
        if state.mode() != Mode::Embed || old.mode() != Mode::Embed {
            self.note_draft(old.board(), state.board());
        }
        self.work_off(state);
    }

    fn set(&self, state: &mut State, what: Stored, key: &str, value: &str) -> bool {
        let worked = self.storage.set(key, value);
        state.notices.wrote(what, worked);
        worked
    }

    fn follow_answers(&mut self, state: &mut State) {
        let from = std::mem::replace(&mut self.known_answers, Answers::read(&self.storage.text(ANSWERS)));
        state.own.answers.follow(&from, &self.known_answers);
    }

    /// Says whether there were changes.
    fn follow_deck(&mut self, state: &mut State) -> bool {
        let Some(News { from, to }) = self.deck.news(&*self.storage) else { return false };
        state.change_decks(|decks| decks.follow(&from, &to));
        self.deck_writing = Writing::new(&state.decks.own);
        true
    }

    fn save_deck(&mut self, state: &mut State) {
        let worked = self.deck.save(&*self.storage, &state.decks.own);
        state.notices.wrote(Stored::Deck, worked);
    }

    /// A deck that is typed over, or that loses a slide by a button, goes among the earlier decks.
    fn note_deck(&mut self, old: &State, state: &State) {
        let (from, to) = (&old.decks.own, &state.decks.own);
        let replaced = if old.decks.commands == state.decks.commands {
            self.deck_writing.edit(from, to)
        } else {
            self.deck_writing = Writing::new(to);
            (!from.without(to).is_empty()).then(|| from.clone())
        };
        if let Some(deck) = replaced {
            self.enqueue(Stored::Deck, Change::Keep, Pairs(vec![("deck".into(), deck.text.to_string())]));
        }
    }

    fn note_draft(&mut self, old: &Board, new: &Board) {
        let goes_on = old.opening == new.opening;
        if old.is_own && !(goes_on && new.is_own) {
            self.change_drafts(Change::Keep, &old.document);
        }
        if !new.is_own || (goes_on && old.is_own && old.document == new.document) {
            return;
        }
        if !goes_on {
            self.draft_writing = Writing::new(&new.document);
            return self.change_drafts(Change::Begin, &new.document);
        }
        if !old.is_own {
            self.draft_writing = Writing::new(&old.document);
        }
        // A link or an example that is typed over is no loss. One that is edited may be a draft that was opened again.
        match (self.draft_writing.edit(&old.document, &new.document), old.is_own) {
            (Some(replaced), true) => self.change_drafts(Change::Keep, &replaced),
            (None, false) => self.change_drafts(Change::Adopt, &old.document),
            _ => {}
        }
        self.change_drafts(Change::Save, &new.document);
    }

    fn change_drafts(&mut self, change: Change, document: &Document) {
        if document.text.trim().is_empty() {
            self.enqueue(Stored::Drafts, Change::Drop, Pairs::default());
        } else if check_source_size(document.text.len()).is_ok() {
            self.enqueue(Stored::Drafts, change, write_document(document));
        }
    }

    pub fn forget_draft(&mut self, draft: &Document) {
        self.change_drafts(Change::Forget, draft);
    }

    /// The page is being left. Another tab may have gone on with the draft that this one shows, so that is kept again.
    pub fn leave(&mut self, state: &mut State) {
        if state.board().is_own && state.mode() != Mode::Embed && !self.has_draft_in_storage() {
            self.change_drafts(Change::Save, &state.board().document);
        }
        while let Some(pairs) = self.next_to_pack() {
            self.take_packed(state, &pairs, Pairs::clone(&pairs).encode());
        }
    }

    fn has_draft_in_storage(&self) -> bool {
        let stored = self.storage.text(DRAFTS);
        self.drafts.writing.as_ref().is_none_or(|writing| stored.lines().any(|line| line == writing))
    }

    fn enqueue(&mut self, list: Stored, change: Change, pairs: Pairs) {
        if change == Change::Save && self.queue.back().is_some_and(|last| last.change == Change::Save) {
            self.queue.pop_back();
        }
        self.queue.push_back(Queued { list, change, pairs: Rc::new(pairs) });
    }

    /// The text that the queue is waiting for.
    pub fn next_to_pack(&self) -> Option<Rc<Pairs>> {
        self.queue.front().map(|first| first.pairs.clone())
    }

    /// Does nothing if a later save has taken that text's place.
    pub fn take_packed(&mut self, state: &mut State, pairs: &Rc<Pairs>, line: String) {
        if self.next_to_pack().is_some_and(|next| Rc::ptr_eq(&next, pairs)) {
            self.write_first(state, line);
        }
    }

    fn work_off(&mut self, state: &mut State) {
        while let Some(pairs) = self.next_to_pack().filter(|pairs| !pairs.is_long()) {
            self.write_first(state, Pairs::clone(&pairs).encode());
        }
    }

    fn write_first(&mut self, state: &mut State, line: String) {
        let Some(Queued { list, change, .. }) = self.queue.pop_front() else { return };
        if list == Stored::Drafts {
            state.notices.wrote(list, self.drafts.change(&*self.storage, change, line));
        } else if self.earlier_decks.change(&*self.storage, change, line) {
            state.decks.kept += 1;
        } else {
            state.notices.wrote(list, false);
        }
    }
}
