//! The key that brings back a term which an example replaced.

use crate::browser::{closest, is_undo_key};
use crate::state::{Action, dispatch};
use gloo::events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use yew::prelude::*;

fn listen() -> EventListener {
    let options = EventListenerOptions::enable_prevent_default();
    EventListener::new_with_options(&gloo::utils::document(), "keydown", options, |event| {
        let event: &KeyboardEvent = event.unchecked_ref();
        // Any other field has an undo of its own.
        if is_undo_key(event) && closest(event, "dialog[open], input[type=text]").is_none() {
            event.prevent_default();
            dispatch(Action::Undo);
        }
    })
}

#[hook]
pub fn use_undo_key(can_undo: bool) {
    use_memo(can_undo, |&can_undo| can_undo.then(listen));
}
