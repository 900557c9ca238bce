//! Opening a file that the user has chosen or dropped.

use super::button::Button;
use crate::browser::{find, set_value};
use crate::settled::Busy;
use crate::state::{Action, Conversion, Deck, NoticeAction, Solutions, deck, dispatch};
use crate::worker::{Lane, ask};
use linrank_core::{check_source_size, decode};
use linrank_playground::Import;
use std::rc::Rc;
use web_sys::{File, FileList, HtmlInputElement};
use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub enum Expected {
    Deck,
    /// Or a deck, if the file says that it is one.
    Program,
}

/// Opens a deck that may have been written for another tool. If no worker can convert it, it is opened as it is.
fn import(unchanged: Deck) {
    let importing = ask(Lane::Quick, Import(unchanged.text.to_string()), |imported| {
        let converted =
            imported.ok().filter(|it| !it.changes.is_empty()).map(|it| (Deck::new(&it.deck), it.changes.clone()));
        match converted.filter(|(deck, _)| !deck.is_empty()) {
            Some((converted, changes)) => {
                dispatch(Action::ReceiveDeck(converted.clone(), Solutions::default()));
                dispatch(NoticeAction::Converted(Rc::new(Conversion { changes, converted, unchanged })));
            }
            None => dispatch(Action::ReceiveDeck(unchanged, Solutions::default())),
        }
    });
    // Dropping it would withdraw the question.
    std::mem::forget(importing);
}

async fn open(file: File, expected: Expected) -> Result<(), String> {
    /// A saved page holds all of linrank beside its deck, and UTF-16 takes up to twice the bytes of UTF-8.
    const MOST_BESIDE_THE_TEXT: usize = 16 << 20;
    let least_text = (file.size() as usize).saturating_sub(MOST_BESIDE_THE_TEXT);
    check_source_size(least_text).map_err(|error| error.to_string())?;
    let buffer = wasm_bindgen_futures::JsFuture::from(file.array_buffer())
        .await
        .map_err(|_| "The browser could not read it.")?;
    let text = decode(&js_sys::Uint8Array::new(&buffer).to_vec());
    if expected == Expected::Program && !deck::file::is_deck(&file.name(), &text) {
        check_source_size(text.len()).map_err(|error| error.to_string())?;
        dispatch(Action::Load(text.into()));
    } else if deck::file::is_markdown(&text) {
        import(deck::file::read(&text)?);
    } else {
        dispatch(Action::ReceiveDeck(deck::file::read(&text)?, deck::file::solutions(&text)));
    }
    Ok(())
}

pub fn open_file(files: Option<FileList>, expected: Expected) {
    let Some(file) = files.and_then(|files| files.get(0)) else { return };
    let busy = Busy::begin();
    yew::platform::spawn_local(async move {
        if let Err(why) = open(file, expected).await {
            dispatch(Action::ShowDialog(None));
            dispatch(NoticeAction::Say(Some(format!("The file was not opened. {why}"))));
        }
        drop(busy);
    });
}

/// A button that asks for a file, through a hidden input with this `id`.
pub fn file_button(label: &'static str, class: &'static str, id: &'static str, expected: Expected) -> Html {
    let onchange = Callback::from(move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        open_file(input.files(), expected);
        // So that the same file can be opened again.
        set_value(&input, "");
    });
    let choose = move || find(&format!("#{id}")).map_or((), |input| input.click());
    html! { <><input type="file" {id} hidden=true {onchange} />{ Button::with(label, choose).class(class).view() }</> }
}
