//! Drafts, settings and the deck in local storage, each written as a link's fragment.
//! Storage that is blocked or full reads as empty and keeps nothing.

use super::document::Document;
use super::keys::{self, Keys};
use super::settings::Settings;
use super::slide::Slide;
use linrank_core::Link;
use std::cell::RefCell;
use std::rc::Rc;

const DRAFTS: &str = "linrank.v1.drafts";
const SETTINGS: &str = "linrank.v1.settings";
const DECK: &str = "linrank.v1.deck";
pub const DRAFTS_KEPT: usize = 12;

thread_local! {
    /// The stored draft that this tab is editing.
    static EDITING: RefCell<Option<String>> = const { RefCell::new(None) };
}

fn get(key: &str) -> String {
    let storage = gloo::utils::window().local_storage().ok().flatten();
    storage.and_then(|storage| storage.get_item(key).ok()?).unwrap_or_default()
}

fn set(key: &str, value: &str) -> bool {
    gloo::utils::window().local_storage().ok().flatten().is_some_and(|storage| storage.set_item(key, value).is_ok())
}

pub fn settings() -> Settings {
    keys::settings(&Link::decode(&get(SETTINGS)).0, Settings::default())
}

pub(super) fn save_settings(settings: Settings) {
    set(SETTINGS, &Keys::of_settings(settings).encode());
}

pub fn deck() -> Rc<[Slide]> {
    keys::place(&Link::decode(&get(DECK)).0, &Document::default).0.slides
}

pub(super) fn save_deck(fragment: String) {
    set(DECK, &fragment);
}

/// The latest first.
pub fn drafts(most: usize) -> Vec<Document> {
    get(DRAFTS).lines().take(most).filter_map(|line| keys::document(&Link::decode(line).0)).collect()
}

/// If `document` is the latest draft, later saves replace that draft. Says whether it is.
pub(super) fn continue_draft(document: &Document) -> bool {
    let is_latest = drafts(1).first() == Some(document);
    EDITING.set(get(DRAFTS).lines().next().filter(|_| is_latest).map(String::from));
    is_latest
}

/// The next save goes in front of the drafts that there are.
pub(super) fn start_new_draft() {
    EDITING.set(None);
}

/// The list is read afresh, so that two tabs keep each other's drafts.
pub(super) fn save_draft(fragment: String) {
    let stored = get(DRAFTS);
    let replaced = EDITING.with_borrow(Clone::clone);
    let others = stored.lines().filter(|&line| line != fragment && Some(line) != replaced.as_deref());
    if set(DRAFTS, &[fragment.as_str()].into_iter().chain(others).take(DRAFTS_KEPT).collect::<Vec<_>>().join("\n")) {
        EDITING.set(Some(fragment));
    }
}
