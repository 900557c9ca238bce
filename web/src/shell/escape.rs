//! Esc in full screen. Most browsers keep that key to themselves, and only say that full screen has ended.

use crate::browser::{find, set_full_screen};
use crate::state::{Action, Go, dispatch};
use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::document;
use std::cell::Cell;
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::KeyboardEvent;

/// A browser that reports both the key and the end of full screen does so within this many milliseconds.
const SAME_PRESS_MS: f64 = 500.0;
const FIELD: &str = "textarea:focus, input[type=text]:focus";

/// Takes the keyboard from the field that has it, and says whether one had.
pub fn leave_field() -> bool {
    find(FIELD).is_some_and(|field| field.blur().is_ok())
}

/// Esc leaves a dialog or a field if there is one, and otherwise the talk. If it has also ended full screen, the next
/// key brings that back, since a page may ask for it only then.
pub fn follow_full_screen() -> [EventListener; 2] {
    let (last_inner_escape, is_owed) = (Rc::new(Cell::new(f64::MIN)), Rc::new(Cell::new(false)));
    let keys = EventListener::new_with_options(
        &gloo::utils::window(),
        "keydown",
        EventListenerOptions::run_in_capture_phase(),
        {
            let (last_inner_escape, is_owed) = (last_inner_escape.clone(), is_owed.clone());
            move |event| {
                let is_inside = find("dialog[open]").or_else(|| find(FIELD)).is_some();
                match (event.unchecked_ref::<KeyboardEvent>().key() == "Escape", is_inside) {
                    (true, true) => last_inner_escape.set(event.time_stamp()),
                    (false, false) if is_owed.take() => set_full_screen(true),
                    _ => {}
                }
            }
        },
    );
    let changes = EventListener::new(&document(), "fullscreenchange", move |event| {
        if document().fullscreen_element().is_some() {
            return;
        }
        let has_dialog = find("dialog[open]").is_some();
        // A file chooser ends full screen too. It takes the focus, and needs its dialog.
        if has_dialog && document().has_focus().unwrap_or(true) {
            dispatch(Action::ShowDialog(None));
        }
        is_owed.set(has_dialog || leave_field() || event.time_stamp() - last_inner_escape.get() < SAME_PRESS_MS);
        if !is_owed.get() {
            dispatch(Go::Explore);
        }
    });
    [keys, changes]
}
