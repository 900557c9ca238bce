//! Opening a file that the user has chosen or dropped.

use super::button::Button;
use crate::browser::{find, set_value};
use crate::settled::Busy;
use crate::state::{Action, NoticeAction, deck, dispatch};
use linrank_core::{check_source_size, decode};
use web_sys::{File, FileList, HtmlInputElement};
use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub enum Expected {
    Deck,
    /// Or a deck, if the file says that it is one.
    Program,
}

async fn read(file: File, expected: Expected) -> Result<Action, String> {
    /// A saved page holds all of linrank beside its deck, and UTF-16 takes up to twice the bytes of UTF-8.
    const MOST_BESIDE_THE_TEXT: usize = 16 << 20;
    let least_text = (file.size() as usize).saturating_sub(MOST_BESIDE_THE_TEXT);
    check_source_size(least_text).map_err(|error| error.to_string())?;
    let buffer = wasm_bindgen_futures::JsFuture::from(file.array_buffer())
        .await
        .map_err(|_| "The browser could not read it.")?;
    let text = decode(&js_sys::Uint8Array::new(&buffer).to_vec());
    if expected == Expected::Deck || deck::file::is_deck(&file.name(), &text) {
        return Ok(Action::ReceiveDeck(deck::file::read(&text)?, deck::file::solutions(&text)));
    }
    check_source_size(text.len()).map_err(|error| error.to_string())?;
    Ok(Action::Load(text.into()))
}

pub fn open_file(files: Option<FileList>, expected: Expected) {
    let Some(file) = files.and_then(|files| files.get(0)) else { return };
    let busy = Busy::begin();
    yew::platform::spawn_local(async move {
        match read(file, expected).await {
            Ok(action) => dispatch(action),
            Err(why) => {
                dispatch(Action::ShowDialog(None));
                dispatch(NoticeAction::Say(Some(format!("The file was not opened. {why}"))));
            }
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
