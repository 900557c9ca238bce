//! Takes the controls off the projected screen while nobody reaches for them.

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use gloo::utils::{document, document_element};
use std::cell::Cell;
use std::rc::Rc;
use yew::prelude::*;

const PATIENCE_MS: u32 = 2_500;

fn set_idle(is_idle: bool) {
    let _ = document_element().toggle_attribute_with_force("data-idle", is_idle);
}

/// While `is_presenting`, the root element has `data-idle` unless the pointer has just been used.
#[hook]
pub fn use_idle(is_presenting: bool) {
    use_effect_with(is_presenting, |&is_presenting| {
        let timer = Rc::new(Cell::new(None));
        let wake = move || {
            set_idle(false);
            timer.set(Some(Timeout::new(PATIENCE_MS, || set_idle(true))));
        };
        let listen = |name: &'static str| {
            let wake = wake.clone();
            EventListener::new(&document(), name, move |_| wake())
        };
        let listeners = is_presenting.then(|| ["pointermove", "pointerdown"].map(listen));
        if is_presenting {
            wake();
        }
        move || {
            drop(listeners);
            set_idle(false);
        }
    });
}
