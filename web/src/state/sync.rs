//! Keeps the address, storage and the root element in step with the state.

use super::action::Action;
use super::document::Document;
use super::keys::Keys;
use super::model::State;
use super::place::Mode;
use super::playback::Direction;
use super::settings::Theme;
use super::{address, history, storage, store};
use crate::browser::{hand_back_keys, set_full_screen};
use crate::settled;
use crate::worker::Ticket;
use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use gloo::utils::{document_element, window};
use linrank_core::check_source_size;
use std::cell::RefCell;
use std::rc::Rc;
use yew::prelude::*;

/// The state that the address and storage hold.
pub fn restore() -> State {
    let settings = storage::load_settings();
    let mut state = State { settings, own_settings: settings, ..State::default() };
    (state.progress, state.is_first_visit) = (storage::load_progress(), storage::is_empty());
    match address::read_at_once() {
        Some(arrival) => state.apply(Action::Navigate(Box::new(arrival))),
        None => {
            state.place.document.text = "".into();
            state.is_reading_long_link = true;
        }
    }
    if state.place.mode != Mode::Embed {
        state.deck = storage::load_deck();
    }
    if state.place.lesson.is_some() {
        storage::save_progress(&state.progress);
    }
    state.edited = storage::continue_draft(&state.place.document);
    state
}

/// Writes that are under way. A newer one drops, and so cancels, the one before.
#[derive(Default)]
struct Pending {
    address: Option<Ticket>,
    draft: Option<Ticket>,
    later_address: Option<Timeout>,
    later_draft: Option<Timeout>,
}

impl Pending {
    fn write_address(&mut self, state: &State) {
        let visits = state.visits;
        self.address =
            address::encode(Keys::of_place(&state.place).with_types(state.settings.types), move |fragment| {
                history::write(fragment, visits)
            });
    }

    fn write_draft(&mut self, document: &Document) {
        self.draft = address::encode(Keys::of_document(document), storage::save_draft);
    }
}

fn later(pending: &Rc<RefCell<Pending>>, delay_ms: u32, write: impl FnOnce(&mut Pending) + 'static) -> Timeout {
    let pending = Rc::downgrade(pending);
    settled::later(delay_ms, move || {
        if let Some(pending) = pending.upgrade() {
            write(&mut pending.borrow_mut());
        }
    })
}

/// Copying a long text takes a while, so each write of one gets a task of its own.
fn is_long(document: &Document) -> bool {
    document.text.len() > address::LONG
}

/// Steps come fast, so they wait for a pause.
fn update_address(pending: &Rc<RefCell<Pending>>, old: &State, state: &Rc<State>) {
    let is_due = state.place != old.place || state.settings.types != old.settings.types || old.reduction.is_playing();
    if state.reduction.is_playing() || !is_due {
        return;
    }
    let mut writes = pending.borrow_mut();
    let is_urgent = state.place.document != old.place.document || state.visits != old.visits;
    if is_urgent && !is_long(&state.place.document) {
        writes.write_address(state);
        writes.later_address = None;
    } else {
        let state = state.clone();
        writes.later_address = Some(later(pending, 150, move |writes| writes.write_address(&state)));
    }
}

fn update_storage(pending: &Rc<RefCell<Pending>>, old: &State, state: &State) {
    if state.place.mode == Mode::Embed {
        return;
    }
    let mut writes = pending.borrow_mut();
    let document = &state.place.document;
    if old.edited && !state.edited {
        storage::start_new_draft();
    }
    if state.edited && *document != old.place.document && check_source_size(document.text.len()).is_ok() {
        if is_long(document) {
            let document = document.clone();
            writes.later_draft = Some(later(pending, 50, move |writes| writes.write_draft(&document)));
        } else {
            writes.write_draft(document);
            writes.later_draft = None;
        }
    }
    if state.own_settings != old.own_settings {
        storage::save_settings(state.own_settings);
    }
    if state.progress != old.progress {
        storage::save_progress(&state.progress);
    }
    if !Rc::ptr_eq(&state.deck.text, &old.deck.text) {
        storage::save_deck(&state.deck);
    }
}

#[hook]
pub fn use_sync(state: &Rc<State>) {
    let previous = use_mut_ref(|| state.clone());
    let pending = use_mut_ref(Pending::default);
    let is_long_link = state.is_reading_long_link;
    use_effect_with((), move |()| {
        let mut unpacking = if is_long_link { address::follow() } else { None };
        let listener = EventListener::new(&window(), "hashchange", move |_| {
            drop(std::mem::replace(&mut unpacking, address::follow()))
        });
        // A page that comes back from the browser's cache has missed the other tabs' events.
        let others = ["storage", "pageshow"].map(|event| EventListener::new(&window(), event, |_| storage::follow()));
        move || drop((listener, others))
    });
    // On a busy machine Yew puts effects off, and the visitor may leave before the last change has been saved.
    use_memo((), |()| {
        let (previous, pending) = (previous.clone(), pending.clone());
        EventListener::new(&window(), "pagehide", move |_| {
            if let Some(state) = store::latest() {
                update_storage(&pending, &previous.replace(state.clone()), &state);
            }
        })
    });
    use_effect_with(state.settings.theme, |&theme| {
        let _ = document_element().set_attribute("data-theme", if theme == Theme::Auto { "" } else { theme.key() });
    });
    use_effect_with(state.place.mode, |&mode| {
        let _ = document_element().set_attribute("data-mode", mode.key());
        if !mode.has_slides() {
            set_full_screen(false);
        }
    });
    let handed_back = if state.place.mode == Mode::Embed { state.overshoot } else { None };
    use_effect_with(handed_back, |&handed_back| match handed_back {
        Some((_, Direction::Forward)) => hand_back_keys("next"),
        Some((_, Direction::Back)) => hand_back_keys("previous"),
        None => {}
    });
    use_effect_with(state.clone(), move |state| {
        let old = previous.replace(state.clone());
        update_address(&pending, &old, state);
        update_storage(&pending, &old, state);
    });
}
