//! Keeps the address, storage and the theme in step with the state.

use super::keys::Keys;
use super::{Action, Mode, Place, State, Theme, address, storage};
use crate::worker::Ticket;
use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use gloo::utils::{document_element, window};
use std::cell::Cell;
use std::rc::Rc;
use yew::prelude::*;

impl State {
    /// The state that the address and storage hold.
    pub fn restore() -> Self {
        let mut state = Self { settings: storage::settings(), deck: storage::deck(), ..Self::default() };
        match address::read_at_once() {
            Some(arrival) => state.apply(Action::Navigate(Box::new(arrival))),
            None => (state.place.document.text, state.opened_with_long_link) = ("".into(), true),
        }
        state.edited = storage::continue_draft(&state.place.document);
        state
    }
}

/// Writes that are under way. A newer one drops, and so cancels, the one before.
#[derive(Default)]
struct Pending {
    address: Option<Ticket>,
    draft: Option<Ticket>,
    deck: Option<Ticket>,
    later: Option<Timeout>,
    later_draft: Option<Timeout>,
    /// The `visits` of the history entry that we are at.
    visits: Rc<Cell<u32>>,
}

impl Pending {
    fn write_address(&mut self, place: &Place, visits: u32) {
        let written = self.visits.clone();
        self.address = address::encode(Keys::of_place(place), move |fragment| {
            address::write(&fragment, written.replace(visits) != visits)
        });
    }
}

#[hook]
pub fn use_sync(state: &Rc<State>) {
    let previous = use_mut_ref(|| state.clone());
    let pending = use_mut_ref(Pending::default);
    use_effect_with(state.opened_with_long_link, |&long| {
        let mut unpacking = long.then(address::follow).flatten();
        let listener = EventListener::new(&window(), "hashchange", move |_| {
            drop(std::mem::replace(&mut unpacking, address::follow()))
        });
        move || drop(listener)
    });
    use_effect_with(state.settings.theme, |&theme| {
        let _ = document_element().set_attribute("data-theme", if theme == Theme::Auto { "" } else { theme.key() });
    });
    use_effect_with(state.place.mode, |&mode| {
        let _ = document_element().set_attribute("data-mode", ["normal", "present", "embed"][mode as usize]);
        if mode == Mode::Normal {
            crate::browser::set_full_screen(false);
        }
    });
    use_effect_with(state.clone(), move |state| {
        let old = previous.replace(state.clone());
        let (new_document, mut writes) = (state.place.document != old.place.document, pending.borrow_mut());
        // Copying a long text takes a while, so each write of one gets a task of its own.
        let is_long = state.place.document.text.len() > address::LONG;
        // Browsers drop writes to the address that come too fast, so steps wait and everything is written again later.
        if !state.playing && (state.place != old.place || old.playing) {
            if (new_document || state.visits != old.visits) && !is_long {
                writes.write_address(&state.place, state.visits);
            }
            let (pending, state) = (Rc::downgrade(&pending), state.clone());
            let write = move || {
                pending.upgrade().map_or((), |pending| pending.borrow_mut().write_address(&state.place, state.visits))
            };
            writes.later = Some(Timeout::new(150, write));
        }
        if state.place.mode == Mode::Embed {
            return;
        }
        if old.edited && !state.edited {
            storage::start_new_draft();
        }
        if state.edited && new_document && linrank_core::check_source_size(state.place.document.text.len()).is_ok() {
            let (pending, document) = (Rc::downgrade(&pending), state.place.document.clone());
            let save = move || address::encode(Keys::of_document(&document), storage::save_draft);
            if is_long {
                let write = move || pending.upgrade().map_or((), |pending| pending.borrow_mut().draft = save());
                writes.later_draft = Some(Timeout::new(50, write));
            } else {
                (writes.draft, writes.later_draft) = (save(), None);
            }
        }
        if state.settings != old.settings {
            storage::save_settings(state.settings);
        }
        if state.deck != old.deck {
            writes.deck = address::encode(Keys::of_slides(&state.deck), storage::save_deck);
        }
    });
}
