//! The state in the address bar.

use super::keys::{self, Keys};
use super::{Place, storage};
use crate::worker::{Lane, Ticket, ask};
use gloo::utils::window;
use linrank_core::Link;
use linrank_core::page::Pack;
use wasm_bindgen::JsValue;

/// Calls `done` with the fragment: at once, unless it is long enough to be left to a worker.
pub(super) fn encode(keys: Keys, done: impl FnOnce(String) + 'static) -> Option<Ticket> {
    const LONG: usize = 20_000;
    if keys.bytes() <= LONG {
        done(keys.encode());
        return None;
    }
    Some(ask(Lane::Quick, Pack(keys.0), |packed| {
        packed.into_iter().next().map_or((), |fragment| done(fragment.to_string()))
    }))
}

/// The query for the fragment that leads to a place.
pub fn pack(place: &Place) -> Pack {
    Pack(Keys::of_place(place).0)
}

/// Where the address leads, and a message if it is damaged.
pub fn read() -> (Place, Link, Option<String>) {
    let (link, damage) = Link::decode(&window().location().hash().unwrap_or_default());
    let draft = || storage::drafts(1).pop().unwrap_or_else(|| Place::default().document);
    let (place, key) = keys::place(&link, &draft);
    let unreadable = key.map(|key| format!("This link is damaged: its `{key}` makes no sense, and was left out."));
    (place, link, damage.map(|error| error.to_string()).or(unreadable))
}

/// Browsers refuse an address that is too long or comes too often. The page goes on without it.
pub(super) fn write(fragment: &str, new_entry: bool) {
    /// Chromium shows no address longer than this.
    const LONGEST: usize = 2_000_000;
    let Ok(history) = window().history() else { return };
    let fragment = if fragment.len() > LONGEST { "#" } else { fragment };
    if window().location().hash().is_ok_and(|hash| hash != fragment) {
        let write =
            if new_entry { web_sys::History::push_state_with_url } else { web_sys::History::replace_state_with_url };
        let _ = write(&history, &JsValue::NULL, "", Some(fragment));
    }
}

/// The fragment that leads to a place, made at once.
pub fn fragment(place: &Place) -> String {
    Keys::of_place(place).encode()
}
