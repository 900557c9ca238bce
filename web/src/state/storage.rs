//! Drafts, settings, progress and the deck in local storage, all but the last written as the fragments of links.
//!
//! Other tabs write there too. So this tab remembers what it last knew, and each side takes only the other's changes.
//! Storage that is blocked reads as empty. Every write reports whether it worked.

use super::action::Action;
use super::deck::Deck;
use super::deck_v1;
use super::document::Document;
use super::keys::{self, Keys};
use super::model::Stored;
use super::progress::Progress;
use super::settings::Settings;
use super::store::dispatch;
use linrank_core::Link;
use std::cell::{Cell, RefCell};

pub const DRAFTS_KEPT: usize = 12;

/// A tab that runs the release with decks of version 1 writes this key, and knows no other.
const OLD_DECK: &str = "linrank.v1.deck";
/// What that key held when its slides were last taken over.
const OLD_DECK_TAKEN: &str = "linrank.v2.deck-of-v1";

fn get(key: &str) -> Option<String> {
    gloo::utils::window().local_storage().ok()??.get_item(key).ok()?
}

fn set(key: &str, value: &str) -> bool {
    gloo::utils::window().local_storage().ok().flatten().is_some_and(|storage| storage.set_item(key, value).is_ok())
}

impl Stored {
    fn key(self) -> &'static str {
        match self {
            Self::Drafts => "linrank.v1.drafts",
            Self::Settings => "linrank.v1.settings",
            Self::Deck => "linrank.v2.deck",
            Self::Progress => "linrank.v1.progress",
        }
    }

    fn get(self) -> String {
        get(self.key()).unwrap_or_default()
    }

    fn set(self, value: &str) -> bool {
        let worked = set(self.key(), value);
        let had_failed = FAILING.with(|failing| failing[self as usize].replace(!worked));
        if worked == had_failed {
            dispatch(Action::Wrote(self, worked));
        }
        worked
    }
}

thread_local! {
    /// The stored draft that this tab is editing.
    static EDITING: RefCell<Option<String>> = const { RefCell::new(None) };
    static KNOWN_SETTINGS: Cell<Settings> = Cell::default();
    static KNOWN_DECK: RefCell<Deck> = RefCell::default();
    /// For each key, whether its last write failed.
    static FAILING: [Cell<bool>; 4] = Default::default();
}

fn stored_settings(otherwise: Settings) -> Settings {
    keys::settings(&Link::decode(&Stored::Settings.get()).0, otherwise)
}

pub(super) fn load_settings() -> Settings {
    KNOWN_SETTINGS.set(stored_settings(Settings::default()));
    KNOWN_SETTINGS.get()
}

pub(super) fn save_settings(settings: Settings) {
    let known = KNOWN_SETTINGS.get();
    let merged = stored_settings(known).with_changes(known, settings);
    if settings != known && Stored::Settings.set(&Keys::of_settings(merged).encode()) {
        KNOWN_SETTINGS.set(settings);
    }
}

/// The stored deck, followed by the slides of version 1 that it has not had yet. So an old tab can add slides, but
/// cannot take any away. It is stored again if that works.
fn take_over_old_slides() -> Deck {
    let stored = Deck::new(&Stored::Deck.get());
    let (old, taken) = (get(OLD_DECK).unwrap_or_default(), get(OLD_DECK_TAKEN).unwrap_or_default());
    if old == taken {
        return stored;
    }
    let [now, before] = [&old, &taken].map(|fragment| deck_v1::read(&Link::decode(fragment).0).0);
    let deck = stored.followed_by(&now.without(&before));
    if set(Stored::Deck.key(), &deck.text) {
        set(OLD_DECK_TAKEN, &old);
    }
    deck
}

pub(super) fn load_deck() -> Deck {
    let deck = take_over_old_slides();
    KNOWN_DECK.set(Deck::new(&Stored::Deck.get()));
    deck
}

/// Says whether there were changes. Storage that has been cleared takes no slide away.
fn follow_deck() -> bool {
    let Some(to) = get(Stored::Deck.key()).map(|text| Deck::new(&text)) else { return false };
    let from = KNOWN_DECK.replace(to.clone());
    let has_changed = from != to;
    if has_changed {
        dispatch(Action::FollowDeck { from, to });
    }
    has_changed
}

/// If another tab got there first, its changes are taken in, and that leads here again.
pub(super) fn save_deck(deck: &Deck) {
    if !follow_deck() && (*deck.text == Stored::Deck.get() || Stored::Deck.set(&deck.text)) {
        KNOWN_DECK.set(deck.clone());
    }
}

pub(super) fn load_progress() -> Progress {
    Progress::read(&Stored::Progress.get())
}

/// What other tabs have solved is kept.
pub(super) fn save_progress(progress: &Progress) {
    let stored = load_progress();
    let mut merged = stored.clone();
    merged.lesson = progress.lesson.or(stored.lesson);
    merged.add(progress);
    if merged != stored {
        Stored::Progress.set(&merged.write());
    }
}

pub(super) fn is_empty() -> bool {
    [Stored::Drafts, Stored::Settings, Stored::Deck, Stored::Progress].iter().all(|stored| stored.get().is_empty())
}

/// Takes in what other tabs have changed.
pub(super) fn follow() {
    let from = KNOWN_SETTINGS.get();
    let to = stored_settings(from);
    if to != from {
        KNOWN_SETTINGS.set(to);
        dispatch(Action::FollowSettings { from, to });
    }
    take_over_old_slides();
    follow_deck();
    dispatch(Action::FollowProgress(load_progress()));
}

/// The latest first.
pub fn drafts(most: usize) -> Vec<Document> {
    Stored::Drafts.get().lines().take(most).filter_map(|line| keys::document(&Link::decode(line).0)).collect()
}

/// If `document` is the latest draft, later saves replace that draft. Says whether it is.
pub(super) fn continue_draft(document: &Document) -> bool {
    let is_latest = drafts(1).first() == Some(document);
    EDITING.set(if is_latest { Stored::Drafts.get().lines().next().map(String::from) } else { None });
    is_latest
}

/// The next save goes in front of the drafts that there are.
pub(super) fn start_new_draft() {
    EDITING.set(None);
}

/// The list is read afresh, so that two tabs keep each other's drafts.
pub(super) fn save_draft(fragment: String) {
    let stored = Stored::Drafts.get();
    let replaced = EDITING.with_borrow(Clone::clone);
    let others = stored.lines().filter(|&line| line != fragment && Some(line) != replaced.as_deref());
    let lines: Vec<&str> = [fragment.as_str()].into_iter().chain(others).take(DRAFTS_KEPT).collect();
    if Stored::Drafts.set(&lines.join("\n")) {
        EDITING.set(Some(fragment));
    }
}
