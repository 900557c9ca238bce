//! The state in the address bar.

use super::keys::{self, Keys};
use super::{Action, Place, dispatch, storage};
use crate::worker::{Lane, Ticket, ask};
use gloo::utils::window;
use linrank_core::page::{Pack, Unpack, decode_if_short};
use linrank_core::{Error, Link};
use std::rc::Rc;
use wasm_bindgen::JsValue;

/// Bytes of state beyond which a worker makes the fragment.
pub(super) const LONG: usize = 20_000;

/// Calls `done` with the fragment: at once, unless it is long enough to be left to a worker.
pub(super) fn encode(keys: Keys, done: impl FnOnce(String) + 'static) -> Option<Ticket> {
    if keys.bytes() <= LONG {
        done(keys.encode());
        return None;
    }
    Some(ask(Lane::Quick, Pack(keys.0), |packed| {
        packed.into_iter().next().map_or((), |fragment| done(fragment.to_string()))
    }))
}

/// The query for the fragment that leads to a place, with its term shown as a tree or not.
pub fn pack(place: &Place, tree: bool) -> Pack {
    Pack(Keys::of_place(place).0.into_iter().chain(tree.then(|| ("view".into(), "tree".into()))).collect())
}

/// Where a link leads.
#[derive(Clone)]
pub struct Arrival {
    pub place: Place,
    pub link: Link,
    /// What to say if it is damaged.
    pub damage: Option<String>,
}

impl Arrival {
    fn new((link, damage): (Link, Option<Error>)) -> Self {
        let draft = || {
            storage::drafts(1)
                .pop()
                .filter(|draft| !draft.text.trim().is_empty())
                .unwrap_or_else(|| Place::default().document)
        };
        let (place, key) = keys::place(&link, &draft);
        let unreadable = key.map(|key| format!("This link is damaged: its `{key}` makes no sense, and was left out."));
        Self { place, link, damage: damage.map(|error| error.to_string()).or(unreadable) }
    }
}

fn current_fragment() -> String {
    window().location().hash().unwrap_or_default()
}

/// Where the address leads, unless it is long.
pub(super) fn read_at_once() -> Option<Arrival> {
    decode_if_short(&current_fragment()).map(Arrival::new)
}

/// Goes where the address leads, with a worker's help if it is long.
pub(super) fn follow() -> Option<Ticket> {
    let arrive = |arrival: Arrival| dispatch(Action::Navigate(Box::new(arrival)));
    if read_at_once().map(arrive).is_some() {
        return None;
    }
    Some(ask(Lane::Quick, Unpack(current_fragment()), move |outcome| {
        arrive(Arrival::new(
            outcome.map_or_else(|error| (Link::default(), Some(error)), |link| Rc::unwrap_or_clone(link).into_link()),
        ));
    }))
}

/// Browsers refuse an address that is too long or comes too often. The page goes on without it.
pub(super) fn write(fragment: &str, new_entry: bool) {
    /// Chromium shows no address longer than this.
    const LONGEST: usize = 2_000_000;
    let Ok(history) = window().history() else { return };
    let fragment = if fragment.len() > LONGEST { "#" } else { fragment };
    if current_fragment() != fragment {
        let write =
            if new_entry { web_sys::History::push_state_with_url } else { web_sys::History::replace_state_with_url };
        let _ = write(&history, &JsValue::NULL, "", Some(fragment));
    }
}

/// The fragment that leads to a place, made at once.
pub fn fragment(place: &Place) -> String {
    Keys::of_place(place).encode()
}
