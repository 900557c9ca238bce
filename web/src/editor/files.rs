//! Opening, dropping and saving programs.

use crate::browser::{download, find, set_value};
use crate::state::{Action, dispatch};
use crate::ui::Button;
use gloo::events::{EventListener, EventListenerOptions};
use linrank_core::{check_source_size, decode};
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::{File, FileList, HtmlInputElement};
use yew::prelude::*;

async fn read(file: File) -> Result<String, String> {
    // UTF-16 takes up to twice the bytes of UTF-8, and two for its mark.
    check_source_size((file.size() as usize / 2).saturating_sub(1)).map_err(|error| error.to_string())?;
    let buffer = wasm_bindgen_futures::JsFuture::from(file.array_buffer())
        .await
        .map_err(|_| "The browser could not read it.")?;
    let text = decode(&js_sys::Uint8Array::new(&buffer).to_vec());
    check_source_size(text.len()).map_err(|error| error.to_string())?;
    Ok(text)
}

fn open(files: Option<FileList>) {
    let Some(file) = files.and_then(|files| files.get(0)) else { return };
    yew::platform::spawn_local(async move {
        dispatch(match read(file).await {
            Ok(text) => Action::Load(text.into()),
            Err(why) => Action::Notify(Some(format!("The file was not opened. {why}"))),
        });
    });
}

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
                    open(transfer.files().filter(|_| name == "drop"));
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

pub fn buttons(text: &Rc<str>) -> Html {
    let onchange = Callback::from(|event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        open(input.files());
        // So that the same file can be opened again.
        set_value(&input, "");
    });
    let text = text.clone();
    html! {
        <>
            <input type="file" id="file" hidden=true {onchange} />
            { Button::with("Open file", || find("#file").map_or((), |input| input.click())).class("quiet").view() }
            { Button::with("Save file", move || download("term.lam", &text)).class("quiet").view() }
        </>
    }
}
