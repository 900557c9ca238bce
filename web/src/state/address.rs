//! The state in the address bar.

use super::action::Action;
use super::deck::Deck;
use super::document::Document;
use super::keys::{self, Keys};
use super::place::{Arrival, Mode, Place};
use super::settings::{Settings, TermView, Theme};
use super::store::dispatch;
use super::{history, storage};
use crate::worker::{Lane, Ticket, ask};
use linrank_core::{Error, Link, TypeStyle};
use linrank_playground::{Pack, Unpack, decode_if_short};
use std::rc::Rc;

/// Bytes of state beyond which a worker makes the fragment.
pub(super) const LONG: usize = 20_000;

/// Calls `done` with the fragment: at once, unless it is long enough to be left to a worker.
pub(super) fn encode(keys: Keys, done: impl FnOnce(String) + 'static) -> Option<Ticket> {
    if keys.bytes() <= LONG {
        done(keys.encode());
        return None;
    }
    Some(ask(Lane::Quick, Pack(keys.0), |packed| {
        if let Ok(fragment) = packed {
            done(fragment.to_string());
        }
    }))
}

/// The query for the fragment that leads to a place. It names the view only if that is the tree.
pub fn pack(place: &Place, view: TermView, types: TypeStyle) -> Pack {
    let mut keys = Keys::of_place(place).with_types(types).0;
    if view == TermView::Tree && place.view.is_none() {
        keys.push(("view".into(), view.key().into()));
    }
    Pack(keys)
}

/// The first term, if there is none.
pub fn latest_draft() -> Document {
    let latest = storage::drafts(1).pop().filter(|draft| !draft.text.trim().is_empty());
    latest.unwrap_or_else(|| Place::default().document)
}

/// A link with neither a term nor slides shows `otherwise`.
pub(super) fn arrival((link, damage): (Link, Option<Error>), otherwise: impl Fn() -> Document) -> Arrival {
    let (place, key) = keys::place(&link, otherwise);
    let unreadable = key.map(|key| format!("This link is damaged: its `{key}` makes no sense, and was left out."));
    Arrival { place, link, damage: damage.map(|error| error.to_string()).or(unreadable) }
}

/// Where the address leads, unless it is long.
pub(super) fn read_at_once() -> Option<Arrival> {
    decode_if_short(&history::read()).map(|decoded| arrival(decoded, latest_draft))
}

/// Goes where the address leads, with a worker's help if it is long.
pub(super) fn follow() -> Option<Ticket> {
    let arrive = |arrival: Arrival| dispatch(Action::Navigate(Box::new(arrival)));
    if read_at_once().map(arrive).is_some() {
        return None;
    }
    Some(ask(Lane::Quick, Unpack(history::read()), move |outcome| {
        let decoded = match outcome {
            Ok(unpacked) => Rc::unwrap_or_clone(unpacked).into_link(),
            Err(error) => (Link::default(), Some(error)),
        };
        arrive(arrival(decoded, latest_draft));
    }))
}

/// The fragment that leads to a place, made at once.
pub fn fragment(place: &Place, types: TypeStyle) -> String {
    Keys::of_place(place).with_types(types).encode()
}

/// The fragment that presents a deck from its first slide, as it looks now.
pub fn of_talk(deck: &Deck, settings: Settings) -> Pack {
    let mut keys = Keys::of_deck(deck).with_types(settings.types);
    keys.add_unless("theme", settings.theme.key(), Theme::Auto.key());
    let mut keys = keys.0;
    keys.insert(0, ("mode".into(), Mode::Present.key().into()));
    Pack(keys)
}
