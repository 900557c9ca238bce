//! Joins the state to the browser: to the address, to other tabs' events, and to the root element.

use super::keys::Place;
use super::link::{self, address, history};
use super::model::State;
use super::playback::Direction;
use super::settings::Theme;
use super::store::{change, latest};
use super::tab::Tab;
use crate::browser::{hand_back_keys, set_full_screen};
use crate::settled;
use crate::worker::Ticket;
use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use gloo::utils::{document_element, window};
use std::cell::RefCell;
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::StorageEvent;
use yew::prelude::*;

/// Steps come fast, so the address waits this long for a pause.
const PAUSE_MS: u32 = 150;
/// In bytes. A longer text is written after a pause too.
const LONG: usize = 20_000;

/// The place that the address has or is about to get. A newer write drops, and so cancels, the one before.
#[derive(Default)]
struct Written {
    place: Option<Place>,
    visits: u32,
    timer: Option<Timeout>,
    packing: Option<Ticket>,
}

thread_local! {
    static WRITTEN: RefCell<Written> = RefCell::default();
    static UNPACKING: RefCell<Option<Ticket>> = const { RefCell::new(None) };
}

fn follow_address() {
    let unpacking = address::decode(history::read(), |decoded| {
        change(|tab| tab.follow_link(decoded));
        // The address stays as it is until the user changes something.
        let state = latest();
        WRITTEN.set(Written { place: Some(state.place()), visits: state.visits, ..Written::default() });
    });
    UNPACKING.set(unpacking);
}

fn update_address(state: &State) {
    let (place, visits) = (state.place(), state.visits);
    let (old_place, old_visits) = WRITTEN.with_borrow(|written| (written.place.clone(), written.visits));
    let Some(old) = old_place.filter(|old| *old != place && !state.board().reduction.is_playing()) else { return };
    let is_urgent = (old.document() != place.document() || visits != old_visits) && place.document().text.len() <= LONG;
    WRITTEN.set(Written { place: Some(place.clone()), visits, ..Written::default() });
    let write = move || {
        let packing = address::encode(link::write(&place), move |fragment| history::write(fragment, visits));
        WRITTEN.with_borrow_mut(|written| written.packing = packing);
    };
    if is_urgent {
        write();
    } else {
        WRITTEN.with_borrow_mut(|written| written.timer = Some(settled::later(PAUSE_MS, write)));
    }
}

/// Reads the address, and listens to the browser for as long as the page is open.
pub fn connect() {
    follow_address();
    let follow_storage = |event: &Event| {
        change(|tab| {
            if let Some(event) = event.dyn_ref::<StorageEvent>() {
                tab.keeper.hear(&event.key().unwrap_or_default(), || event.new_value());
            }
            tab.follow_storage();
        });
    };
    EventListener::new(&window(), "hashchange", |_| follow_address()).forget();
    EventListener::new(&window(), "storage", follow_storage).forget();
    // A page that comes back from the browser's cache has missed the other tabs' events.
    EventListener::new(&window(), "pageshow", follow_storage).forget();
    EventListener::new(&window(), "pagehide", |_| change(Tab::leave)).forget();
}

#[hook]
pub fn use_sync(state: &Rc<State>) {
    use_effect_with(state.settings.theme, |&theme| {
        let _ = document_element().set_attribute("data-theme", if theme == Theme::Auto { "" } else { theme.key() });
    });
    use_effect_with(state.mode(), |&mode| {
        let _ = document_element().set_attribute("data-mode", mode.key());
        if !mode.has_slides() {
            set_full_screen(false);
        }
    });
    use_effect_with(state.own.hints.write(), |hints| {
        let _ = document_element().set_attribute("data-followed", hints);
    });
    let handed_back = state.talk().filter(|talk| talk.is_embedded).and_then(|talk| talk.overshoot);
    use_effect_with(handed_back, |&handed_back| match handed_back {
        Some((_, Direction::Forward)) => hand_back_keys("next"),
        Some((_, Direction::Back)) => hand_back_keys("previous"),
        None => {}
    });
    // An effect may run late, when a link has already replaced the state that was drawn.
    use_effect_with(state.clone(), |_| update_address(&latest()));
}
