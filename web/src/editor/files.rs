//! Opening, dropping and saving programs.

use crate::browser::download;
use crate::ui::{Button, Expected, file_button, open_file};
use gloo::events::{EventListener, EventListenerOptions};
use std::rc::Rc;
use wasm_bindgen::JsCast;
use yew::prelude::*;

/// A file may be dropped anywhere on the page.
#[hook]
pub fn use_file_drop() {
    use_effect_with((), |()| {
        let listeners = ["dragover", "drop"].map(|name| {
            let handle = move |event: &Event| {
                let Some(transfer) = event.unchecked_ref::<DragEvent>().data_transfer() else {
                    return;
                };
                if transfer.types().includes(&"Files".into(), 0) {
                    event.prevent_default();
                    if name == "drop" {
                        open_file(transfer.files(), Expected::Program);
                    }
                }
            };
            EventListener::new_with_options(
                &gloo::utils::document(),
                name,
                EventListenerOptions::enable_prevent_default(),
                handle,
            )
        });
        move || drop(listeners)
    });
}

pub fn file_buttons(text: &Rc<str>) -> Html {
    let text = text.clone();
    html! {
        <>
            { file_button("Open file", "quiet", "file", Expected::Program) }
            { Button::with("Save file", move || download("term.lam", &text)).class("quiet").view() }
        </>
    }
}
